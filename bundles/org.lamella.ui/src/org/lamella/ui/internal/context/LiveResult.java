package org.lamella.ui.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Layer;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.WidgetListeners;

/**
 * Keeps the result up to date while the design is edited. Each edit cancels the running solve and
 * starts a job on a private copy of the design. Everything except that job runs on the UI thread.
 */
public final class LiveResult {
  /**
   * How many rows are copied before the event loop runs again, so that a huge stack never freezes
   * the window.
   */
  private static final int ROWS_AT_A_TIME = 500;

  private final Design design;
  private final Display display;
  private final WidgetListeners changeListeners = new WidgetListeners();
  private final WidgetListeners rangeListeners = new WidgetListeners();
  private long revision;
  private Job job;
  private Result result;
  private Result lastWithRange;
  private List<Finding> findings = List.of();
  private boolean solving;
  private boolean failed;

  LiveResult(Design design, Display display) {
    this.design = design;
    this.display = display;
  }

  /** The latest result. It is kept while the design is being solved again or is invalid. */
  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** The errors and warnings of the last finished solve. */
  public List<Finding> findings() {
    return findings;
  }

  /** Whether a solve is under way. */
  public boolean isSolving() {
    return solving;
  }

  /** Whether the last finished solve gave no result. {@link #findings} gives the reasons. */
  public boolean hasFailed() {
    return failed;
  }

  /** Whether {@link #result} belongs to an earlier state of the design. */
  public boolean isOutOfDate() {
    return solving || failed;
  }

  /** Calls the listener when a solve starts or ends, for as long as the widget lives. */
  public void onChange(Widget owner, Runnable listener) {
    changeListeners.add(owner, listener);
  }

  /**
   * The latest result whose expected range has been calculated. It lags a moment behind {@link
   * #result}.
   */
  public Optional<Result> resultWithRange() {
    return Optional.ofNullable(lastWithRange);
  }

  /** Calls the listener when {@link #resultWithRange} changes, for as long as the widget lives. */
  public void onRangeReady(Widget owner, Runnable listener) {
    rangeListeners.add(owner, listener);
  }

  void solveAgain() {
    cancel();
    solving = true;
    copyRows(revision, new ArrayList<>());
    changeListeners.fire();
  }

  void cancel() {
    revision++;
    if (job != null) {
      job.cancel();
      job = null;
    }
  }

  private void copyRows(long forRevision, List<Layer> rows) {
    if (forRevision != revision) {
      return;
    }
    List<Layer> all = design.getLayers();
    int end = Math.min(all.size(), rows.size() + ROWS_AT_A_TIME);
    rows.addAll(EcoreUtil.copyAll(all.subList(rows.size(), end)));
    if (end < all.size()) {
      display.timerExec(1, () -> copyRows(forRevision, rows));
      return;
    }
    Design copy = Designs.copyWithout(design, Literals.DESIGN__LAYERS);
    job =
        Job.createSystem(
            "Solving the design",
            monitor -> {
              rows.forEach(copy.getLayers()::add);
              solve(forRevision, copy, monitor);
            });
    job.setPriority(Job.INTERACTIVE);
    job.schedule();
  }

  private void solve(long forRevision, Design copy, IProgressMonitor monitor) {
    try {
      Lamella lamella = ConfiguredLamella.service();
      Stack stack = Stack.of(copy);
      Settings settings = stack.settings().withCancellation(monitor::isCanceled);
      Result solved = lamella.solve(stack, lamella.method(stack.method()), settings);
      publish(forRevision, solved, warningsOf(solved, copy));
      solved.assess(monitor::isCanceled);
      UiThread.post(
          display,
          () -> {
            if (result == solved) {
              lastWithRange = solved;
              rangeListeners.fire();
            }
          });
    } catch (LamellaException e) {
      publish(forRevision, null, e.findings());
    } catch (CancellationException e) {
      throw new OperationCanceledException();
    } catch (RuntimeException | VirtualMachineError | LinkageError e) {
      ILog.of(LiveResult.class).error("A solve failed.", e);
      Finding fault = Finding.error(Place.NOWHERE, "The method failed: " + e + ".", "");
      publish(forRevision, null, List.of(fault));
    }
  }

  /** The warnings of a result, followed by those about the design's saved studies. */
  public static List<Finding> warningsOf(Result result, Design design) {
    return Stream.concat(result.warnings().stream(), Studies.check(design).stream()).toList();
  }

  private void publish(long forRevision, Result solved, List<Finding> found) {
    UiThread.post(
        display,
        () -> {
          if (forRevision == revision) {
            solving = false;
            failed = solved == null;
            result = failed ? result : solved;
            findings = found;
            changeListeners.fire();
          }
        });
  }
}
