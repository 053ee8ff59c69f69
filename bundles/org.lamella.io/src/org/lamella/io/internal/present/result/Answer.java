package org.lamella.io.internal.present.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lamella.core.Budget;
import org.lamella.core.ExpectedRange.Bounds;
import org.lamella.core.Outlet;
import org.lamella.core.Result;
import org.lamella.core.Stage;
import org.lamella.model.ShapeKind;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/**
 * The results with which the terminal, the editor and the report lead: the boil-off and heat leak
 * of a tank, the heat leak per length of a pipe, each stage's load and temperature in a cryostat,
 * and the heat flux through a plane.
 *
 * @param digits the significant digits of a heat or a temperature
 */
public record Answer(Result result, UnitSystem units, int digits) {
  private static final int MOST_STAGES = 8;

  /** Rates and times are less certain than the heat, so they never show more digits than this. */
  private static final int RATE_DIGITS = 3;

  /** The lines of the answer, with the most important first. There is always at least one. */
  public List<AnswerLine> lines() {
    Budget budget = result.budget();
    List<AnswerLine> lines = new ArrayList<>();
    if (isPipe()) {
      lines.add(perLength());
      budget.outlet().ifPresent(outlet -> lines.addAll(outlet(outlet)));
      if (budget.outlet().isEmpty()) {
        budget.boilOff().ifPresent(rates -> lines.add(boilOff(rates)));
      }
      return lines;
    }
    budget.boilOff().ifPresent(rates -> lines.add(boilOff(rates)));
    List<Stage> stages = budget.stages();
    Stage wall = stages.get(0);
    if (wall.cooling() == Stage.Cooling.NONE) {
      lines.addAll(List.of(wallTemperature(), flux()));
    } else if (wall.cooling() == Stage.Cooling.COOLER || stages.size() > 1 && lines.isEmpty()) {
      lines.add(stage(0));
    } else if (lines.isEmpty() && isPlane() && (result.heatFlux() != 0 || budget.total() == 0)) {
      lines.add(flux());
      if (budget.lines().size() > 1) {
        lines.add(heatLeak());
      }
    } else {
      lines.add(heatLeak());
    }
    for (int i = 1; i < Math.min(MOST_STAGES, stages.size()); i++) {
      lines.add(stage(i));
    }
    if (!Double.isNaN(budget.estimatedTimeToRelief())) {
      lines.add(timeToRelief());
    }
    return lines;
  }

  /** Whether the answer is that of a pipe. */
  public boolean isPipe() {
    return result.stack().body().isPipe()
        && result.heatFlowPerLength() != 0
        && (result.budget().stages().size() == 1 || result.budget().outlet().isPresent());
  }

  private boolean isPlane() {
    return result.stack().body().shape() == ShapeKind.PLANE;
  }

  /** The margin as a fraction of the calculated heat, or 0 if the budget includes none. */
  public static double margin(Budget budget) {
    for (Stage stage : budget.stages()) {
      for (Budget.Line line : stage.lines()) {
        if (line.kind().equals("margin") && line.heatFlow() != 0) {
          return line.heatFlow() / (stage.total() - line.heatFlow());
        }
      }
    }
    return 0;
  }

  /** The margin, such as {@code 20 %}. */
  public static String marginText(Budget budget) {
    return Numbers.brief(100 * margin(budget), RATE_DIGITS) + " %";
  }

  /** A sentence that says which of the lines include a margin; empty if none does. */
  public String marginSentence() {
    List<AnswerLine> lines = lines();
    if (lines.stream().noneMatch(AnswerLine::hasMargin)) {
      return "";
    }
    String margin = "a margin of " + marginText(result.budget());
    if (lines.stream().anyMatch(line -> line.id().equals("boilOff"))) {
      return "These results include " + margin + " on the heat leak.";
    }
    boolean stages = result.budget().stages().size() > 1 && !isPipe();
    return (stages ? "Each load includes " : "The heat leak includes ") + margin + ".";
  }

  /** The heat flux through the insulation, which never includes the margin. */
  public AnswerLine flux() {
    double flux = result.heatFlux();
    return new AnswerLine(
        "heatFlux",
        "Heat flux",
        size(flux, Dimension.HEAT_FLUX),
        direction(flux, "the inner wall"),
        false,
        () -> range(Math.abs(flux), result.expectedRange().heatFlux(), Dimension.HEAT_FLUX));
  }

  /** The total heat that reaches the inner wall. */
  public AnswerLine heatLeak() {
    double total = result.budget().total();
    boolean onlyLoads = result.heatFlux() == 0 && total != 0;
    return new AnswerLine(
        "heatFlow",
        "Heat leak",
        size(total, Dimension.POWER),
        direction(total, result.budget().boilOff().isPresent() ? "the liquid" : "the inner wall")
            + (onlyLoads ? ", all from the loads" : ""),
        hasMargin(),
        () -> range(Math.abs(total), result.expectedRange().total(), Dimension.POWER));
  }

  private AnswerLine perLength() {
    double heat = result.heatFlowPerLength();
    return new AnswerLine(
        "perLength",
        "Heat leak per length",
        size(heat, Dimension.POWER_PER_LENGTH),
        direction(heat, "the pipe"),
        hasMargin(),
        () ->
            PipeResults.perLengthRange(result)
                .mapped(Math::abs, Dimension.POWER_PER_LENGTH)
                .textBeside(heat, units));
  }

