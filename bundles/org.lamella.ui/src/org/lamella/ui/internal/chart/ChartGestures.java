package org.lamella.ui.internal.chart;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.lamella.io.chart.Picture;
import org.lamella.io.chart.Zoom;
import org.lamella.solver.Place;

/** Handles the mouse and keyboard on a chart: hovering, clicking and zooming. */
final class ChartGestures {
  /** A press that moves less than this, in points, is a click. */
  private static final int MIN_DRAG = 5;

  private static final double ZOOM_STEP = 1.5;

  private final ChartCanvas canvas;
  private Point pointer;
  private Point pressed;
  private boolean plainWheel;
  private Consumer<Place> partListener = place -> {};

  ChartGestures(ChartCanvas canvas) {
    this.canvas = canvas;
    canvas.addListener(SWT.MouseMove, event -> pointAt(new Point(event.x, event.y)));
    canvas.addListener(SWT.MouseExit, event -> pointAt(null));
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.MouseUp, this::release);
    canvas.addListener(SWT.MouseDoubleClick, event -> canvas.setZoom(Zoom.NONE));
    canvas.addListener(SWT.MouseVerticalWheel, this::wheel);
    canvas.addListener(SWT.KeyDown, this::key);
    canvas.addListener(SWT.Traverse, this::traverse);
  }

  void zoomOnPlainWheel() {
    plainWheel = true;
  }

  void onPart(Consumer<Place> listener) {
    partListener = listener;
  }

  /** The pointer's position, or null if it is outside the canvas. */
  Point pointer() {
    return pointer;
  }

  /** The part of the plot area that is being dragged over, or null if there is no drag. */
  Rectangle dragged() {
    if (pressed == null
        || pointer == null
        || !canvas.canZoom()
        || Math.abs(pointer.x - pressed.x) < MIN_DRAG) {
      return null;
    }
    Rectangle plots = canvas.plotArea();
    int left = Math.min(pointer.x, pressed.x);
    return new Rectangle(left, plots.y, Math.abs(pointer.x - pressed.x), plots.height)
        .intersection(plots);
  }

  private void pointAt(Point place) {
    pointer = place;
    boolean onButton = place != null && canvas.isOnResetButton(place);
    canvas.setCursor(onButton ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
    canvas.redraw();
  }

  private void press(Event event) {
    if (event.button == 1 && event.count < 2) {
      canvas.forceFocus();
      pointer = new Point(event.x, event.y);
      pressed = pointer;
    }
  }

  private void release(Event event) {
    pointer = new Point(event.x, event.y);
    Point start = pressed;
    Rectangle dragged = dragged();
    pressed = null;
    Picture picture = canvas.picture();
    if (start == null || picture == null) {
      return;
    }
    if (canvas.isOnResetButton(start)) {
      canvas.setZoom(Zoom.NONE);
    } else if (dragged != null) {
      double from = picture.shareAt(dragged.x);
      double to = picture.shareAt(dragged.x + dragged.width);
      if (to > from) {
        canvas.setZoom(new Zoom(from, to));
      }
    } else {
      picture.placeAt(start.x, start.y).ifPresent(partListener);
    }
    canvas.redraw();
  }

  private void wheel(Event event) {
    if (!canvas.canZoom() || !plainWheel && (event.stateMask & SWT.MOD1) == 0) {
      return;
    }
    event.doit = false;
    double notches = Math.max(-1, Math.min(1, event.count / 3.0));
    if ((event.stateMask & SWT.SHIFT) != 0) {
      canvas.setZoom(canvas.zoom().panned(-0.2 * notches));
    } else {
      double about = canvas.picture().shareAt(event.x);
      canvas.setZoom(canvas.zoom().magnified(Math.pow(ZOOM_STEP, notches), about));
    }
  }

  private void key(Event event) {
    Zoom zoom = canvas.zoom();
    // An end of the axis that is in view stays in view, because the temperature changes steeply
    // next to a wall.
    boolean atStart = zoom.from() == 0;
    boolean atEnd = zoom.to() > 1 - 1e-12;
    double about = atStart == atEnd ? (zoom.from() + zoom.to()) / 2 : atStart ? 0 : 1;
    if (event.character == '+' || event.character == '=') {
      canvas.setZoom(zoom.magnified(ZOOM_STEP, about));
    } else if (event.character == '-') {
      canvas.setZoom(zoom.magnified(1 / ZOOM_STEP, about));
    } else if (event.character == '0' || event.keyCode == SWT.ESC) {
      pressed = null;
      canvas.setZoom(Zoom.NONE);
    } else if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      canvas.setZoom(zoom.panned(event.keyCode == SWT.ARROW_LEFT ? -0.2 : 0.2));
    } else if (event.keyCode == SWT.HOME || event.keyCode == SWT.END) {
      canvas.setZoom(zoom.panned((event.keyCode == SWT.HOME ? -1 : 1) / (zoom.to() - zoom.from())));
    }
  }

  private void traverse(Event event) {
    boolean arrow =
        event.detail == SWT.TRAVERSE_ARROW_NEXT || event.detail == SWT.TRAVERSE_ARROW_PREVIOUS;
    event.doit = !arrow && !(event.detail == SWT.TRAVERSE_ESCAPE && canvas.isZoomed());
  }
}
