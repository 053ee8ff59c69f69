package org.lamella.core.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.lamella.core.Lamella;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.internal.study.fit.FitPlan;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.internal.study.optimize.OptimizationPlan;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.internal.study.simulate.SimulationInputs;
import org.lamella.core.internal.study.simulate.Simulator;
import org.lamella.core.internal.study.simulate.StopCondition;
import org.lamella.core.internal.study.sweep.GridSweep;
import org.lamella.core.internal.study.uncertainty.UncertaintyPlan;
import org.lamella.core.internal.time.RowHeatCapacities;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.model.Optimization;
import org.lamella.model.Simulation;
import org.lamella.model.Study;
import org.lamella.model.Sweep;
import org.lamella.model.Uncertainty;
import org.lamella.model.Value;
import org.lamella.model.Variable;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;

/**
 * The entry point for studies. A study is described by a model object, which need not be saved in
 * the design. Its {@link Plan} is a snapshot that can run on any thread.
 *
 * <pre>{@code
 * Studies studies = Studies.of(Lamella.create());
 * Sweep sweep = Studies.sweep(design, "2.count=10..60");
 * studies.plan(design, sweep).run(Control.DEFAULT, one -> use(one.get(Metric.HEAT_FLUX)));
 * }</pre>
 *
 * <p>Every method that plans throws an {@link InputException} if the study or the design is
 * invalid, or the method does not fit.
 */
public final class Studies {
  /** The most cases or samples that a study may have. */
  public static final int CASE_LIMIT = 10_000_000;

  /** The default number of points for a continuous variable of a sweep. */
  public static final int DEFAULT_STEPS = 20;

  /** The default number of samples in an uncertainty study. */
  public static final int DEFAULT_SAMPLES = 2000;

  /**
   * The default number of times that a simulation reports after the start.
   *
   * @since 1.1
   */
  public static final int DEFAULT_TIMES = 100;

  /** The default seed of an uncertainty study. */
  public static final long DEFAULT_SEED = 1;

  /**
   * The column name of a variable that moves a shield through the blankets beside it. Its value is
   * the number of reflectors in all blankets inside the shield. The total count and thickness do
   * not change.
   *
   * @since 1.1
   */
  public static final String POSITION = "position";

  private final Lamella lamella;

  private Studies(Lamella lamella) {
    this.lamella = lamella;
  }

  /** Studies that solve with the methods of the given entry point. Safe across threads. */
  public static Studies of(Lamella lamella) {
    return new Studies(lamella);
  }

  /**
   * A variable from {@code ROW.COLUMN=FROM..TO}, or for a sweep {@code ROW.COLUMN=A;B;C}. {@code
   * 2+3.pressure} gives two rows one value. Options may follow, each after a colon: {@code log}, a
   * number of steps, {@code triangular} or {@code normal}. The values are checked when the study is
   * planned. Parts without an id are given one.
   *
   * @throws InputException if the text has another form, or names nothing in the design
   */
  public static Variable variable(Design design, String text) {
    Designs.assignIds(design);
    return Variables.parse(design, text);
  }

  /**
   * The result with this name: a {@link Metric}'s, or {@code ROW.stageLoad} or {@code
   * ROW.stageTemperature}, for which {@code ROW.load} and {@code ROW.temperature} will do. Such
   * names go into a study's results, objective and limits.
   *
   * @throws InputException if it names no result
   * @since 1.1
   */
  public static Response response(Design design, String name) {
    return Responses.parse(design, name);
  }

  /**
   * The results that apply to the design. For example, there is no boil-off without a cryogen, and
   * a fixed temperature is not a result.
   *
   * @since 1.1
   */
  public static List<Response> responses(Design design) {
    return new Responses(design, List.of()).all();
  }

  /**
   * The name of a result, a limit on it or a condition to stop at, as it should be saved: with the
   * id of its row, so that it keeps its meaning when rows move. Other text is left as it is.
   *
   * @since 1.1
   */
  public static String withPartId(Design design, String text) {
    return StopCondition.renamed(design, Responses.renamed(design, text, Response::partId), true);
  }

  /**
   * The reverse of {@link #withPartId}, for people to read.
   *
   * @since 1.1
   */
  public static String withRowNumber(Design design, String text) {
    return StopCondition.renamed(
        design,
        Responses.renamed(design, text, response -> Integer.toString(response.row())),
        false);
  }

  /** A sweep over the ranges, each as for {@link #variable}. */
  public static Sweep sweep(Design design, String... ranges) {
    return varying(LamellaFactory.eINSTANCE.createSweep(), design, ranges);
  }

