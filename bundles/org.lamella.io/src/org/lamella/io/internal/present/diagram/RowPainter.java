package org.lamella.io.internal.present.diagram;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stage;
import org.lamella.io.internal.present.chart.AxisInterval;
import org.lamella.io.internal.present.chart.Palette;
import org.lamella.io.internal.present.result.DesignLabels;
import org.lamella.model.ShapeKind;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.property.Kind;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Blanket;
import org.lamella.solver.Layer;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Place;

/** Paints each row of the stack as a band in the vessel's section, with its label on the right. */
final class RowPainter {
  /** The gap in pixels between the vessel and the labels. */
  static final double LEADER = 30;

  private static final int MOST_MEASURED = 30;

  /** The least distance between the lines of a pattern. */
  private static final double PATTERN_SPACING = 3;

  private final DiagramCanvas canvas;
  private final Palette palette;
  private final Result result;
  private final List<Row> rows;
  private final UnitSystem units;

  RowPainter(DiagramCanvas canvas, Result result, UnitSystem units) {
    this.canvas = canvas;
    this.result = result;
    this.units = units;
    palette = canvas.palette;
    rows = result.stack().rows();
  }

  double labelWidth() {
    return labelled(MOST_MEASURED).stream()
        .mapToDouble(row -> Callouts.width(row.title(), detail(row)))
        .max()
        .orElse(0);
  }

  /**
   * Paints from the outside in, each row over the previous one. Rows too thin to see are skipped.
   */
  void paint(ParallelSurfaces surfaces, RowOffsets offsets) {
    double painted = Double.POSITIVE_INFINITY;
    for (int number = rows.size(); number >= 1; number--) {
      Row row = rows.get(number - 1);
      double outer = offsets.at(number, 1);
      if (painted - outer >= PATTERN_SPACING / 2 || number == 1) {
        painted = outer;
        Shape area = surfaces.within(outer);
        canvas.fill(area, colour(row));
        pattern(row, surfaces, new AxisInterval(offsets.at(number, 0), outer));
        canvas.addHitArea(area, PartPlaces.of(row), readout(row));
      }
    }
    canvas.fill(surfaces.within(0), palette.background);
    for (Row row : rows) {
      if (canvas.isSelected(PartPlaces.of(row))) {
        canvas.line(surfaces.at(offsets.at(row.number(), 0)), palette.accent(), 1.6);
        canvas.line(surfaces.at(offsets.at(row.number(), 1)), palette.accent(), 1.6);
      }
    }
  }

  private Color colour(Row row) {
    return switch (row.kind()) {
      case WALL -> palette.muted;
      case SCREEN ->
          result.budget().stage(row.number()).isPresent()
              ? palette.heat(StageHeatFlows.COOLING)
              : palette.frame();
      case AMBIENT, GAP, BLANKET, MEDIUM, SOLID, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD ->
          palette.zone(row.kind().key(), 2);
    };
  }

  /**
   * Draws lines for a blanket's reflectors or dots for a powder, and an edge that separates similar
   * rows.
   */
  private void pattern(Row row, ParallelSurfaces surfaces, AxisInterval band) {
    if (row.kind().takesLoads() || band.length() < PATTERN_SPACING) {
      return;
    }
    canvas.line(surfaces.at(band.to()), palette.frame(), 1);
    int room = (int) (band.length() / PATTERN_SPACING) - 1;
    int screens = layer(row) instanceof Blanket blanket ? Math.min(room, blanket.count()) : 0;
    for (int i = 1; i <= screens; i++) {
      Color colour = Palette.translucent(palette.accent(), 0.55);
      canvas.line(surfaces.at(band.at(i / (screens + 1.0))), colour, 0.7);
    }
    int grains = row.kind() == Kind.MEDIUM ? room / 2 : 0;
    for (int i = 1; i <= grains; i++) {
      Color colour = Palette.translucent(palette.muted, 0.6);
      canvas.line(surfaces.at(band.at(i / (grains + 1.0))), colour, 1.2, 1.2f, 5 + i % 3);
    }
  }

