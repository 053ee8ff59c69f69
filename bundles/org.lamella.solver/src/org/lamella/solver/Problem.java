package org.lamella.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.lamella.solver.internal.Layers;

/**
 * A stack to solve, in SI. Immutable. A layer's row is its index + 1.
 *
 * @param geometry its shape
 * @param layers from the inner boundary to the outer: a {@link Wall}, any other layers, and a wall
 *     or an {@link Ambient}
 * @param fittings its size, loads and cooling. Since 1.1
 */
public record Problem(Geometry geometry, List<Layer> layers, Fittings fittings) {
  /** The most foils, and the most rows, that a stack may have. */
  public static final int MAX_SCREENS = 100_000;

  /**
   * Checks the order of the rows.
   *
   * @throws InputException if they are out of order or too many, or none fixes a temperature, or a
   *     fitting does not suit its row
   */
  public Problem {
    Objects.requireNonNull(geometry);
    layers = List.copyOf(layers);
    int last = layers.size() - 1;
    if (last < 1 || !(layers.get(0) instanceof Wall)) {
      throw new InputException(
          Place.ofRow(1), "A stack starts with a wall and has two boundaries.", "");
    }
    long screens = 0;
    boolean anchored = false;
    for (int i = 0; i <= last; i++) {
      Layer layer = layers.get(i);
      boolean boundary = layer instanceof Wall || layer instanceof Ambient;
      if (i > 0 && boundary != (i == last)) {
        throw new InputException(
            Place.ofRow(i + 1),
            boundary
                ? "A wall or an ambient can only be the first or the last row."
                : "The last row is not a boundary.",
            "End the stack with one wall or ambient.");
      }
      screens +=
          switch (layer.type()) {
            case BLANKET -> ((Blanket) layer).count();
            case SCREEN -> 1;
            case WALL, AMBIENT, GAP, MEDIUM, SOLID -> 0;
          };
      anchored |= !Double.isNaN(Layers.fixedTemperature(layer));
    }
    if (screens > MAX_SCREENS || last >= MAX_SCREENS) {
      throw new InputException(
          Place.NOWHERE, "A stack may have at most 100,000 reflectors and 100,000 rows.", "");
    }
    if (!anchored) {
      throw new InputException(
          Place.NOWHERE, "No row fixes a temperature.", "Give a wall a temperature.");
    }
    if (!fittings.isEmpty()) {
      FittingRules.check(layers, fittings);
    }
  }

  /** A stack with no loads and no cooling. */
  public Problem(Geometry geometry, List<Layer> layers) {
    this(geometry, layers, Fittings.NONE);
  }

  /** A plane stack. */
  public static Problem plane(Layer... layers) {
    return new Problem(Geometry.PLANE, List.of(layers));
  }

  /** The first row. */
  public Wall innerWall() {
    return (Wall) layers.get(0);
  }

  /** The last row: a {@link Wall} or an {@link Ambient}. */
  public Layer outerBoundary() {
    return layers.get(layers.size() - 1);
  }

  /** The fixed temperature of the inner wall in K; NaN if it has a heat input. */
  public double innerTemperature() {
    return Layers.fixedTemperature(innerWall());
  }

  /** The fixed temperature of the outer boundary in K; NaN if it has a heat input. */
  public double outerTemperature() {
    return Layers.fixedTemperature(outerBoundary());
  }

  /** The thickness of the whole stack in m. */
  public double thickness() {
    double sum = 0;
    for (int i = 0; i < layers.size(); i++) {
      sum += layers.get(i).thickness();
    }
    return sum;
  }

  /**
   * The same stack with fixed boundary temperatures in K. A cooler on the inner wall is removed.
   */
  public Problem withTemperatures(double inner, double outer) {
    List<Layer> rows = new ArrayList<>(layers);
    rows.set(0, new Wall(Condition.fixed(inner), innerWall().emissivity()));
    rows.set(
        rows.size() - 1,
        outerBoundary() instanceof Ambient ambient
            ? new Ambient(outer, ambient.convection(), ambient.air())
            : new Wall(Condition.fixed(outer), ((Wall) outerBoundary()).emissivity()));
    return new Problem(geometry, rows, fittings.withoutCooler(1));
  }

  /** The same stack with one row, counted from 1, replaced. */
  public Problem withRow(int row, Layer layer) {
    List<Layer> rows = new ArrayList<>(layers);
    rows.set(row - 1, layer);
    return new Problem(geometry, rows, fittings);
  }

  /**
   * The same stack with other fittings.
   *
   * @since 1.1
   */
  public Problem with(Fittings newFittings) {
    return new Problem(geometry, layers, newFittings);
  }
}
