package org.lamella.io.chart;

/**
 * The part of a chart's horizontal axis that is in view. The vertical axis fits what is there.
 *
 * @param from the left end, as a share of the whole axis
 * @param to the right end, likewise
 * @noreference This is a helper for Lamella's own bundles. It keeps working, but is not for new
 *     use.
 */
public record Zoom(double from, double to) {
  /** The whole axis. */
  public static final Zoom NONE = new Zoom(0, 1);

  private static final double NARROWEST = 1e-7;

  /** Moves the ends into 0 to 1, keeping the width if it can. */
  public Zoom {
    if (!Double.isFinite(to - from)) {
      throw new IllegalArgumentException("A zoom needs finite ends: " + from + ", " + to);
    }
    double width = Math.max(NARROWEST, Math.min(1, Math.abs(to - from)));
    from = Math.max(0, Math.min(1 - width, Math.min(from, to)));
    to = from + width;
  }

  /**
   * A copy magnified by a factor about a fixed point, which is given as a fraction of the whole
   * axis.
   */
  public Zoom magnified(double factor, double about) {
    double limited = Math.min(factor, (to - from) / NARROWEST);
    double fixed = Math.max(from, Math.min(to, about));
    Zoom next = new Zoom(fixed - (fixed - from) / limited, fixed + (to - fixed) / limited);
    return next.to - next.from > 0.999 ? NONE : next;
  }

  /** A copy moved to the right by a fraction of its own width. */
  public Zoom panned(double widths) {
    return new Zoom(from + widths * (to - from), to + widths * (to - from));
  }
}
