package org.lamella.ui.internal.chart;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.Diagram;
import org.lamella.io.chart.Picture;
import org.lamella.io.chart.Zoom;
import org.lamella.ui.internal.chart.ChartRenderer.RenderRequest;
import org.lamella.ui.internal.chart.ChartRenderer.RenderedChart;
import org.lamella.ui.internal.widgets.EditorTheme;

/**
 * Shows a chart, or a message in its place. The chart is drawn in the background at the screen's
 * resolution. Hovering shows the values under the pointer. The user zooms by dragging, with Ctrl
 * and the wheel, or with + and −.
 */
public final class ChartCanvas extends Canvas {
  private final EditorTheme theme;
  private final ChartRenderer renderer;
  private final ChartGestures gestures;
  private Chart chart;
  private String message = "";
  private String outOfDate = "";
  private Zoom zoom = Zoom.NONE;
  private int screenScale = 100;
  private RenderRequest requested;
  private RenderedChart drawn;
  private Image image;
  private Rectangle resetButton;

  /** Creates an empty canvas. */
  public ChartCanvas(Composite parent, EditorTheme theme) {
    super(parent, SWT.DOUBLE_BUFFERED);
    this.theme = theme;
    EditorTheme.paint(this, theme.text(), theme.background());
    renderer = new ChartRenderer(getDisplay(), this::receive);
    gestures = new ChartGestures(this);
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Resize, event -> refresh());
    addListener(SWT.FocusIn, event -> redraw());
    addListener(SWT.FocusOut, event -> redraw());
    addListener(SWT.Dispose, event -> clear());
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = chart == null ? message : "Chart " + chart.title()));
  }

  /**
   * Shows a chart and keeps the zoom. The previous chart stays visible until the new one has been
   * drawn.
   */
  public void setChart(Chart newChart) {
    chart = Objects.requireNonNull(newChart);
    message = "";
    refresh();
  }

  /** Shows a message in place of the chart. If it has several lines, the first is bold. */
  public void setMessage(String text) {
    clear();
    zoom = Zoom.NONE;
    message = text;
    redraw();
  }

  /**
   * Fades the chart under a notice that says why it is out of date. An empty notice restores it.
   */
  public void setOutOfDate(String notice) {
    if (!outOfDate.equals(notice)) {
      outOfDate = notice;
      redraw();
    }
  }

  /** Shows a part of the horizontal axis. */
  public void setZoom(Zoom newZoom) {
    zoom = chart instanceof Diagram ? Zoom.NONE : newZoom;
    refresh();
  }

  /** The part of the horizontal axis in view. */
  public Zoom zoom() {
    return zoom;
  }

  /** The chart last set; empty while a message shows. */
  public Optional<Chart> chart() {
    return Optional.ofNullable(chart);
  }

  /** The text on the canvas: the message, or the reason why the chart is out of date. */
  public String notice() {
    return chart == null ? message : outOfDate;
  }

  /** Whether the image shown is that of the chart, size and zoom last set. */
  public boolean isDrawn() {
    return drawn != null && drawn.request().equals(requested);
  }

  ChartGestures gestures() {
    return gestures;
  }

  /** The picture on screen, or null if no chart is shown. */
  Picture picture() {
    return drawn == null ? null : drawn.picture();
  }

  Rectangle plotArea() {
    if (drawn == null) {
      return new Rectangle(0, 0, 0, 0);
    }
    var area = drawn.picture().plotArea().getBounds();
    return new Rectangle(area.x, area.y, area.width, area.height);
  }

  /** A diagram has no axis, so it cannot be zoomed. */
  boolean canZoom() {
    return drawn != null && !(drawn.request().chart() instanceof Diagram);
  }

  boolean isZoomed() {
    return !zoom.equals(Zoom.NONE);
  }

  boolean isOnResetButton(Point place) {
    return isZoomed() && resetButton != null && resetButton.contains(place);
  }

  @Override
  public Point computeSize(int widthHint, int heightHint, boolean changed) {
    return new Point(
        widthHint == SWT.DEFAULT ? 240 : widthHint, heightHint == SWT.DEFAULT ? 160 : heightHint);
  }

  private void refresh() {
    Rectangle client = getClientArea();
    if (chart == null || client.isEmpty()) {
      return;
    }
    RGB backgroundRgb = getBackground().getRGB();
    int background = backgroundRgb.red << 16 | backgroundRgb.green << 8 | backgroundRgb.blue;
    RenderRequest request =
        new RenderRequest(chart, client.width, client.height, screenScale, background, zoom);
    if (!request.equals(requested)) {
      requested = request;
      renderer.request(request);
    }
  }

  private void receive(RenderedChart next) {
    if (isDisposed() || chart == null) {
      return;
    }
    if (next.picture() == null) {
      if (next.request().equals(requested)) {
        setMessage("The chart could not be drawn.\nThe error log has the reason.");
      }
      return;
    }
    if (image != null) {
      image.dispose();
    }
    drawn = next;
    image = new Image(getDisplay(), (ImageDataProvider) scale -> pixels(next, scale));
    redraw();
  }

  /**
   * Supplies the image's pixels. This call is the only way to learn the scale at which SWT paints,
   * so a higher scale triggers a redraw.
   */
  private ImageData pixels(RenderedChart source, int scale) {
    RenderRequest request = source.request();
    if (scale == request.scale()) {
      return source.pixels();
    }
    if (scale > screenScale) {
      screenScale = scale;
      getDisplay().asyncExec(this::refreshUnlessDisposed);
    }
    return source
        .pixels()
        .scaledTo(
            Math.round(request.width() * scale / 100f),
            Math.round(request.height() * scale / 100f));
  }

  private void refreshUnlessDisposed() {
    if (!isDisposed()) {
      refresh();
    }
  }

  private void clear() {
    renderer.cancel();
    if (image != null) {
      image.dispose();
    }
    image = null;
    drawn = null;
    chart = null;
    requested = null;
  }

  private void paint(GC gc) {
    // The background may have changed with the theme.
    refresh();
    Rectangle client = getClientArea();
    if (image != null) {
      gc.drawImage(image, 0, 0);
    }
    ChartOverlays overlays = new ChartOverlays(gc, theme, client);
    if (image == null) {
      overlays.notice(message, false);
      return;
    }
    if (!outOfDate.isEmpty()) {
      overlays.fillTranslucent(client, getBackground(), 165);
      overlays.notice(outOfDate, true);
    }
    Rectangle plots = plotArea();
    Point pointer = gestures.pointer();
    if (isZoomed()) {
      resetButton = overlays.cornerLabel("Reset zoom", plots, true);
    } else if (canZoom() && plots.width > 480 && (pointer != null || isFocusControl())) {
      overlays.cornerLabel(pointer != null ? "Drag to zoom" : "+ and − zoom", plots, false);
    }
    Rectangle dragged = gestures.dragged();
    if (dragged != null) {
      overlays.fillTranslucent(dragged, theme.accent(), 60);
    } else if (pointer != null && plots.contains(pointer) && outOfDate.isEmpty()) {
      List<String> lines = drawn.picture().readout(pointer.x, pointer.y);
      if (!lines.isEmpty()) {
        if (canZoom()) {
          overlays.cursor(pointer, plots);
        }
        overlays.readout(lines, pointer);
      }
    }
  }
}
