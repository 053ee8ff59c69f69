package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lamella.core.Lamella;
import org.lamella.core.Moment;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.core.Variation;
import org.lamella.core.internal.study.run.Space;
import org.lamella.core.internal.time.Storage;
import org.lamella.core.internal.time.TimeSolver;
import org.lamella.core.study.Control;
import org.lamella.core.study.Factor;
import org.lamella.core.study.History;
import org.lamella.core.study.SimulationPlan;
import org.lamella.model.Design;
import org.lamella.model.EventKind;
import org.lamella.model.LamellaPackage;
import org.lamella.model.Seam;
import org.lamella.model.Simulation;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.Methods;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.internal.time.Sample;
import org.lamella.solver.internal.time.Transient;

/** Plans a simulation and runs it. */
public final class Simulator implements SimulationPlan {
  /** With no end given, a rough run finds one: to this tolerance, at times that double from 1 s. */
  private static final double ROUGH = 0.05;

  /** A schedule that repeats is run so many times. */
  private static final int PERIODS = 3;

  /** A warm-up ends at the outer temperature if it would go on to this multiple of it. */
  private static final double OVERSHOOT = 1.002;

  /** Temperatures this close, as a share, are the same. */
  private static final double LEVEL = 1e-6;

  private final double until;
  private final double from;
  private final int steps;
  private final StopCondition stop;
  private final Schedule schedule;
  private final List<Factor> factors;
  private final EventKind event;
  private final Variation variation;
  private final TimeSolver planned;
  private final List<Finding> setupWarnings = new ArrayList<>();
  private final List<String> setupNotes = new ArrayList<>();
  private final boolean startsWithColdRows;

  /** The design before an event; null if the run starts in its own conditions. */
  private final Stack intact;

  /** The design less its seams; null if it has none, or has a schedule. */
  private final Stack seamless;

  /** Takes the snapshot. */
  public Simulator(Lamella lamella, Design design, Simulation study) {
    Stack saved = Stack.of(design);
    Design copy = Designs.copyWithout(design, LamellaPackage.Literals.DESIGN__STUDIES);
    event = study.getEvent();
    setupWarnings.addAll(Events.apply(event, copy));
    Question question = new Question(copy, study);
    until = question.until;
    from = question.from;
    steps = question.steps;
    stop = question.stop;
    schedule = question.schedule;
    factors = List.copyOf(question.factors);
    intact = event != EventKind.NONE && Double.isNaN(from) ? saved : null;
    Variation bare = Variation.of(copy, question.addresses, schedule.at(0));
    Storage.borrowSpecificHeats(copy, bare.base(), lamella.materials())
        .ifPresent(borrowed -> setupNotes.add(borrowed.cause()));
    variation =
        setupNotes.isEmpty() ? bare : Variation.of(copy, question.addresses, schedule.at(0));
    String method = study.getMethod() != null ? study.getMethod() : design.getMethod();
    planned =
        new TimeSolver(
            copy,
            variation.base(),
            lamella.method(method == null ? Methods.CHAIN : method),
            Space.settings(study, saved.settings()));
    Optional<Finding> coldRows =
        Caveats.coldFromTheStart(copy, variation.base(), from, planned.latentHeat());
    startsWithColdRows = coldRows.isPresent();
    coldRows.ifPresent(setupWarnings::add);
    if (event == EventKind.COOLING_OFF) {
      Caveats.loadsLeftOn(copy, variation.at(schedule.after(schedule.end())))
          .ifPresent(setupWarnings::add);
    }
    seamless =
        factors.isEmpty() && copy.getLoads().removeIf(Seam.class::isInstance)
            ? Stack.of(copy)
            : null;
    if (stop != null
        && stop.subject() == StopCondition.Subject.EVAPORATED_MASS
        && !planned.boils()) {
      throw Question.fault(
          "stop",
          "No cryogen boils in this design, so the evaporated mass cannot end the run.",
          "");
    }
    if (event == EventKind.NONE && Double.isNaN(from) && factors.isEmpty()) {
      setupWarnings.add(
          Finding.warning(
              Place.NOWHERE,
              "The simulation starts in the steady state, and nothing changes.",
              "Enter a start temperature or a schedule, or choose a ready-made simulation."));
    }
  }