  /** An optimisation over the ranges; limits go into its {@code getRequirements()}. */
  public static Optimization optimization(Design design, Metric minimize, String... ranges) {
    Optimization study = LamellaFactory.eINSTANCE.createOptimization();
    study.setMinimize(minimize.key());
    return varying(study, design, ranges);
  }

  /** A fit of the properties within the ranges; it still needs its columns and tests. */
  public static Fit fit(Design design, String... ranges) {
    return varying(LamellaFactory.eINSTANCE.createFit(), design, ranges);
  }

  /**
   * An uncertainty study over the ranges. With none, it samples the inputs of the {@link
   * org.lamella.core.ExpectedRange}, and each factor of its outcome is the plain number by which
   * one of them is multiplied.
   */
  public static Uncertainty uncertainty(Design design, String... ranges) {
    return varying(LamellaFactory.eINSTANCE.createUncertainty(), design, ranges);
  }

  private static <S extends Study> S varying(S study, Design design, String... ranges) {
    for (String range : ranges) {
      study.getVariables().add(variable(design, range));
    }
    return study;
  }

  /** Plans a sweep. */
  public SweepPlan plan(Design design, Sweep sweep) {
    return new GridSweep(lamella, design, sweep);
  }

  /** Plans an optimisation. */
  public Plan<Optimum> plan(Design design, Optimization optimization) {
    return new OptimizationPlan(lamella, design, optimization);
  }

  /** Plans a fit. */
  public Plan<FitResult> plan(Design design, Fit fit) {
    return new FitPlan(lamella, design, fit);
  }

  /** Plans an uncertainty study. */
  public Plan<Spread> plan(Design design, Uncertainty uncertainty) {
    return UncertaintyPlan.of(lamella, design, uncertainty);
  }

  /**
   * Plans a simulation. Where a row's material has no specific heat, the catalogue's is used, with
   * a warning; see {@link #specificHeats}.
   *
   * @since 1.1
   */
  public SimulationPlan plan(Design design, Simulation simulation) {
    return new Simulator(lamella, design, simulation);
  }

  /** Plans a study of any kind, such as a saved one. */
  public Plan<? extends Outcome> plan(Design design, Study study) {
    return switch (StudyKind.of(study)) {
      case SWEEP -> plan(design, (Sweep) study);
      case OPTIMIZATION -> plan(design, (Optimization) study);
      case FIT -> plan(design, (Fit) study);
      case UNCERTAINTY -> plan(design, (Uncertainty) study);
      case SIMULATION -> plan(design, (Simulation) study);
    };
  }

  /**
   * The catalogue's specific heats for the design's materials that lack one, each ready for {@link
   * Material#setSpecificHeat}. The design is left unchanged.
   *
   * @since 1.1
   */
  public Map<Material, Value> specificHeats(Design design) {
    return RowHeatCapacities.catalogueSpecificHeats(design, lamella.materials());
  }

  /**
   * Makes sure that a schedule can change the property.
   *
   * @throws InputException if it cannot
   * @since 1.1
   */
  public static void requireCondition(Property property) {
    SimulationInputs.requireSchedulable(property);
  }

  /**
   * The errors that would prevent the study from running. This is quick, because it solves nothing.
   */
  public static List<Finding> check(Design design, Study study) {
    try {
      Runnable check =
          switch (StudyKind.of(study)) {
            case SWEEP -> () -> GridSweep.check(design, (Sweep) study);
            case OPTIMIZATION -> () -> OptimizationPlan.check(design, (Optimization) study);
            case FIT -> () -> FitPlan.check(design, (Fit) study);
            case UNCERTAINTY -> () -> UncertaintyPlan.check(design, (Uncertainty) study);
            case SIMULATION -> () -> Simulator.check(design, (Simulation) study);
          };
      check.run();
      StudySetup.settings(study, Settings.DEFAULT);
      return List.of();
    } catch (InputException e) {
      return e.findings();
    }
  }

  /**
   * The problems in the design's saved studies. They are warnings, because the design itself can
   * still be solved.
   */
  public static List<Finding> check(Design design) {
    List<Finding> warnings = new ArrayList<>();
    for (Study study : design.getStudies()) {
      for (Finding fault : check(design, study)) {
        Place place = Designs.placeOf(study).withField(fault.place().field());
        warnings.add(
            Finding.warning(place, "This study cannot run. " + fault.cause(), fault.remedy()));
      }
    }
    return warnings;
  }
}
