package org.lamella.io.internal.present.diagram;

import org.lamella.core.Row;
import org.lamella.core.Stack;
import org.lamella.model.property.Kind;

/**
 * The distance in pixels from the inner wall at which each row is drawn. Walls and shields have no
 * thickness in the model, so they get the width of a line. Thin layers are widened until they can
 * be seen.
 */
final class RowOffsets {
  private static final double WALL = 4;
  private static final double SCREEN = 3;
  private static final double AMBIENT = 9;
  private static final double MIN_WIDTH = 7;

  /** The average width that a layer needs so that its pattern shows and it can be clicked. */
  private static final double LEGIBLE_WIDTH = 15;

  private final double[] edges;
  private final boolean proportional;

  /** Shares the given depth in pixels among the layers. Walls and shields add to that depth. */
  RowOffsets(Stack stack, double depth) {
    int count = stack.rows().size();
    edges = new double[count + 1];
    double floor = Math.min(MIN_WIDTH, depth / 2 / Math.max(1, layers(stack)));
    double squeeze = linesDepth(stack) / lines(stack);
    double[] widths = new double[count];
    double excess = 0;
    double spare = 0;
    for (int i = 0; i < count; i++) {
      if (!stack.rows().get(i).kind().takesLoads()) {
        widths[i] =
            depth * stack.problem().layers().get(i).thickness() / stack.problem().thickness();
        widths[i] = Double.isFinite(widths[i]) ? widths[i] : 0;
        excess += Math.max(0, floor - widths[i]);
        spare += Math.max(0, widths[i] - floor);
      }
    }
    proportional = excess == 0;
    for (int i = 0; i < count; i++) {
      Kind kind = stack.rows().get(i).kind();
      double above = widths[i] > floor ? (widths[i] - floor) * (1 - excess / spare) : 0;
      edges[i + 1] = edges[i] + (kind.takesLoads() ? squeeze * line(kind) : floor + above);
    }
  }

  /** The depth in pixels that the layers need to be legible, whatever their true thickness. */
  static double legibleDepth(Stack stack) {
    return layers(stack) == 0 ? 0 : Math.min(80, LEGIBLE_WIDTH * (layers(stack) + 0.5));
  }

  /** The combined width in pixels of the walls, shields and ambient. */
  static double linesDepth(Stack stack) {
    return Math.min(36, lines(stack));
  }

  private static double lines(Stack stack) {
    return stack.rows().stream()
        .map(Row::kind)
        .filter(Kind::takesLoads)
        .mapToDouble(RowOffsets::line)
        .sum();
  }

  private static long layers(Stack stack) {
    return stack.rows().stream().filter(row -> !row.kind().takesLoads()).count();
  }

  private static double line(Kind kind) {
    return kind == Kind.WALL ? WALL : kind == Kind.SCREEN ? SCREEN : AMBIENT;
  }

  /** Whether the drawn thicknesses are proportional to the real ones. */
  boolean isProportional() {
    return proportional;
  }

  /**
   * The distance from the wall at a fraction of the way through a row. Rows are numbered from 1.
   */
  double at(int row, double share) {
    return edges[row - 1] + share * (edges[row] - edges[row - 1]);
  }

  double depth() {
    return edges[edges.length - 1];
  }
}
