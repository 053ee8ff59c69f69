package org.lamella.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The parts of a vessel besides its insulation layers: its size, the heat loads that bypass the
 * insulation, and its cooling. Rows are counted from 1. Immutable.
 *
 * @since 1.1
 */
public final class Fittings {
  /** One square metre of insulation with no loads and no cooling. */
  public static final Fittings NONE = builder(1).build();

  /**
   * A cooler whose two stages affect each other. The first stage is on the outer of its two rows.
   *
   * @since 1.2
   */
  public record TwoStageCooler(int firstStageRow, int secondStageRow, CapacityMap map) {}

  private final double area;
  private final List<Bridge> bridges;
  private final Map<Integer, Coefficient> coolers;
  private final List<TwoStageCooler> twoStageCoolers;
  private final Map<Integer, Double> vapourCooled;
  private final Vapour vapour;

  private Fittings(Builder from) {
    area = from.area;
    bridges = List.copyOf(from.bridges);
    coolers = copy(from.coolers);
    twoStageCoolers = List.copyOf(from.twoStageCoolers);
    vapourCooled = copy(from.vapourCooled);
    vapour = from.vapour;
  }

  /** Starts the fittings of a vessel whose inner wall has the given area in m². */
  public static Builder builder(double area) {
    Require.positive("area", area);
    return new Builder(area);
  }

  private static <T> Map<Integer, T> copy(SortedMap<Integer, T> byRow) {
    return byRow.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(byRow));
  }

  /** The area of the inner wall in m². */
  public double area() {
    return area;
  }

  /** The loads, in the order in which they were added. */
  public List<Bridge> bridges() {
    return bridges;
  }

  /**
   * The curve of each cooler by its row, from the inside out. A stage of a two-stage cooler is
   * listed with its {@link CapacityMap#curve}, but is solved with its map.
   */
  public Map<Integer, Coefficient> coolers() {
    return coolers;
  }

  /**
   * The coolers that have a capacity map.
   *
   * @since 1.2
   */
  public List<TwoStageCooler> twoStageCoolers() {
    return twoStageCoolers;
  }

  /** The effectiveness of each vapour-cooled shield by its row, from the inside out. */
  public Map<Integer, Double> vapourCooled() {
    return vapourCooled;
  }

  /** The vapour that the cryogen vents, if it is known. */
  public Optional<Vapour> vapour() {
    return Optional.ofNullable(vapour);
  }

  /** Whether there is no load and no cooling. */
  public boolean isEmpty() {
    return bridges.isEmpty() && coolers.isEmpty() && vapourCooled.isEmpty();
  }

  /**
   * Returns a copy without the cooler of the given row. If that is a second stage, the first stage
   * keeps its map, and reads it at the temperature that the row is given.
   */
  Fittings withoutCooler(int row) {
    if (!coolers.containsKey(row)) {
      return this;
    }
    Builder rest = new Builder(area);
    rest.bridges.addAll(bridges);
    rest.coolers.putAll(coolers);
    rest.coolers.remove(row);
    rest.twoStageCoolers.addAll(twoStageCoolers);
    rest.vapourCooled.putAll(vapourCooled);
    rest.vapour = vapour;
    return rest.build();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Fittings that
        && Double.compare(area, that.area) == 0
        && bridges.equals(that.bridges)
        && coolers.equals(that.coolers)
        && twoStageCoolers.equals(that.twoStageCoolers)
        && vapourCooled.equals(that.vapourCooled)
        && Objects.equals(vapour, that.vapour);
  }

  @Override
  public int hashCode() {
    return Objects.hash(area, bridges, coolers, twoStageCoolers, vapourCooled, vapour);
  }

  @Override
  public String toString() {
    return area + " m², " + bridges + ", coolers " + coolers + ", vapour " + vapourCooled;
  }

  /** Collects fittings. {@link Problem} checks them against its rows. */
  public static final class Builder {
    private final double area;
    private final List<Bridge> bridges = new ArrayList<>();
    private final SortedMap<Integer, Coefficient> coolers = new TreeMap<>();
    private final List<TwoStageCooler> twoStageCoolers = new ArrayList<>();
    private final SortedMap<Integer, Double> vapourCooled = new TreeMap<>();
    private Vapour vapour;

    private Builder(double area) {
      this.area = area;
    }

    /** Adds a load. */
    public Builder add(Bridge bridge) {
      bridges.add(Objects.requireNonNull(bridge));
      return this;
    }

    /**
     * Puts a cooler on the inner wall or a shield, which must have no fixed temperature.
     *
     * @param lift its cooling power in W, as a curve against temperature that never decreases
     */
    public Builder cooler(int row, Coefficient lift) {
      boolean rises = lift.axis() == Axis.TEMPERATURE && lift.min() >= 0 && lift.max() > lift.min();
      for (int i = 1; rises && i < lift.size(); i++) {
        rises = lift.y(i) >= lift.y(i - 1);
      }
      if (!rises) {
        throw new InputException(
            Place.ofRow(row).withField("cooler"),
            "A cooler needs a curve of cooling power that is never negative and rises with temperature.",
            "Give at least two points of its load curve.");
      }
      if (twoStageCoolers.stream()
          .anyMatch(c -> c.firstStageRow() == row || c.secondStageRow() == row)) {
        throw secondCooler(row);
      }
      coolers.put(row, lift);
      return this;
    }

    /**
     * Puts the first stage of a cooler on a shield, and its second stage on a row further in.
     *
     * @since 1.2
     */
    public Builder cooler(int firstStageRow, int secondStageRow, CapacityMap map) {
      if (firstStageRow <= secondStageRow) {
        throw new InputException(
            Place.ofRow(firstStageRow).withField("cooler"),
            "The first stage of a cooler must be outside its second stage.",
            "");
      }
      if (coolers.containsKey(firstStageRow) || coolers.containsKey(secondStageRow)) {
        throw secondCooler(coolers.containsKey(firstStageRow) ? firstStageRow : secondStageRow);
      }
      coolers.put(firstStageRow, map.curve(1));
      coolers.put(secondStageRow, map.curve(2));
      twoStageCoolers.add(new TwoStageCooler(firstStageRow, secondStageRow, map));
      return this;
    }

    private static InputException secondCooler(int row) {
      return new InputException(
          Place.ofRow(row).withField("cooler"), "This row already has a cooler.", "");
    }

    /** Cools a shield, which must have no fixed temperature, with an effectiveness of 0 to 1. */
    public Builder vapourCooled(int row, double effectiveness) {
      try {
        Require.between("effectiveness", effectiveness, 0, 1);
      } catch (InputException e) {
        throw e.at(Place.ofRow(row));
      }
      vapourCooled.put(row, effectiveness);
      return this;
    }

    /** Sets the vapour that the cryogen vents. Vapour-cooled shields and necks need it. */
    public Builder vapour(Vapour value) {
      vapour = Objects.requireNonNull(value);
      return this;
    }

    /** The finished fittings. */
    public Fittings build() {
      return new Fittings(this);
    }
  }
}