  /** Checks the study itself, and solves nothing. */
  public static void check(Design design, Simulation study) {
    new Question(design, study);
  }

  @Override
  public List<Factor> factors() {
    return factors;
  }

  @Override
  public History run(Control control, Consumer<? super Moment> each) {
    TimeSolver solver =
        planned.cancelledBy(() -> control.isCancelled() || Thread.currentThread().isInterrupted());
    ScheduledCourse course = new ScheduledCourse(variation, schedule);
    Result steady = steady(solver, course);
    Stack before = intact == null ? course.stack(0) : intact;
    StopCondition condition = stop != null ? stop : endOfWarmUp(solver, course, before, steady);
    DurationEstimate duration =
        Double.isNaN(until)
            ? findEnd(solver.within(ROUGH), course, before, condition, steady)
            : new DurationEstimate(until, false);
    double end = duration.seconds();
    Milestones milestones =
        new Milestones(solver, schedule, condition, Double.isNaN(until), steady);
    Transient run = solver.start(before, from, course, Math.min(end / steps, schedule.shortest()));
    Recorder recorder = new Recorder();
    WarningCollector collector = new WarningCollector(event, startsWithColdRows);
    Sample first = run.sample();
    Sample sample = first;
    milestones.passed(sample);
    Milestones.Found found = milestones.found();
    Moment moment = solver.moment(run, before);
    Finding failure = null;
    for (int next = 0; ; ) {
      boolean stopped = milestones.stopsAt(sample);
      collector.collect(moment);
      if (stopped || sample.time() == time(end, next)) {
        recorder.report(moment);
        each.accept(moment);
        next++;
      }
      control.report(sample.time() / end);
      if (stopped || next > steps) {
        break;
      }
      try {
        sample = solver.advance(run, time(end, next), milestones);
        moment = solver.moment(run, course.stack(sample.time()));
        found = milestones.found();
      } catch (NoAnswerException e) {
        failure = e.findings().get(0);
        break;
      }
    }
    List<Finding> warnings = new ArrayList<>(setupWarnings);
    warnings.addAll(collector.warnings());
    if (found.emptyTime() < sample.time() && !Double.isNaN(until)) {
      warnings.add(emptied(found.emptyTime()));
    }
    return new Chronicle(
        factors,
        solver.method(),
        List.copyOf(warnings),
        recorder.moments(),
        recorder.reported(),
        solver.tolerance(),
        condition == null ? "" : condition.clause(),
        milestones.meetsCondition(sample) ? sample.time() : Double.NaN,
        steady == null ? Double.NaN : steady.budget().total(),
        found.settlingTime(),
        found.peak(),
        found.peakTime(),
        found.higherPeak(),
        found.emptyTime(),
        stageChanges(found, first, sample),
        0 - sample.totals().net(),
        from,
        notes(duration, steady),
        Optional.ofNullable(failure));
  }

  /**
   * Loads that stay on would heat the inside far above its surroundings. Unless the user says how
   * long to run, a warm-up therefore ends at the outer temperature. Null if that does not apply.
   */
  private StopCondition endOfWarmUp(
      TimeSolver solver, ScheduledCourse course, Stack before, Result steady) {
    if (event != EventKind.COOLING_OFF || !Double.isNaN(until) || schedule.repeats()) {
      return null;
    }
    double outer = course.stackAfter(schedule.end()).problem().outerTemperature();
    double start = Double.isNaN(from) ? innerTemperature(solver.steady(before)) : from;
    boolean overshoots = steady == null || innerTemperature(steady) > OVERSHOOT * outer;
    return start < outer && overshoots ? StopCondition.innerWallReachesSurroundings(outer) : null;
  }

  private static double innerTemperature(Result result) {
    return result.solution().layer(1).temperature();
  }

