package org.lamella.ui.internal.chart;

import java.awt.image.DataBufferByte;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;
import org.lamella.io.chart.Chart;
import org.lamella.io.chart.Picture;
import org.lamella.io.chart.Theme;
import org.lamella.io.chart.Zoom;
import org.lamella.ui.internal.widgets.UiThread;

/**
 * Draws charts in a background job, one at a time. If several requests are waiting, only the newest
 * is drawn.
 */
final class ChartRenderer {
  /** What to draw; the size is in points, and the scale in per cent. */
  record RenderRequest(Chart chart, int width, int height, int scale, int background, Zoom zoom) {}

  /** A finished drawing; its picture and pixels are null if it failed. */
  record RenderedChart(RenderRequest request, Picture picture, ImageData pixels) {}

  private static final PaletteData BGR = new PaletteData(0xFF, 0xFF00, 0xFF0000);

  private final AtomicReference<RenderRequest> waiting = new AtomicReference<>();
  private final Job job;

  /** The receiver is called on the UI thread. */
  ChartRenderer(Display display, Consumer<RenderedChart> receiver) {
    job =
        Job.createSystem(
            "Drawing a chart",
            monitor -> {
              RenderRequest request = waiting.getAndSet(null);
              if (request != null) {
                RenderedChart drawn = draw(request);
                UiThread.post(display, () -> receiver.accept(drawn));
              }
            });
    job.setPriority(Job.INTERACTIVE);
  }

  void request(RenderRequest request) {
    waiting.set(request);
    job.schedule();
  }

  void cancel() {
    waiting.set(null);
  }

  private static RenderedChart draw(RenderRequest request) {
    try {
      Theme theme = new Theme(request.background);
      double scale = request.scale / 100.0;
      Picture picture =
          request.chart.draw(request.width, request.height, scale, theme, request.zoom);
      var image = picture.image();
      byte[] bytes = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
      return new RenderedChart(
          request, picture, new ImageData(image.getWidth(), image.getHeight(), 24, BGR, 1, bytes));
    } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
      ILog.of(ChartRenderer.class).error("A chart could not be drawn.", e);
      return new RenderedChart(request, null, null);
    }
  }
}
