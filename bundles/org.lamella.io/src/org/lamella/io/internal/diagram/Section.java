package org.lamella.io.internal.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.StringJoiner;
import org.lamella.core.Body;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.io.internal.chart.Lettering;
import org.lamella.io.internal.chart.Span;
import org.lamella.io.internal.output.Wording;
import org.lamella.model.ShapeKind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;
import org.lamella.solver.internal.text.Capitals;

/** The vessel in section: the loads named on the left or above, and the rows on the right. */
public final class Section implements Subject {
  private static final double CAPTION = 36;
  private static final double UNDER = 30;
  private static final double PLANE_INSIDE = 26;

  /**
   * The share of the way from the centre that the layers may take before they are drawn thinner.
   */
  private static final double DEEPEST = 0.7;

  private final Result result;
  private final Stack stack;
  private final UnitSystem units;

  /** Null for a plane. */
  private final Outline outline;

  /** Where the surfaces and the rows go, and what to say of the scale; that may be empty. */
  private record Placing(Surfaces surfaces, Rings rings, String remark) {}

  /** The section of a solved design. */
  public Section(Result result, UnitSystem units) {
    this.result = result;
    this.units = units;
    stack = result.stack();
    outline = stack.body().shape() == ShapeKind.PLANE ? null : Outline.of(stack.body());
  }

  private boolean isOpen() {
    return outline == null || outline.isOpen();
  }

  private double above() {
    return isOpen() ? LoadMarks.heightAbove(result) : 0;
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
  public void draw(Board board, double width, double height) {
    RowMarks rows = new RowMarks(board, result, units);
    LoadMarks loads = new LoadMarks(board, result, units);
    double right = Math.min(0.3 * width, rows.labelWidth()) + RowMarks.LEADER;
    double left = isOpen() ? 0 : Math.min(0.26 * width, loads.labelWidth());
    double top = Board.MARGIN + above();
    Rectangle2D room =
        new Rectangle2D.Double(
            Board.MARGIN + left,
            top,
            width - 2 * Board.MARGIN - left - right,
            height - top - CAPTION - (outline == null ? 8 : UNDER));
    Placing placing = outline == null ? flat(room) : round(room);
    Span column = new Span(Board.MARGIN, height - CAPTION);
    rows.paint(placing.surfaces, placing.rings);
    List<String> sizes = List.of();
    if (placing.surfaces instanceof Surfaces.Round round) {
      sizes = new Interior(board, result, round, units).paint(placing.rings.depth());
    } else {
      Rectangle2D inside = placing.surfaces.within(0).getBounds2D();
      board.text(
          "Inside",
          Lettering.SMALL,
          board.palette.muted,
          inside.getCenterX(),
          inside.getY() + 17,
          0.5);
      board.spot(inside, Places.ofVessel(Property.AREA), List.of());
    }
    rows.label(placing.surfaces, placing.rings, column, width - Board.MARGIN);
    loads.paint(placing.surfaces, placing.rings, column);

    Place vessel = Places.ofVessel(Property.SHAPE);
    double line = width - 2 * Board.MARGIN;
    board.spot(
        board.name(caption(sizes), vessel, line, width / 2, height - 22, 0.5), vessel, List.of());
    String remark = (placing.remark + " " + loads.leftOut()).strip();
    board.text(remark, Lettering.SMALL, board.palette.muted, width / 2, height - 8, 0.5);
  }

  private Placing flat(Rectangle2D room) {
    double most = Math.min(240, room.getHeight()) - PLANE_INSIDE - Rings.linesDepth(stack);
    Rings rings = new Rings(stack, most);
    // On whole pixels, so that no edge of a row shows beside the one painted over it.
    double width = Math.floor(Math.min(520, room.getWidth()));
    double y = Math.round(room.getCenterY() + (rings.depth() - PLANE_INSIDE) / 2);
    Rectangle2D inside =
        new Rectangle2D.Double(Math.round(room.getCenterX() - width / 2), y, width, PLANE_INSIDE);
    String remark = rings.isProportional() ? "" : "Thin layers are drawn thicker than they are.";
    return new Placing(new Surfaces.Flat(inside), rings, remark);
  }

  private Placing round(Rectangle2D room) {
    double lines = Rings.linesDepth(stack);
    double ends = outline.isOpen() ? 0 : 1;
    double halfWidth = room.getWidth() / 2 - ends * lines;
    double halfHeight = room.getHeight() / 2 - outline.cap() * lines;
    double thickness = stack.thickness();
    double trueDepth =
        thickness
            * Math.min(
                halfWidth / (outline.halfWidth() + ends * thickness),
                halfHeight / (outline.halfHeight() + outline.cap() * thickness));
    double most = DEEPEST * Math.min(halfWidth, halfHeight);
    double depth = Math.min(most, Math.max(trueDepth, Math.min(most * 0.6, Rings.wanted(stack))));
    double scale =
        Math.min(
            (halfWidth - ends * depth) / outline.halfWidth(),
            (halfHeight - outline.cap() * depth) / outline.halfHeight());
    Rings rings = new Rings(stack, depth);
    double enlarged = depth / (scale * thickness);
    String remark =
        !rings.isProportional() || enlarged < 0.99
            ? "The layers are not to scale."
            : enlarged > 1.05
                ? "The layers are drawn "
                    + Numbers.brief(enlarged, 2)
                    + " times as thick as they are."
                : "";
    return new Placing(
        new Surfaces.Round(outline, room.getCenterX(), room.getCenterY(), scale),
        rings,
        remark
            + (outline.isShortened() || outline.isLengthened()
                ? " The length is not to scale."
                : ""));
  }

  private String caption(List<String> sizes) {
    Body body = stack.body();
    StringJoiner words = new StringJoiner(" · ");
    words.add(Capitals.capitalised(Wording.shape(body)));
    if (body.shape() == ShapeKind.BOX) {
      words.add("width " + Wording.size(body.width(), units));
    }
    sizes.forEach(words::add);
    words.add("area " + Dimension.AREA.unit(units).brief(stack.area(), 3));
    if (body.capacity() > 0) {
      words.add("capacity " + Wording.volume(body.capacity(), units));
    }
    return words.toString();
  }
}
