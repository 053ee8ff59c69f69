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

  private final double area;
  private final List<Bridge> bridges;
  private final Map<Integer, Coefficient> coolers;
  private final Map<Integer, Double> vapourCooled;
  private final Vapour vapour;

  private Fittings(Builder from) {
    area = from.area;
    bridges = List.copyOf(from.bridges);
    coolers = copy(from.coolers);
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

  /** The curve of each cooler by its row, from the inside out. */
  public Map<Integer, Coefficient> coolers() {
    return coolers;
  }

  /** The effectiveness of each vapour-cooled screen by its row, from the inside out. */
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

  /** Returns a copy without the cooler of the given row. */
  Fittings withoutCooler(int row) {
    if (!coolers.containsKey(row)) {
      return this;
    }
    Builder rest = new Builder(area);
    rest.bridges.addAll(bridges);
    rest.coolers.putAll(coolers);
    rest.coolers.remove(row);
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
        && vapourCooled.equals(that.vapourCooled)
        && Objects.equals(vapour, that.vapour);
  }

  @Override
  public int hashCode() {
    return Objects.hash(area, bridges, coolers, vapourCooled, vapour);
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
     * Puts a cooler on the inner wall or a screen, which must have no fixed temperature.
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
      coolers.put(row, lift);
      return this;
    }

    /** Cools a screen, which must have no fixed temperature, with an effectiveness of 0 to 1. */
    public Builder vapourCooled(int row, double effectiveness) {
      try {
        Require.between("effectiveness", effectiveness, 0, 1);
      } catch (InputException e) {
        throw e.at(Place.ofRow(row));
      }
      vapourCooled.put(row, effectiveness);
      return this;
    }

    /** Sets the vapour that the cryogen vents. Vapour-cooled screens and necks need it. */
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
