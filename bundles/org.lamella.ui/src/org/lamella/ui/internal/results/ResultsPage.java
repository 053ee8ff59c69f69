package org.lamella.ui.internal.results;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.forms.editor.FormEditor;
import org.lamella.core.Comparison;
import org.lamella.core.Result;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Settings;
import org.lamella.ui.internal.chart.ResultStatusText;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.EditorPage;
import org.lamella.ui.internal.context.LiveResult;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The Results page. Its tables and the comparison of methods are calculated in a job, and only
 * while the page is visible, so that they do not slow down editing.
 */
public final class ResultsPage extends EditorPage {
  private final IPartListener2 visibility = new VisibilityListener();
  private Composite page;
  private ExportBar bar;
  private Label banner;
  private Label empty;
  private ResultsContentView view;
  private boolean selected;
  private boolean editorHidden;
  private String notice = "";
  private ResultsContent content;
  private Comparison comparison;
  private ComparisonJob job;

  /** Creates the page for an editor. */
  public ResultsPage(FormEditor editor, EditorContext context) {
    super(editor, context, "results", "Results");
  }

  @Override
  protected void createBody(Composite parent) {
    EditorTheme theme = context().theme();
    page = theme.adopt(new Composite(parent, SWT.NONE));
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    bar = Widgets.identify(new ExportBar(page, context()), "results.export");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    Composite strip =
        EditorTheme.paint(new Composite(page, SWT.NONE), theme.text(), theme.warningBackground());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().margins(14, 6).applyTo(strip);
    banner =
        Widgets.identify(new ResultBlocks(theme).paragraph(strip, theme.text()), "results.banner");
    empty = theme.label(page, SWT.WRAP | SWT.CENTER, "", theme.muted());
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.CENTER)
        .grab(true, true)
        .hint(480, SWT.DEFAULT)
        .applyTo(empty);
    view = Widgets.identify(new ResultsContentView(page, context()), "results.sheet");
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(view);

    getSite().getPage().addPartListener(visibility);
    page.addListener(
        SWT.Dispose,
        event -> {
          getSite().getPage().removePartListener(visibility);
          stop();
        });
    context().onUnits(page, this::refresh);
    context().live().onChange(page, this::updateExportBar);
    ResultStatusText.follow(
        context().live(),
        page,
        text -> {
          notice = text;
          refresh();
        });
  }

  @Override
  public void setActive(boolean active) {
    selected = active;
    refresh();
  }

  @Override
  public void setFocus() {
    // Without a result no control here accepts the focus, but the focus must not stay on a hidden
    // page.
    if (page != null && !page.setFocus()) {
      page.forceFocus();
    }
  }

  /** Whether its job is running. */
  boolean isWorking() {
    return job != null;
  }

  private void refresh() {
    if (page == null || page.isDisposed()) {
      return;
    }
    Result result = context().live().result().orElse(null);
    UnitSystem units = context().units();
    if (!selected || editorHidden) {
      stop();
      return;
    }
    boolean shown = content != null && content.result() == result && content.units() == units;
    boolean begun = job != null && job.result == result && job.units == units;
    if (result != null && !(shown && comparison != null) && !begun) {
      stop();
      job = new ComparisonJob(result, units);
      job.schedule();
    }
    arrange();
  }

  private void arrange() {
    Widgets.show(view, content != null);
    Widgets.show(banner.getParent(), content != null && !notice.isEmpty());
    ResultBlocks.write(banner, notice.replace("\n", ". "));
    ResultBlocks.write(
        empty, content != null ? "" : notice.isEmpty() ? "Laying out the results…" : notice);
    boolean superseded =
        content != null && content.result() != context().live().result().orElse(null);
    view.setOutOfDate(superseded || !notice.isEmpty());
    updateExportBar();
    page.layout();
  }

  private void updateExportBar() {
    LiveResult live = context().live();
    boolean current =
        content != null && !live.isOutOfDate() && content.result() == live.result().orElse(null);
    bar.offer(current ? content : null, comparison);
  }

  private void stop() {
    if (job != null) {
      job.cancel();
      job = null;
    }
  }

  /** Makes the tables for one result, then solves its stack by every method. */
  private final class ComparisonJob extends Job {
    private final Result result;
    private final UnitSystem units;
    private final Display display = page.getDisplay();

    ComparisonJob(Result result, UnitSystem units) {
      super("Comparing the methods");
      this.result = result;
      this.units = units;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
      try {
        result.assess(monitor::isCanceled);
      } catch (CancellationException e) {
        finish(() -> view.showMethodsMessage("The comparison was cancelled."));
        return Status.CANCEL_STATUS;
      }
      ResultsContent made = ResultsContent.of(result, units);
      publish(
          () -> {
            content = made;
            comparison = null;
            view.show(made);
          });
      try {
        Settings settings = result.stack().settings().withCancellation(monitor::isCanceled);
        Comparison compared = ConfiguredLamella.service().compare(result.stack(), settings);
        finish(
            () -> {
              comparison = compared;
              view.show(compared, units);
            });
      } catch (CancellationException e) {
        finish(() -> view.showMethodsMessage("The comparison was cancelled."));
        return Status.CANCEL_STATUS;
      } catch (RuntimeException | OutOfMemoryError e) {
        ILog.of(ResultsPage.class).error("The comparison failed.", e);
        finish(() -> view.showMethodsMessage("The comparison failed.\n" + e));
      }
      return Status.OK_STATUS;
    }

    private void finish(Runnable change) {
      publish(
          () -> {
            job = null;
            change.run();
          });
    }

    private void publish(Runnable change) {
      UiThread.post(
          display,
          () -> {
            if (job == this) {
              change.run();
              arrange();
            }
          });
    }
  }

  /** Tracks whether another editor covers this one. */
  private final class VisibilityListener implements IPartListener2 {
    @Override
    public void partHidden(IWorkbenchPartReference part) {
      follow(part, true);
    }

    @Override
    public void partVisible(IWorkbenchPartReference part) {
      follow(part, false);
    }

    private void follow(IWorkbenchPartReference part, boolean hidden) {
      if (part.getPart(false) == getEditor()) {
        editorHidden = hidden;
        refresh();
      }
    }
  }
}
