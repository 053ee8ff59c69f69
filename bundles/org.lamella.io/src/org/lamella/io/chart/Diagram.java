package org.lamella.io.chart;

import org.lamella.core.Result;
import org.lamella.io.internal.present.chart.Paintable;
import org.lamella.io.internal.present.diagram.DiagramCanvas;
import org.lamella.io.internal.present.diagram.DiagramContent;
import org.lamella.io.internal.present.diagram.HeatDiagram;
import org.lamella.io.internal.present.diagram.VesselSection;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;

/**
 * A drawing of a solved design that has no axes, and so no zoom. Each method that returns a diagram
 * returns a changed copy.
 *
 * @since 1.1
 */
public final class Diagram extends Chart {
  private final DiagramContent subject;
  private final String title;
  private final Place selected;

  private Diagram(DiagramContent subject, String title, Place selected) {
    this.subject = subject;
    this.title = title;
    this.selected = selected;
  }

  /**
   * A Sankey diagram of the heat that reaches each stage, and the heat that it passes on or its
   * cooler removes.
   */
  public static Diagram heat(Result result, UnitSystem units) {
    return new Diagram(new HeatDiagram(result, units), "", Place.NOWHERE);
  }

  /** The vessel in section, with its layers, liquid, loads and sizes. */
  public static Diagram section(Result result, UnitSystem units) {
    return new Diagram(new VesselSection(result, units), "", Place.NOWHERE);
  }

  /** A copy with the given heading. */
  public Diagram titled(String heading) {
    return new Diagram(subject, heading, selected);
  }

  /**
   * A copy with one part highlighted. A layer is identified by its row, a load by its id, and the
   * vessel by any of its fields.
   */
  public Diagram selecting(Place part) {
    return new Diagram(subject, title, part);
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public int height() {
    return subject.height() + (title.isEmpty() ? 0 : DiagramCanvas.TITLE_HEIGHT);
  }

  @Override
  Paintable scene() {
    return (g, palette, width, height, zoom) ->
        new DiagramCanvas(g, palette, selected).paint(subject, title, width, height);
  }
}
