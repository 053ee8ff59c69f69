package org.lamella.io.internal.present.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Collectors;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.lamella.io.internal.present.chart.ChartContent.Tick;

/**
 * One panel as a JFreeChart plot, which draws the axes and grid between the background and the
 * data.
 */
final class PanelPlot extends XYPlot {
  private static final long serialVersionUID = 1L;

  private final transient Runnable backdrop;
  private final transient Runnable data;

  /** An axis with the given ticks. */
  static final class TickedAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;

    private final transient List<Tick> ticks;

    TickedAxis(AxisInterval span, List<Tick> ticks, boolean labelled, Palette palette) {
      this.ticks = ticks;
      setRange(span.from(), span.to());
      setAxisLineVisible(false);
      setTickMarksVisible(labelled);
      setTickMarkPaint(palette.frame());
      setTickMarkStroke(TracePainter.HAIR);
      setTickMarkOutsideLength(3);
      setTickLabelsVisible(labelled);
      String all = ticks.stream().map(Tick::label).collect(Collectors.joining());
      setTickLabelFont(ChartText.fontWithGlyphs(ChartText.PLAIN, all));
      setTickLabelPaint(palette.muted);
      setTickLabelInsets(new RectangleInsets(5, 6, 5, 6));
    }

    @Override
    public List<NumberTick> refreshTicks(
        Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
      TextAnchor anchor =
          edge == RectangleEdge.LEFT ? TextAnchor.CENTER_RIGHT : TextAnchor.TOP_CENTER;
      return ticks.stream()
          .map(tick -> new NumberTick(tick.value(), tick.label(), anchor, anchor, 0))
          .toList();
    }
  }

  PanelPlot(TickedAxis x, TickedAxis y, Palette palette, Runnable backdrop, Runnable data) {
    super(null, x, y, new XYLineAndShapeRenderer());
    this.backdrop = backdrop;
    this.data = data;
    setInsets(RectangleInsets.ZERO_INSETS);
    setAxisOffset(RectangleInsets.ZERO_INSETS);
    // The painter lays the panels out, so that their data areas line up.
    setFixedDomainAxisSpace(new AxisSpace());
    setFixedRangeAxisSpace(new AxisSpace());
    setOutlineVisible(false);
    setDomainGridlinePaint(palette.grid());
    setDomainGridlineStroke(TracePainter.HAIR);
    setRangeGridlinePaint(palette.grid());
    setRangeGridlineStroke(TracePainter.HAIR);
  }

  @Override
  public void drawBackground(Graphics2D g, Rectangle2D area) {
    backdrop.run();
  }

  @Override
  public void drawAnnotations(Graphics2D g, Rectangle2D area, PlotRenderingInfo info) {
    // The data are already trimmed to the area. Clipping would cut the markers on its edge in half.
    g.setClip(null);
    data.run();
  }
}
