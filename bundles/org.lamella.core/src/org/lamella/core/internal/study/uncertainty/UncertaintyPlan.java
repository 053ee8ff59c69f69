package org.lamella.core.internal.study.uncertainty;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.internal.SolvedSummary;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.internal.study.run.CurrentDesign;
import org.lamella.core.internal.study.run.ParallelRunner;
import org.lamella.core.internal.study.run.SolvedCase;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.internal.study.run.StudyWarnings;
import org.lamella.core.study.Case;
import org.lamella.core.study.Control;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Plan;
import org.lamella.core.study.Response;
import org.lamella.core.study.Spread;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.Uncertainty;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;

/**
 * A Monte Carlo study with a fixed seed. It stores only the main result of every sample, so the
 * percentiles are exact and the largest study needs 80 MB. Inputs are regenerated from the seed
 * when needed. The other results and the temperature band use only the first samples.
 */
public final class UncertaintyPlan implements Plan<Spread> {
  private static final int BAND_SAMPLES = 1000;
  private static final int OTHER_SAMPLES = 100_000;
  private static final int BINS = 30;

  /** What is shown beside the result that the study is about, if the design has it. */
  private static final List<Metric> OTHER_RESULTS =
      List.of(
          Metric.HEAT_FLUX,
          Metric.TOTAL_HEAT_FLOW,
          Metric.BOIL_OFF,
          Metric.TIME_UNTIL_EMPTY,
          Metric.ESTIMATED_TIME_TO_RELIEF,
          Metric.STRATIFIED_TIME_TO_RELIEF,
          Metric.MIXED_TIME_TO_RELIEF,
          Metric.STAGE_LOAD,
          Metric.STAGE_TEMPERATURE);

  /** The values are by result, then by sample. */
  private record SampleBatch(
      int from, double[][] values, StudyWarnings caseWarnings, LamellaException failure) {}

  private final StudySetup setup;
  private final Sampler sampler;
  private final int samples;
  private final long seed;
  private final List<Response> results;
  private final CurrentDesign current;
  private final List<Finding> notes;

  /** The options of a study. The first result is the main one. */
  record SamplingRequest(int samples, long seed, List<Response> results) {
    static SamplingRequest of(
        Design design, Uncertainty study, List<Variables.ParsedVariable> variables) {
      Responses responses = Responses.with(design, variables);
      List<Response> asked = responses.read(study.getResults());
      Response first = asked.isEmpty() ? Response.of(Metric.HEAT_FLUX) : asked.get(0);
      return new SamplingRequest(
          UncertaintyPlan.samples(study),
          study.getSeed() == null ? Studies.DEFAULT_SEED : study.getSeed(),
          Stream.of(
                  Stream.of(first),
                  asked.stream(),
                  responses.all().stream().filter(one -> OTHER_RESULTS.contains(one.metric())))
              .flatMap(stream -> stream)
              .distinct()
              .toList());
    }
  }

  UncertaintyPlan(
      SamplingRequest request,
      StudySetup setup,
      Sampler sampler,
      CurrentDesign current,
      List<Finding> notes) {
    this.setup = setup;
    this.sampler = sampler;
    this.current = current;
    this.notes = List.copyOf(notes);
    samples = request.samples();
    seed = request.seed();
    results = request.results();
  }

  /** Plans the study; with no variable, over the inputs of the expected range. */
  public static Plan<Spread> of(Lamella lamella, Design design, Uncertainty study) {
    if (study.getVariables().isEmpty()) {
      return new ExpectedRangePlan(lamella, design, study);
    }
    List<Variables.ParsedVariable> variables = Variables.read(design, study);
    SamplingRequest request = SamplingRequest.of(design, study, variables);
    StudySetup setup = StudySetup.of(lamella, design, study, variables);
    Sampler sampler =
        new Sampler(
            setup.factors(),
            variables.stream().map(v -> v.source().getDistribution()).toList(),
            request.seed());
    Responses responses = Responses.with(design, variables);
    Response first = request.results().get(0);
    List<Finding> notes = new ArrayList<>(setup.unitWarnings(List.of()));
    for (Variables.ParsedVariable variable : variables) {
      if (!responses.affectsInsulation(variable) && !first.metric().isOfTheBudget()) {
        notes.add(
            Finding.warning(
                Place.NOWHERE.withField(variable.factor().key()),
                "This property changes the heat budget, but not the "
                    + first.label().toLowerCase(Locale.ROOT)
                    + ", which this study is about.",
                "Choose a result such as totalHeatFlow to see its share."));
      }
    }
    return new UncertaintyPlan(
        request, setup, sampler, new CurrentDesign(design, variables), notes);
  }

