package org.lamella.io.internal.present.chart;

/**
 * One data series in a panel, in the units of its axes. A NaN makes a gap.
 *
 * @param name the legend entry, or empty for none
 * @param colour a series number from 0, or one of the constants in {@link Palette}
 * @param base the lower edge of an area; for lines and markers, the same as y
 */
public record Trace(String name, Style style, int colour, double[] x, double[] y, double[] base) {
  /** How a trace is drawn. */
  public enum Style {
    LINE,
    DASHED,
    /** Broad and pale, so that it still shows under a line that agrees with it. */
    BROAD,
    DOTS,
    SQUARES,
    /** Larger marks, which tell lines apart. */
    DISCS,
    DIAMONDS,
    TRIANGLES,
    WEDGES,
    CROSSES,
    /** A translucent area. */
    BAND,
    /** A translucent area under a line, with no values of its own. */
    COLUMNS,
    /** A solid area. */
    FILL;

    boolean isArea() {
      return this == BAND || this == COLUMNS || this == FILL;
    }

    boolean isMark() {
      return !isArea() && this != LINE && this != DASHED && this != BROAD;
    }
  }

  /** A line or a set of marks. */
  public Trace(String name, Style style, int colour, double[] x, double[] y) {
    this(name, style, colour, x, y, y);
  }
}
