package org.lamella.io.internal.present.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import org.lamella.solver.Place;

/** Converts pixel positions in a painted chart back to data values. */
record PaintedChart(ChartModel scene, ChartPainter.PlotArea layout) implements PaintedPicture {
  /** How close the pointer must come to a shield to hit it, in pixels. */
  private static final double HIT_DISTANCE = 4;

  @Override
  public Rectangle2D area() {
    return layout.area();
  }

  @Override
  public List<String> readout(double x, double y) {
    return scene.readout(scene.drawing().x().value(evenAt(x)), reach());
  }

  @Override
  public Optional<Place> placeAt(double x, double y) {
    int row = area().contains(x, y) ? rowAt(x) : 0;
    return row == 0 ? Optional.empty() : Optional.of(Place.ofRow(row));
  }

  @Override
  public double shareAt(double x) {
    return Math.max(0, Math.min(1, layout.whole().share(evenAt(x))));
  }

  @Override
  public int rowAt(double x) {
    return scene.rowAt(scene.drawing().x().value(evenAt(x)), reach());
  }

  private double evenAt(double x) {
    return layout.shown().at((x - area().getX()) / area().getWidth());
  }

  private double reach() {
    return HIT_DISTANCE * layout.shown().length() / area().getWidth();
  }
}
