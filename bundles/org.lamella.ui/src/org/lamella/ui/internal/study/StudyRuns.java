package org.lamella.ui.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.lamella.core.study.Outcome;
import org.lamella.core.study.Plan;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Study;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Runs each study in a background job, and keeps its latest run. Only the UI thread may call it.
 */
final class StudyRuns {
  private static final int WORK = 1000;

  /** One run of a study, which may be running, failed or finished. */
  static final class StudyRun {
    private final List<Design> states = new ArrayList<>();
    private Job job;
    private volatile double progress;
    private Outcome outcome;
    private String failure = "";
    private boolean cancelled;

    boolean isRunning() {
      return job != null;
    }

    double progress() {
      return progress;
    }

    /** The outcome, or null if there is none yet. */
    Outcome outcome() {
      return outcome;
    }

    String failure() {
      return failure;
    }

    boolean wasCancelled() {
      return cancelled;
    }
  }

  private final EditorContext context;
  private final Control owner;
  private final Runnable onChange;
  private final Map<Study, StudyRun> runs = new HashMap<>();

  StudyRuns(EditorContext context, Control owner, Runnable onChange) {
    this.context = context;
    this.owner = owner;
    this.onChange = onChange;
    owner.addListener(SWT.Dispose, event -> runs.keySet().forEach(this::cancel));
  }

  /** The study's latest run, or an empty one if it has never been run. */
  StudyRun of(Study study) {
    return runs.getOrDefault(study, new StudyRun());
  }

  /**
   * Plans the study on the UI thread and runs it in a job. The previous outcome is kept until there
   * is a new one.
   */
  void start(Study study) {
    StudyRun run = runs.computeIfAbsent(study, key -> new StudyRun());
    if (!run.isRunning()) {
      run.failure = "";
      run.cancelled = false;
      run.progress = 0;
      try {
        Plan<? extends Outcome> plan =
            Studies.of(ConfiguredLamella.service()).plan(context.design(), study);
        run.job = job(Parts.label(study), plan, run, inputsOf(study));
        run.job.schedule();
      } catch (InputException e) {
        fail(run, e);
      }
      onChange.run();
    }
  }

  private Job job(String name, Plan<? extends Outcome> plan, StudyRun run, Design state) {
    Display display = owner.getDisplay();
    Runnable[] ending = {() -> run.cancelled = true};
    Job job =
        Job.create(
            name,
            (ICoreRunnable)
                monitor -> {
                  SubMonitor work = SubMonitor.convert(monitor, WORK);
                  DoubleConsumer progress =
                      fraction -> {
                        work.worked((int) (WORK * fraction) - (int) (WORK * run.progress));
                        run.progress = fraction;
                      };
                  try {
                    Outcome outcome =
                        plan.run(
                            org.lamella.core.study.Control.DEFAULT
                                .withCancellation(monitor::isCanceled)
                                .withProgress(progress));
                    ending[0] =
                        () -> {
                          run.outcome = outcome;
                          run.states.clear();
                          run.states.add(state);
                        };
                  } catch (CancellationException e) {
                    throw new OperationCanceledException();
                  } catch (LamellaException e) {
                    ending[0] = () -> fail(run, e);
                  } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                    ending[0] = () -> run.failure = e.toString();
                    throw e;
                  }
                });
    // A listener is needed, because a job that is cancelled before it starts never runs.
    job.addJobChangeListener(
        IJobChangeListener.onDone(
            event -> {
              UiThread.post(
                  display,
                  () -> {
                    run.job = null;
                    ending[0].run();
                    if (!owner.isDisposed()) {
                      onChange.run();
                    }
                  });
            }));
    return job;
  }

  private static void fail(StudyRun run, LamellaException failure) {
    run.outcome = null;
    run.failure = Widgets.summary(failure.findings().stream().filter(Finding::isError).toList(), 4);
  }

  void cancel(Study study) {
    if (of(study).isRunning()) {
      of(study).job.cancel();
    }
  }

  /** Stops and forgets the runs of studies that have left the design. */
  void dropRemoved() {
    runs.keySet().stream().filter(study -> study.eContainer() == null).forEach(this::cancel);
    runs.keySet().removeIf(study -> study.eContainer() == null);
  }

  /** Whether the outcome matches the current design and study. An undo can make it match again. */
  boolean isCurrent(Study study) {
    if (of(study).outcome == null) {
      return false;
    }
    Design now = inputsOf(study);
    return of(study).states.stream().anyMatch(state -> EcoreUtil.equals(state, now));
  }

  /**
   * Whether the outcome's values have been applied to the design, and nothing else has changed
   * since the run.
   */
  boolean isApplied(Study study) {
    List<Design> states = of(study).states;
    return states.size() > 1 && EcoreUtil.equals(states.get(1), inputsOf(study));
  }

  /**
   * Puts the outcome's values into the design as one edit. The outcome still counts as up to date
   * afterwards.
   */
  void apply(Study study) {
    StudyRun run = of(study);
    Design design = context.design();
    context
        .edits()
        .change(
            "Apply " + Parts.label(study),
            design,
            () -> run.outcome.changes().forEach(change -> change.applyTo(design)));
    run.states.subList(1, run.states.size()).clear();
    run.states.add(inputsOf(study));
    onChange.run();
  }

  /**
   * Copies everything that the outcome depends on: the design and this study, without their names
   * and descriptions.
   */
  private Design inputsOf(Study study) {
    Design state =
        Designs.copyWithout(
            context.design(),
            Literals.DESIGN__STUDIES,
            Literals.DESIGN__NAME,
            Literals.DESIGN__PROJECT,
            Literals.DESIGN__AUTHOR,
            Literals.DESIGN__DATE,
            Literals.DESIGN__REVISION,
            Literals.DESIGN__DESCRIPTION);
    Study copy = EcoreUtil.copy(study);
    copy.setName(null);
    copy.setNote(null);
    state.getStudies().add(copy);
    return state;
  }
}