  private List<AnswerLine> outlet(Outlet outlet) {
    boolean known = !Double.isNaN(outlet.temperature());
    String state = known ? "vapour, by mass" : "vapour: the liquid boils away";
    AnswerLine quality =
        new AnswerLine(
            "quality",
            "Outlet quality",
            rate(outlet.quality(), Dimension.PERCENTAGE),
            outlet.quality() == 0 ? "vapour" : state,
            hasMargin(),
            () -> PipeResults.qualityRange(result).text(units));
    if (!known) {
      return List.of(quality);
    }
    double inlet = result.budget().stages().get(0).temperature();
    return List.of(
        quality,
        new AnswerLine(
            "outlet",
            "Outlet temperature",
            size(outlet.temperature(), Dimension.TEMPERATURE),
            "from " + size(inlet, Dimension.TEMPERATURE) + " at the inlet",
            hasMargin(),
            () -> PipeResults.temperatureRange(result).text(units)));
  }

  /** The boil-off in per cent per day if the volume is known, and otherwise by mass. */
  private AnswerLine boilOff(Budget.BoilOff rates) {
    boolean sized = !Double.isNaN(rates.lossRate()) && !result.stack().body().isPipe();
    String mass = rate(rates.massRate(), Dimension.MASS_FLOW);
    String volume = rate(rates.volumeRate(), Dimension.VOLUME_FLOW);
    Supplier<String> range =
        () -> {
          Bounds bounds = result.expectedRange().boilOff().orElseThrow();
          DisplayedRange byMass = DisplayedRange.of(rates.massRate(), bounds, Dimension.MASS_FLOW);
          return (sized
                  ? byMass.times(rates.lossRate() / rates.massRate(), Dimension.LOSS_RATE)
                  : byMass)
              .text(units);
        };
    return new AnswerLine(
        "boilOff",
        "Boil-off",
        sized ? rate(rates.lossRate(), Dimension.LOSS_RATE) : mass,
        "(" + (sized ? mass + ", " + volume : volume) + ")",
        hasMargin(),
        range);
  }

  /** The estimate is never given without the two times that it lies between. */
  private AnswerLine timeToRelief() {
    Budget budget = result.budget();
    double time = budget.estimatedTimeToRelief();
    Unit unit = Dimension.TIME.unit(units);
    return new AnswerLine(
        "relief",
        "Time to relief, estimate",
        unit.brief(time, 2),
        "(stratified "
            + Numbers.brief(unit.fromSi(budget.stratifiedTimeToRelief()), 2)
            + ", mixed "
            + unit.brief(budget.mixedTimeToRelief(), 2)
            + ")",
        hasMargin(),
        () ->
            result
                .expectedRange()
                .estimatedTimeToRelief()
                .map(bounds -> range(time, bounds, Dimension.TIME))
                .orElse(""));
  }

  private AnswerLine stage(int index) {
    Stage stage = result.budget().stages().get(index);
    boolean calculated =
        stage.cooling() == Stage.Cooling.COOLER || stage.cooling() == Stage.Cooling.VAPOUR;
    Supplier<String> ranges =
        () -> {
          Bounds load = result.expectedRange().stageLoad(stage.row()).orElseThrow();
          return Stream.of(
                  range(stage.total(), load, Dimension.POWER),
                  calculated ? temperatureRange(stage) : "")
              .filter(text -> !text.isEmpty())
              .collect(Collectors.joining(" at "));
        };
    return new AnswerLine(
        index == 0 ? "heatFlow" : "stage" + index,
        "Load on " + DesignLabels.name(result.stack().rows().get(stage.row() - 1)),
        UnitPrefixes.format(Dimension.POWER, stage.total(), units, digits)
            + " at "
            + size(stage.temperature(), Dimension.TEMPERATURE),
        switch (stage.cooling()) {
          case COOLER -> "with a cooler";
          case VAPOUR -> "with vapour cooling";
          case CRYOGEN, FIXED, NONE -> "";
        },
        hasMargin(),
        ranges);
  }

  /** A heat input fixes the heat, so the answer is the temperature that it leads to. */
  private AnswerLine wallTemperature() {
    Stage wall = result.budget().stages().get(0);
    return new AnswerLine(
        "temperature",
        "Temperature of " + DesignLabels.name(result.stack().rows().get(0)),
        size(wall.temperature(), Dimension.TEMPERATURE),
        "",
        false,
        () -> temperatureRange(wall));
  }

  private String temperatureRange(Stage stage) {
    Bounds bounds = result.expectedRange().stageTemperature(stage.row()).orElseThrow();
    return range(stage.temperature(), bounds, Dimension.TEMPERATURE);
  }

  private boolean hasMargin() {
    return margin(result.budget()) > 0;
  }

  private static String direction(double heat, String target) {
    return (heat < 0 ? "out of " : "into ") + target;
  }

  private String range(double value, Bounds bounds, Dimension dimension) {
    return DisplayedRange.of(value, bounds, dimension).textBeside(value, units);
  }

  private String size(double si, Dimension dimension) {
    return UnitPrefixes.format(dimension, Math.abs(si), units, digits);
  }

  private String rate(double si, Dimension dimension) {
    return dimension.format(si, units, RATE_DIGITS);
  }
}