  private List<History.StageChange> stageChanges(
      Milestones.Found found, Sample first, Sample last) {
    List<History.StageChange> changes = new ArrayList<>();
    Stack stack = variation.base();
    for (Milestones.StageResult stage : found.stages()) {
      int row = stage.row();
      String name = stack.rows().get(row - 1).name();
      changes.add(
          new History.StageChange(
              row,
              !name.isBlank() ? name : row == 1 ? "Inner wall" : "Shield in row " + row,
              stage.steadyTemperature(),
              stage.targetTemperature(),
              stage.targetTime(),
              stack.problem().fittings().coolers().containsKey(row)
                  ? last.totals().cooling(row)
                  : Double.NaN,
              planned.heatReleased(row, first.temperature(row), last.temperature(row))));
    }
    return List.copyOf(changes);
  }

  private List<String> notes(DurationEstimate duration, Result steady) {
    List<String> notes = new ArrayList<>(setupNotes);
    List<String> switchedOff = new ArrayList<>();
    for (int i = 0; i < factors.size(); i++) {
      if (schedule.at(0)[i] > 0 && schedule.after(0)[i] == 0) {
        switchedOff.add(factors.get(i).label());
      }
    }
    if (!switchedOff.isEmpty()) {
      notes.add("Switched off at the start: " + String.join("; ", switchedOff) + ".");
    }
    if (duration.isArbitrary()) {
      notes.add(
          0,
          (steady == null
                  ? "The design has no steady state under these conditions"
                  : "The design does not settle")
              + ", so Lamella chose a duration of "
              + Recorder.text(duration.seconds())
              + ". You can enter another.");
    }
    return List.copyOf(notes);
  }

  /** A reported time. One that differs from a corner only by rounding is that corner. */
  private double time(double end, int index) {
    double time = index == steps ? end : end * index / steps;
    double slack = 4 * Math.ulp(time);
    double corner = index == 0 ? 0 : schedule.nextCorner(time - slack);
    return corner <= time + slack ? corner : time;
  }

  private Finding emptied(double time) {
    return variation
        .base()
        .locate(
            Finding.warning(
                Place.ofRow(1).withField(Property.CRYOGEN.key()),
                "The tank would be empty after "
                    + Recorder.text(time)
                    + ". The later results assume that it is refilled, so that the inner wall stays cold.",
                "To see what happens to the empty tank, simulate a warm-up."));
  }

  /** The steady state of the last conditions; null if they repeat, or have none. */
  private Result steady(TimeSolver solver, ScheduledCourse course) {
    try {
      return schedule.repeats() ? null : solver.steady(course.stackAfter(schedule.end()));
    } catch (NoAnswerException none) {
      return seamless == null ? null : level(solver);
    }
  }

  /**
   * A seam's leak turns round where its ends are equally warm, so the steady solver cannot come to
   * rest there. But if all is at one temperature without the seams, it is so with them.
   */
  private Result level(TimeSolver solver) {
    try {
      Result result = solver.steady(seamless);
      double inner = result.solution().layer(1).temperature();
      return result.solution().profile().stream()
              .anyMatch(point -> Math.abs(point.temperature() - inner) > LEVEL * inner)
          ? null
          : result;
    } catch (NoAnswerException none) {
      return null;
    }
  }

  /** A round time by which the run has stopped, settled or, with its vacuum lost, boiled dry. */
  private DurationEstimate findEnd(
      TimeSolver rough,
      ScheduledCourse course,
      Stack before,
      StopCondition condition,
      Result steady) {
    if (schedule.repeats()) {
      return new DurationEstimate(PERIODS * schedule.end(), false);
    }
    Milestones milestones = new Milestones(rough, schedule, condition, true, steady);
    Transient run = rough.start(before, from, course, 1);
    boolean drains =
        event == EventKind.VACUUM_LOSS && rough.liquidMass() > 0
            || condition != null && condition.accumulates();
    return DurationEstimate.of(
        run.sample(),
        time -> rough.advance(run, time, milestones),
        milestones,
        schedule.end(),
        !drains,
        before.rows().size());
  }
}
