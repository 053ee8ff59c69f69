package org.lamella.io.internal.present.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.lamella.core.Budget;
import org.lamella.core.LoadFlow;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stage;
import org.lamella.io.internal.present.result.DesignLabels;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;

/**
 * The heat balance of one stage: the flows into it and out of it, largest first. The two sums are
 * equal.
 */
record StageHeatFlows(Place place, String name, String state, List<Flow> in, List<Flow> out) {
  private static final int MOST_FLOWS = 8;

  /**
   * One band of the heat diagram.
   *
   * @param kind the kind of its budget line, or {@link #COOLING}
   * @param note a second line for its label, which may be empty
   * @param heat in W, never negative
   */
  record Flow(String kind, String name, String note, double heat, Place place) {}

  /** The kind of the flow that a stage's cooler removes or its heater supplies. */
  static final String COOLING = "cooling";

  static StageHeatFlows of(Result result, Stage stage, UnitSystem units) {
    Row row = result.stack().rows().get(stage.row() - 1);
    Place place = PartPlaces.of(row);
    List<Flow> in = new ArrayList<>();
    List<Flow> out = new ArrayList<>();
    // The budget lists first the loads that end on this stage, then those that start on it.
    List<LoadFlow> loads = new ArrayList<>();
    result.budget().loads().stream().filter(l -> l.innerRow() == stage.row()).forEach(loads::add);
    int arriving = loads.size();
    result.budget().loads().stream()
        .filter(l -> l.outerRow() == stage.row() && l.kind() != Kind.LEAD)
        .forEach(loads::add);
    int next = 0;
    int side = 1;
    for (Budget.Line line : stage.lines()) {
      Place source = place;
      String note = "";
      if (line.kind().equals("insulation")) {
        source = PartPlaces.of(result.stack().rows().get(stage.row() - 1 + side));
        side = -1;
      } else if (line.kind().equals(Property.MARGIN.key())) {
        source = PartPlaces.ofVessel(Property.MARGIN);
      } else if (Kind.loads().stream().anyMatch(kind -> kind.key().equals(line.kind()))) {
        LoadFlow load = loads.get(next);
        source = PartPlaces.of(load);
        note = next++ < arriving ? vapourCoolingNote(load, units) : "";
      }
      Flow flow = new Flow(line.kind(), line.title(), note, Math.abs(line.heatFlow()), source);
      (line.heatFlow() < 0 ? out : in).add(flow);
    }
    in = sortedAndMerged(in);
    out = sortedAndMerged(out);
    String note = stage.row() == 1 ? boilOff(result.budget(), units) : "";
    (stage.total() < 0 ? in : out)
        .add(
            0,
            new Flow(
                COOLING,
                DesignLabels.heatRemovalLabel(result, stage),
                note,
                Math.abs(stage.total()),
                place));
    String state = Dimension.TEMPERATURE.unit(units).brief(stage.temperature(), 4);
    return new StageHeatFlows(
        place, DesignLabels.name(row), state, List.copyOf(in), List.copyOf(out));
  }

  /** The total inflow in W, which equals the total outflow. */
  double heat() {
    return in.stream().mapToDouble(Flow::heat).sum();
  }

  private static String vapourCoolingNote(LoadFlow load, UnitSystem units) {
    double taken = load.outerHeat() - load.innerHeat();
    return DesignLabels.losesHeat(load)
        ? "the vapour takes "
            + UnitPrefixes.format(Dimension.POWER, taken, units, 3)
            + " on the way"
        : "";
  }

  private static String boilOff(Budget budget, UnitSystem units) {
    return budget
        .boilOff()
        .map(
            rates ->
                Dimension.MASS_FLOW.format(rates.massRate(), units, 3)
                    + ", "
                    + Dimension.VOLUME_FLOW.format(rates.volumeRate(), units, 3))
        .orElse("");
  }

  /**
   * Sorts the flows with the largest first and the margin last. In a long list, the smallest are
   * merged into one.
   */
  private static List<Flow> sortedAndMerged(List<Flow> flows) {
    List<Flow> sorted = new ArrayList<>(flows);
    sorted.sort(
        Comparator.comparing((Flow flow) -> flow.kind.equals(Property.MARGIN.key()))
            .thenComparingDouble(flow -> -flow.heat));
    if (sorted.size() > MOST_FLOWS) {
      int end = sorted.size() - (sorted.get(sorted.size() - 1).kind.equals("margin") ? 1 : 0);
      List<Flow> rest = sorted.subList(MOST_FLOWS - 2, end);
      double sum = rest.stream().mapToDouble(Flow::heat).sum();
      Flow joined = new Flow("", rest.size() + " others", "", sum, Place.NOWHERE);
      rest.clear();
      rest.add(joined);
    }
    return sorted;
  }
}