  /** Checks that the study can run, without solving anything. */
  public static void check(Design design, Uncertainty study) {
    SamplingRequest.of(
        design, study, study.getVariables().isEmpty() ? List.of() : Variables.read(design, study));
  }

  private static int samples(Uncertainty study) {
    int samples = study.getSamples() == null ? Studies.DEFAULT_SAMPLES : study.getSamples();
    if (samples < 2 || samples > Studies.CASE_LIMIT) {
      throw new InputException(
          Place.NOWHERE.withField("samples"),
          samples + " is out of range: a study has from 2 to 10,000,000 samples.",
          "");
    }
    return samples;
  }

  @Override
  public List<Factor> factors() {
    return setup.factors();
  }

  @Override
  public Spread run(Control control) {
    try (ParallelRunner runner = new ParallelRunner(control)) {
      StudySetup cancellable = setup.cancellableBy(runner);
      double[][] values = allocate(0, samples);
      StudyWarnings caseWarnings = new StudyWarnings();
      List<LamellaException> failures = new ArrayList<>();
      runner.setProgressTarget(samples / (samples + 2.0 * Math.min(samples, BAND_SAMPLES)));
      runner.run(
          samples,
          ParallelRunner.chunkSize(samples),
          (from, to) -> batch(cancellable, from, to),
          batch -> {
            for (int k = 0; k < values.length && batch.from < values[k].length; k++) {
              System.arraycopy(batch.values[k], 0, values[k], batch.from, batch.values[k].length);
            }
            caseWarnings.addAll(batch.caseWarnings);
            if (batch.failure != null && failures.isEmpty()) {
              failures.add(batch.failure);
            }
          });
      if (Arrays.stream(values[0]).filter(Double::isFinite).count() < 2) {
        throw failures.isEmpty()
            ? new NoAnswerException(
                Place.NOWHERE,
                "The samples have no value for " + results.get(0).key() + ".",
                "Solve the design to see why.")
            : failures.get(0);
      }
      runner.setProgressTarget(1);
      return spread(cancellable, runner, values, caseWarnings);
    }
  }

  /** Allocates an array for each result, for those samples of the range that are stored. */
  private double[][] allocate(int from, int to) {
    double[][] values = new double[results.size()][];
    Arrays.setAll(
        values, k -> new double[Math.max(0, (k == 0 ? to : Math.min(to, OTHER_SAMPLES)) - from)]);
    return values;
  }

