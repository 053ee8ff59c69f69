package org.lamella.io.internal.present.diagram;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.lamella.core.Result;
import org.lamella.core.Stage;
import org.lamella.io.internal.present.chart.ChartText;
import org.lamella.io.internal.present.chart.Palette;
import org.lamella.io.internal.present.diagram.StageHeatFlows.Flow;
import org.lamella.model.internal.value.UnitPrefixes;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

/**
 * A Sankey diagram of each stage's heat balance, outermost first. Heat enters from the left and
 * leaves to the right, in bands whose widths are proportional to it. Each stage has its own scale,
 * because a shield often takes a hundred times the load of the wall inside it.
 */
public final class HeatDiagram implements DiagramContent {
  private static final int MOST_STAGES = 6;
  private static final double HEADING = 26;
  private static final double BETWEEN_STAGES = 12;
  private static final double BETWEEN_BANDS = 5;
  private static final double LABEL = 16;
  private static final double BAR = 10;
  private static final double GAP = 7;
  private static final double WIDEST_LABEL = 300;

  /** The limits in pixels on the combined width of a stage's bands. */
  private static final double MIN_BANDS_WIDTH = 24;

  private static final double USUAL_BANDS_WIDTH = 80;
  private static final double MAX_BANDS_WIDTH = 200;

  private final List<StageHeatFlows> balances = new ArrayList<>();
  private final UnitSystem units;
  private final String footnote;

  /** Creates the diagram of a result. If there are too many stages, it shows the innermost ones. */
  public HeatDiagram(Result result, UnitSystem units) {
    this.units = units;
    List<Stage> stages = result.budget().stages();
    for (Stage stage : stages.subList(0, Math.min(MOST_STAGES, stages.size()))) {
      balances.add(0, StageHeatFlows.of(result, stage, units));
    }
    String some = "The innermost " + MOST_STAGES + " of " + stages.size() + " stages. ";
    footnote =
        stages.size() == 1
            ? ""
            : (stages.size() > MOST_STAGES ? some : "") + "Each stage is drawn to its own scale.";
  }

  @Override
  public int height() {
    return (int) Math.ceil(heightWith(USUAL_BANDS_WIDTH));
  }

  @Override
  public int leastHeight() {
    return (int) Math.ceil(heightWith(MIN_BANDS_WIDTH));
  }

  private double heightWith(double thickness) {
    double height = 2 * DiagramCanvas.MARGIN + (footnote.isEmpty() ? 0 : LABEL) - BETWEEN_STAGES;
    for (StageHeatFlows balance : balances) {
      height += HEADING + depth(balance, thickness) + BETWEEN_STAGES;
    }
    return height;
  }

  private static double depth(StageHeatFlows balance, double thickness) {
    double scale = scale(balance, thickness);
    return Math.max(depth(balance.in(), scale), depth(balance.out(), scale));
  }

  private static double depth(List<Flow> flows, double scale) {
    return flows.stream().mapToDouble(flow -> slot(flow, scale)).sum();
  }

  private static double scale(StageHeatFlows balance, double thickness) {
    return balance.heat() > Double.MIN_NORMAL * MAX_BANDS_WIDTH ? thickness / balance.heat() : 0;
  }

  private static double slot(Flow flow, double scale) {
    double label = flow.note().isEmpty() ? LABEL : LABEL + ChartText.LINE;
    return Math.max(label, flow.heat() * scale) + BETWEEN_BANDS;
  }

  @Override
  public void draw(DiagramCanvas canvas, double width, double height) {
    double thickness = MAX_BANDS_WIDTH;
    while (thickness > MIN_BANDS_WIDTH && heightWith(thickness) > height) {
      thickness -= 2;
    }
    double top = DiagramCanvas.MARGIN + Math.max(0, (height - heightWith(thickness)) / 3);
    double left = labelWidth(StageHeatFlows::in);
    double right = labelWidth(StageHeatFlows::out);
    double reach = Math.max(0.12 * width, Math.min(0.22 * width, (width - left - right) / 2));
    double spare = width - 2 * reach - left - right;
    // Put the bar as near to the middle as the labels allow.
    double centre =
        spare >= 0
            ? Math.max(left + reach, Math.min(width - right - reach, width / 2))
            : reach + left + spare * left / (left + right);
    for (StageHeatFlows balance : balances) {
      heading(canvas, balance, width, centre, top);
      double depth = depth(balance, thickness);
      double middle = top + HEADING + depth / 2;
      double scale = scale(balance, thickness);
      bands(
          canvas, balance.in(), new Side(centre, centre - reach, 0, middle, scale), balance.heat());
      bands(
          canvas,
          balance.out(),
          new Side(centre, centre + reach, width, middle, scale),
          balance.heat());
      double half = balance.heat() * scale / 2 + 3;
      Rectangle2D bar = new Rectangle2D.Double(centre - BAR / 2, middle - half, BAR, 2 * half);
      boolean selected = canvas.isSelected(balance.place());
      canvas.fill(bar, selected ? canvas.palette.accent() : canvas.palette.ink);
      canvas.addHitArea(bar, balance.place(), List.of(balance.name(), balance.state()));
      top += HEADING + depth + BETWEEN_STAGES;
    }
    canvas.text(footnote, ChartText.SMALL, canvas.palette.muted, centre, top + 2, 0.5);
  }