  /** Labels as many rows as the column holds, the outermost on top. */
  void label(ParallelSurfaces surfaces, RowOffsets offsets, AxisInterval column, double edge) {
    List<Row> shown = labelled(Callouts.room(column));
    Rectangle2D drawing = surfaces.within(offsets.depth()).getBounds2D();
    double[] wanted = new double[shown.size()];
    Arrays.setAll(
        wanted, i -> surfaces.rightOf(middle(shown.get(i), offsets), drawing.getCenterY()).getY());
    double[] heights = Callouts.spread(wanted, column);
    double x = drawing.getMaxX() + LEADER - 4;
    for (int i = 0; i < heights.length; i++) {
      Row row = shown.get(i);
      Place place = PartPlaces.of(row);
      Point2D part = surfaces.rightOf(middle(row, offsets), heights[i]);
      Point2D end = new Point2D.Double(x, heights[i]);
      Callouts.leader(canvas, place, part, new Point2D.Double(x - 6, heights[i]), end);
      canvas.dot(part, 2.2, palette.ink);
      Rectangle2D words = Callouts.draw(canvas, row.title(), detail(row), place, end, edge - x - 3);
      canvas.addHitArea(words, place, readout(row));
    }
  }

  private static double middle(Row row, RowOffsets offsets) {
    return offsets.at(row.number(), 0.5);
  }

  /**
   * Chooses the rows to label. The selected row, the boundaries and the stages have priority, and
   * gaps come last.
   */
  private List<Row> labelled(int most) {
    Set<Integer> stages = new HashSet<>(result.stack().stageRows());
    return rows.stream()
        .sorted(
            Comparator.comparing((Row row) -> !canvas.isSelected(PartPlaces.of(row)))
                .thenComparing(row -> row.number() != 1 && row.number() != rows.size())
                .thenComparing(row -> !stages.contains(row.number()))
                .thenComparing(row -> row.kind() == Kind.GAP))
        .limit(most)
        .sorted(Comparator.comparingInt(row -> -row.number()))
        .toList();
  }

  private Layer layer(Row row) {
    return result.stack().problem().layers().get(row.number() - 1);
  }

  private String detail(Row row) {
    if (!row.kind().takesLoads()) {
      return DesignLabels.extent(layer(row), units);
    }
    LayerResult solved = result.solution().layer(row.number());
    StringJoiner words = new StringJoiner(", ");
    if (!Double.isNaN(solved.temperature())) {
      words.add(degrees(solved.temperature()));
    }
    double diameter = result.stack().body().diameter() + 2 * solved.innerPosition();
    if (row.number() > 1 && diameter > 0 && result.stack().body().shape() != ShapeKind.PLANE) {
      words.add("Ø " + DesignLabels.size(diameter, units));
    }
    return words.toString();
  }

  private List<String> readout(Row row) {
    List<String> lines = new ArrayList<>(List.of("Row " + row.number() + ": " + row.title()));
    lines.add(row.material().isBlank() ? "" : DesignLabels.material(row.material()));
    lines.add(detail(row));
    LayerResult solved = result.solution().layer(row.number());
    if (!row.kind().takesLoads()
        && !Double.isNaN(solved.innerTemperature() + solved.outerTemperature())) {
      lines.add(degrees(solved.innerTemperature()) + " to " + degrees(solved.outerTemperature()));
    }
    for (Stage stage : result.budget().stage(row.number()).stream().toList()) {
      lines.add(
          DesignLabels.heatRemovalLabel(result, stage)
              + ": "
              + UnitPrefixes.format(Dimension.POWER, Math.abs(stage.total()), units, 3));
    }
    lines.removeIf(String::isEmpty);
    return lines;
  }

  private String degrees(double kelvin) {
    return Dimension.TEMPERATURE.unit(units).brief(kelvin, 4);
  }
}