  /**
   * The value of a result in a sample. Heat keeps its sign. An infinite time becomes NaN, because
   * it has no mean.
   */
  private static double value(Case one, Response response) {
    double value = response.metric().isHeat() ? one.get(response) : one.magnitude(response);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  private SampleBatch batch(StudySetup cancellable, int from, int to) {
    StudySetup.CaseSolver solver = cancellable.solver();
    double[][] values = allocate(from, to);
    StudyWarnings caseWarnings = new StudyWarnings();
    LamellaException failure = null;
    for (int i = from; i < to; i++) {
      SolvedCase one = solver.solve(i, sampler.values(i));
      for (int k = 0; k < values.length && i - from < values[k].length; k++) {
        values[k][i - from] = value(one, results.get(k));
      }
      caseWarnings.add(one);
      failure = failure == null ? one.failure().orElse(null) : failure;
    }
    return new SampleBatch(from, values, caseWarnings, failure);
  }

  private Spread spread(
      StudySetup cancellable, ParallelRunner runner, double[][] all, StudyWarnings caseWarnings) {
    double[] values = all[0];
    DoubleSummaryStatistics statistics =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    int solved = (int) statistics.getCount();
    List<Finding> warnings = new ArrayList<>(notes);
    Result nominal = nominal(cancellable, values, warnings);
    caseWarnings.inspect(cancellable, sampler.middle());
    caseWarnings.inspect(cancellable, sampler.values(indexOf(values, statistics.getMin())));
    caseWarnings.inspect(cancellable, sampler.values(indexOf(values, statistics.getMax())));
    warnings.addAll(caseWarnings.findings(cancellable, samples, "samples"));
    if (solved < samples) {
      warnings.add(
          Finding.warning(
              Place.NOWHERE,
              "The figures leave out the samples that failed or have no such result, so they may be biased.",
              "Narrow the ranges."));
    }
    List<Spread.Station> band = band(cancellable, runner, nominal, values);
    List<Spread.Influence> influences =
        SobolIndices.rank(factors(), sampler, values, statistics.getAverage());
    List<SampleStatistics> figures = figures(all, nominal, warnings);
    SampleStatistics first = figures.get(0);
    return new Spread(
        factors(),
        samples,
        samples - solved,
        seed,
        first.mean(),
        first.standardDeviation(),
        first.percentiles(),
        first.histogram(values, BINS),
        influences,
        nominal,
        band,
        List.copyOf(warnings),
        List.copyOf(figures),
        current.solve(cancellable).map(Case.class::cast));
  }

  /** Sorts the values. A further result that no sample has is left out. */
  private List<SampleStatistics> figures(double[][] all, Result nominal, List<Finding> warnings) {
    Case middle =
        SolvedCase.of(
            0,
            new double[0],
            nominal.stack(),
            SolvedSummary.of(nominal.stack(), nominal.solution().summary()));
    long expected = Arrays.stream(all[0]).limit(OTHER_SAMPLES).filter(Double::isFinite).count();
    List<SampleStatistics> figures = new ArrayList<>();
    for (int k = 0; k < all.length; k++) {
      Response response = results.get(k);
      SampleStatistics one = SampleStatistics.of(response, all[k], value(middle, response));
      if (one.known() > 1) {
        figures.add(one);
      }
      if (k > 0 && one.known() > 0 && one.known() < expected) {
        warnings.add(
            Finding.warning(
                Place.NOWHERE,
                expected
                    - one.known()
                    + " samples have no "
                    + response.key()
                    + ", so they are left out of its statistics.",
                "Narrow the ranges."));
      }
    }
    return figures;
  }

  /** The middle of every range, or else the first sample that has an answer. */
  private Result nominal(StudySetup cancellable, double[] values, List<Finding> warnings) {
    try {
      return cancellable.solve(sampler.middle());
    } catch (LamellaException unsolved) {
      warnings.add(
          Finding.warning(
              Place.NOWHERE,
              "The design has no answer at the middle of the ranges, so the first solved sample is shown as the nominal design.",
              "Narrow the ranges."));
      return cancellable.solve(
          sampler.values(
              IntStream.range(0, samples)
                  .filter(i -> Double.isFinite(values[i]))
                  .findFirst()
                  .orElseThrow()));
    }
  }

  private static int indexOf(double[] values, double value) {
    return IntStream.range(0, values.length)
        .filter(i -> values[i] == value)
        .findFirst()
        .orElseThrow();
  }

  private List<Spread.Station> band(
      StudySetup cancellable, ParallelRunner runner, Result nominal, double[] values) {
    ProfileBand band = new ProfileBand(nominal.solution());
    List<Integer> chosen =
        IntStream.range(0, samples)
            .filter(i -> Double.isFinite(values[i]))
            .limit(band.isEmpty() ? 0 : BAND_SAMPLES)
            .boxed()
            .toList();
    Function<Integer, Optional<double[]>> profile =
        sample -> {
          try {
            return Optional.of(
                band.temperatures(cancellable.solve(sampler.values(sample)).solution()));
          } catch (LamellaException unsolved) {
            return Optional.empty();
          }
        };
    return band.of(
        runner.map(chosen, ParallelRunner.chunkSize(chosen.size()), () -> profile).stream()
            .flatMap(Optional::stream)
            .toList());
  }
}
