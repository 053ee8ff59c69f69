package org.lamella.io.internal.present.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.StringJoiner;
import org.lamella.core.Body;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.io.internal.present.chart.AxisInterval;
import org.lamella.io.internal.present.chart.ChartText;
import org.lamella.io.internal.present.result.DesignLabels;
import org.lamella.model.ShapeKind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;
import org.lamella.solver.internal.text.Capitals;

/**
 * A sectional drawing of the vessel. Loads are labelled on the left or above, and rows on the
 * right.
 */
public final class VesselSection implements DiagramContent {
  private static final double CAPTION = 36;
  private static final double SPACE_BELOW = 30;
  private static final double PLANE_INSIDE = 26;

  /**
   * The largest fraction of the drawing's radius that the layers may fill. Thicker insulation is
   * drawn thinner than it is.
   */
  private static final double MAX_LAYER_FRACTION = 0.7;

  private final Result result;
  private final Stack stack;
  private final UnitSystem units;

  /** The outline of the vessel, or null for a flat wall. */
  private final VesselOutline outline;

  /** The positions of the surfaces and rows, and a remark about the scale, which may be empty. */
  private record Placement(ParallelSurfaces surfaces, RowOffsets offsets, String remark) {}

  /** The section of a solved design. */
  public VesselSection(Result result, UnitSystem units) {
    this.result = result;
    this.units = units;
    stack = result.stack();
    outline = stack.body().shape() == ShapeKind.PLANE ? null : VesselOutline.of(stack.body());
  }

  private boolean isOpen() {
    return outline == null || outline.isOpen();
  }

  private double above() {
    return isOpen() ? LoadPainter.heightAbove(result) : 0;
  }

  @Override
  public int height() {
    return (int) ((outline == null ? 300 : outline.upright() ? 500 : 400) + above());
  }

  @Override
  public int leastHeight() {
    return (int) (260 + above());
  }

  @Override
  public void draw(DiagramCanvas canvas, double width, double height) {
    RowPainter rows = new RowPainter(canvas, result, units);
    LoadPainter loads = new LoadPainter(canvas, result, units);
    double right = Math.min(0.3 * width, rows.labelWidth()) + RowPainter.LEADER;
    double left = isOpen() ? 0 : Math.min(0.26 * width, loads.labelWidth());
    double top = DiagramCanvas.MARGIN + above();
    Rectangle2D room =
        new Rectangle2D.Double(
            DiagramCanvas.MARGIN + left,
            top,
            width - 2 * DiagramCanvas.MARGIN - left - right,
            height - top - CAPTION - (outline == null ? 8 : SPACE_BELOW));
    Placement placement = outline == null ? flat(room) : round(room);
    AxisInterval column = new AxisInterval(DiagramCanvas.MARGIN, height - CAPTION);
    rows.paint(placement.surfaces, placement.offsets);
    List<String> sizes = List.of();
    if (placement.surfaces instanceof ParallelSurfaces.Round round) {
      sizes = new InteriorPainter(canvas, result, round, units).paint(placement.offsets.depth());
    } else {
      Rectangle2D inside = placement.surfaces.within(0).getBounds2D();
      canvas.text(
          "Inside",
          ChartText.SMALL,
          canvas.palette.muted,
          inside.getCenterX(),
          inside.getY() + 17,
          0.5);
      canvas.addHitArea(inside, PartPlaces.ofVessel(Property.AREA), List.of());
    }
    rows.label(placement.surfaces, placement.offsets, column, width - DiagramCanvas.MARGIN);
    loads.paint(placement.surfaces, placement.offsets, column);

    Place vessel = PartPlaces.ofVessel(Property.SHAPE);
    double line = width - 2 * DiagramCanvas.MARGIN;
    canvas.addHitArea(
        canvas.name(caption(sizes), vessel, line, width / 2, height - 22, 0.5), vessel, List.of());
    String remark = (placement.remark + " " + loads.leftOut()).strip();
    canvas.text(remark, ChartText.SMALL, canvas.palette.muted, width / 2, height - 8, 0.5);
  }

  private Placement flat(Rectangle2D room) {
    double most = Math.min(240, room.getHeight()) - PLANE_INSIDE - RowOffsets.linesDepth(stack);
    RowOffsets offsets = new RowOffsets(stack, most);
    // Round to whole pixels, so that a row's edge does not show beside the row painted over it.
    double width = Math.floor(Math.min(520, room.getWidth()));
    double y = Math.round(room.getCenterY() + (offsets.depth() - PLANE_INSIDE) / 2);
    Rectangle2D inside =
        new Rectangle2D.Double(Math.round(room.getCenterX() - width / 2), y, width, PLANE_INSIDE);
    String remark = offsets.isProportional() ? "" : "Thin layers are drawn thicker than they are.";
    return new Placement(new ParallelSurfaces.Flat(inside), offsets, remark);
  }

  private Placement round(Rectangle2D room) {
    double lines = RowOffsets.linesDepth(stack);
    double ends = outline.isOpen() ? 0 : 1;
    double halfWidth = room.getWidth() / 2 - ends * lines;
    double halfHeight = room.getHeight() / 2 - outline.endCoverage() * lines;
    double thickness = stack.problem().thickness();
    double trueDepth =
        thickness
            * Math.min(
                halfWidth / (outline.halfWidth() + ends * thickness),
                halfHeight / (outline.halfHeight() + outline.endCoverage() * thickness));
    double most = MAX_LAYER_FRACTION * Math.min(halfWidth, halfHeight);
    double depth =
        Math.min(most, Math.max(trueDepth, Math.min(most * 0.6, RowOffsets.legibleDepth(stack))));
    double scale =
        Math.min(
            (halfWidth - ends * depth) / outline.halfWidth(),
            (halfHeight - outline.endCoverage() * depth) / outline.halfHeight());
    RowOffsets offsets = new RowOffsets(stack, depth);
    double enlarged = depth / (scale * thickness);
    String remark =
        !offsets.isProportional() || enlarged < 0.99
            ? "The layers are not to scale."
            : enlarged > 1.05
                ? "The layers are drawn at "
                    + Numbers.brief(enlarged, 2)
                    + " times their real thickness."
                : "";
    return new Placement(
        new ParallelSurfaces.Round(outline, room.getCenterX(), room.getCenterY(), scale),
        offsets,
        remark
            + (outline.isShortened() || outline.isLengthened()
                ? " The length is not to scale."
                : ""));
  }

  private String caption(List<String> sizes) {
    Body body = stack.body();
    StringJoiner words = new StringJoiner(" · ");
    words.add(Capitals.capitalised(DesignLabels.shape(body)));
    if (body.shape() == ShapeKind.BOX) {
      words.add("width " + DesignLabels.size(body.width(), units));
    }
    sizes.forEach(words::add);
    words.add("area " + Dimension.AREA.unit(units).brief(stack.area(), 3));
    if (body.capacity() > 0 && !body.isPipe()) {
      words.add("capacity " + DesignLabels.volume(body.capacity(), units));
    }
    return words.toString();
  }
}