  /** The width that the labels on one side need, including margins. */
  private double labelWidth(Function<StageHeatFlows, List<Flow>> side) {
    double widest = 0;
    for (Flow flow : balances.stream().map(side).flatMap(List::stream).toList()) {
      double number = ChartText.width(heat(flow), ChartText.BOLD) + GAP;
      double name = ChartText.width(ChartText.clean(flow.name()), ChartText.BOLD);
      widest =
          Math.max(widest, Math.max(number + name, ChartText.width(flow.note(), ChartText.SMALL)));
    }
    return Math.min(WIDEST_LABEL, widest) + GAP + DiagramCanvas.MARGIN + 1;
  }

  private String heat(Flow flow) {
    return UnitPrefixes.format(Dimension.POWER, flow.heat(), units, 3);
  }

  private static void heading(
      DiagramCanvas canvas, StageHeatFlows balance, double width, double centre, double top) {
    Palette palette = canvas.palette;
    String text =
        ChartText.fit(balance.name(), ChartText.BOLD, 0.4 * width) + ", " + balance.state();
    Color colour = canvas.isSelected(balance.place()) ? palette.accent() : palette.ink;
    Rectangle2D words = canvas.text(text, ChartText.BOLD, colour, centre, top + 14, 0.5);
    double y = Math.round(top + 10) + 0.5;
    canvas.line(
        new Line2D.Double(DiagramCanvas.MARGIN, y, words.getX() - 10, y), palette.grid(), 1);
    canvas.line(
        new Line2D.Double(words.getMaxX() + 10, y, width - DiagramCanvas.MARGIN, y),
        palette.grid(),
        1);
    canvas.addHitArea(words, balance.place(), List.of());
  }

  /**
   * The left or right half of a stage.
   *
   * @param far the x at which the bands meet their labels
   * @param edge the x of the canvas's edge
   * @param scale in pixels per W
   */
  private record Side(double centre, double far, double edge, double middle, double scale) {
    /** −1 for the left half and +1 for the right half. */
    double sign() {
      return Math.signum(far - centre);
    }

    double near() {
      return centre + sign() * BAR / 2;
    }
  }

  private void bands(DiagramCanvas canvas, List<Flow> flows, Side side, double whole) {
    double atBar = side.middle - whole * side.scale / 2;
    double slotTop = side.middle - depth(flows, side.scale) / 2;
    for (Flow flow : flows) {
      double thick = flow.heat() * side.scale;
      double slot = slot(flow, side.scale);
      double y = slotTop + slot / 2;
      Path2D band = band(side, atBar + thick / 2, y, Math.max(1, thick));
      Color colour = canvas.palette.heat(flow.kind());
      canvas.fill(band, Palette.translucent(colour, canvas.isSelected(flow.place()) ? 0.95 : 0.62));
      String heat = heat(flow);
      List<String> lines = new ArrayList<>(List.of(flow.name(), heat));
      if (whole > 0) {
        String share = Dimension.PERCENTAGE.format(flow.heat() / whole, units, 3);
        lines.add(share + " of all that " + (side.sign() < 0 ? "comes in" : "goes out"));
      }
      canvas.addHitArea(band, flow.place(), lines);
      canvas.addHitArea(label(canvas, flow, heat, side, y), flow.place(), lines);
      atBar += thick;
      slotTop += slot;
    }
  }

  /**
   * The shape of a band between the bar and its label. An inflow starts with a notch, and an
   * outflow ends in an arrow tip.
   */
  private static Path2D band(Side side, double nearY, double farY, double thick) {
    double half = thick / 2;
    double point = Math.min(9, half);
    double far = side.far() - (side.sign() > 0 ? point : 0);
    double bend = (side.near() + far) / 2;
    Path2D band = new Path2D.Double();
    band.moveTo(side.near(), nearY - half);
    band.curveTo(bend, nearY - half, bend, farY - half, far, farY - half);
    band.lineTo(far + point, farY);
    band.lineTo(far, farY + half);
    band.curveTo(bend, farY + half, bend, nearY + half, side.near(), nearY + half);
    band.closePath();
    return band;
  }

  /** Draws the heat flow next to the band, and its name further out. */
  private static Rectangle2D label(
      DiagramCanvas canvas, Flow flow, String heat, Side side, double middle) {
    double x = side.far() + GAP * side.sign();
    double alignment = side.sign() < 0 ? 1 : 0;
    double room = Math.abs(side.edge - x) - DiagramCanvas.MARGIN;
    double y = middle + 4 - (flow.note().isEmpty() ? 0 : ChartText.LINE / 2.0);
    Rectangle2D number = canvas.text(heat, ChartText.BOLD, canvas.palette.ink, x, y, alignment);
    double taken = number.getWidth() + GAP;
    String note = ChartText.fit(flow.note(), ChartText.SMALL, room);
    canvas.text(note, ChartText.SMALL, canvas.palette.muted, x, y + ChartText.LINE, alignment);
    return number.createUnion(
        canvas.name(
            flow.name(), flow.place(), room - taken, x + side.sign() * taken, y, alignment));
  }
}
