package org.lamella.io.internal.present.diagram;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.lamella.core.LoadFlow;
import org.lamella.core.Result;
import org.lamella.io.internal.present.chart.AxisInterval;
import org.lamella.io.internal.present.chart.Palette;
import org.lamella.io.internal.present.result.DesignLabels;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.property.Kind;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;

/**
 * Paints each load as a symbol between the rows that it connects. The model does not store where
 * loads are, so they are spaced evenly.
 */
final class LoadPainter {
  private static final int MAX_LOADS = 10;
  private static final int MAX_LOADS_ABOVE = 5;
  private static final double LEADER = 26;

  /**
   * How far a support that starts at a fixed temperature projects beyond the last row, in pixels.
   */
  private static final double OVERHANG = 10;

  private final DiagramCanvas canvas;
  private final Result result;
  private final List<LoadFlow> loads;
  private final UnitSystem units;
  private int leftOut;

  LoadPainter(DiagramCanvas canvas, Result result, UnitSystem units) {
    this.canvas = canvas;
    this.result = result;
    this.units = units;
    loads = result.budget().loads();
  }

  /** The height needed for labels above a plane wall or a horizontal pipe. */
  static double heightAbove(Result result) {
    int count = Math.min(MAX_LOADS_ABOVE, result.budget().loads().size());
    return count == 0 ? 0 : count * Callouts.PITCH + OVERHANG;
  }

  /** The width needed for labels on the left of a closed vessel. */
  double labelWidth() {
    return shown(MAX_LOADS).stream()
        .mapToDouble(load -> Callouts.width(name(load), heat(load)) + LEADER)
        .max()
        .orElse(0);
  }

  /** A sentence about the loads that did not fit, or an empty string. Call it after painting. */
  String leftOut() {
    return leftOut == 0 ? "" : "Not shown: " + Numbers.counted(leftOut, "smaller load") + ".";
  }

  void paint(ParallelSurfaces surfaces, RowOffsets offsets, AxisInterval column) {
    List<LoadFlow> shown =
        shown(surfaces.isOpen() ? MAX_LOADS_ABOVE : Math.min(MAX_LOADS, Callouts.room(column)));
    leftOut = loads.size() - shown.size();
    int count = shown.size();
    double[] wanted = new double[count];
    Arrays.setAll(wanted, i -> surfaces.across(offsets.depth(), (i + 0.5) / count).getY());
    double[] heights = Callouts.spread(wanted, column);
    Rectangle2D drawing = surfaces.within(offsets.depth()).getBounds2D();
    for (int i = 0; i < count; i++) {
      LoadFlow load = shown.get(i);
      Place place = PartPlaces.of(load);
      double along = (i + 0.5) / count;
      Point2D inner = surfaces.across(offsets.at(load.innerRow(), 0.5), along);
      Point2D outer = surfaces.across(outerEnd(load, offsets), along);
      Point2D end;
      Point2D bend;
      if (surfaces.isOpen()) {
        // Step the labels down to the left, so that none crosses another's leader line.
        bend =
            new Point2D.Double(
                outer.getX(), drawing.getY() - OVERHANG - (count - i - 0.5) * Callouts.PITCH);
        end = new Point2D.Double(bend.getX() - 6, bend.getY());
      } else {
        end = new Point2D.Double(drawing.getX() - LEADER + 4, heights[i]);
        bend = new Point2D.Double(Math.min(outer.getX(), end.getX() + 12), heights[i]);
      }
      Callouts.leader(canvas, place, outer, bend, end);
      drawSymbol(load, inner, outer);
      List<String> lines = List.of(name(load), ends(load), heat(load));
      BasicStroke reach = new BasicStroke(10, BasicStroke.CAP_SQUARE, BasicStroke.JOIN_MITER);
      canvas.addHitArea(reach.createStrokedShape(new Line2D.Double(inner, outer)), place, lines);
      double room = DiagramCanvas.MARGIN + 3 - end.getX();
      canvas.addHitArea(
          Callouts.draw(canvas, name(load), heat(load), place, end, room), place, lines);
    }
  }

  private static double outerEnd(LoadFlow load, RowOffsets offsets) {
    if (load.kind() == Kind.FIXED_LOAD) {
      return offsets.at(load.innerRow(), 0.5) + 1;
    }
    return load.outerRow() == 0 ? offsets.depth() + OVERHANG : offsets.at(load.outerRow(), 0.5);
  }

  private void drawSymbol(LoadFlow load, Point2D inner, Point2D outer) {
    Color colour = canvas.palette.heat(load.kind().key());
    Line2D line = new Line2D.Double(inner, outer);
    if (canvas.isSelected(PartPlaces.of(load))) {
      BasicStroke halo = new BasicStroke(16, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
      canvas.fill(
          halo.createStrokedShape(line), Palette.translucent(canvas.palette.accent(), 0.45));
    }
    switch (load.kind()) {
      case STRUT -> {
        boolean neck = DesignLabels.losesHeat(load);
        canvas.line(line, colour, neck ? 10 : 5);
        if (neck) {
          canvas.line(line, canvas.palette.liquid(), 5);
        }
      }
      case APERTURE -> {
        canvas.line(line, canvas.palette.background, 9);
        canvas.line(line, colour, 1.6);
        boolean inward = load.innerHeat() >= 0;
        canvas.arrowhead(inward ? outer : inner, inward ? inner : outer, 8, colour);
      }
      case LEAD -> {
        canvas.line(line, colour, 6);
        canvas.line(line, canvas.palette.background, 2);
      }
      case SEAM -> canvas.line(line, colour, 6, 2, 2);
      case FIXED_LOAD -> canvas.dot(inner, 5, colour);
      case WALL, AMBIENT, SCREEN, GAP, BLANKET, MEDIUM, SOLID ->
          throw new IllegalArgumentException("A layer is no load.");
    }
  }

  /**
   * Chooses the selected load and the largest others, and orders them outermost first like the row
   * labels.
   */
  private List<LoadFlow> shown(int most) {
    return IntStream.range(0, loads.size())
        .boxed()
        .sorted(
            Comparator.comparing((Integer i) -> !canvas.isSelected(PartPlaces.of(loads.get(i))))
                .thenComparingDouble(i -> -Math.abs(loads.get(i).innerHeat())))
        .limit(most)
        .sorted()
        .map(loads::get)
        .sorted(Comparator.comparingInt(load -> -load.innerRow()))
        .toList();
  }

  private static String name(LoadFlow load) {
    // Supports at a spacing along a pipe need not come to a whole number.
    long whole = Math.round(load.count());
    if (Math.abs(load.count() - whole) > 1e-9 * whole) {
      return load.title()
          + " (about "
          + Numbers.brief(load.count(), whole < 10 ? 2 : Long.toString(whole).length())
          + ")";
    }
    return (whole == 1 ? "" : whole + " × ") + load.title();
  }

  private String heat(LoadFlow load) {
    return UnitPrefixes.format(Dimension.POWER, Math.abs(load.innerHeat()), units, 3)
        + (load.innerHeat() < 0 ? " outward" : "");
  }

  private String ends(LoadFlow load) {
    String source = DesignLabels.source(result.stack(), load, units);
    return (source.isEmpty() ? "Into " : "From " + source + " to ")
        + DesignLabels.name(result.stack().rows().get(load.innerRow() - 1));
  }
}
