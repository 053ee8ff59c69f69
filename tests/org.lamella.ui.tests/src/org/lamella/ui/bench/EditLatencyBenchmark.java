package org.lamella.ui.bench;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.io.chart.Chart;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/**
 * Times an edit in the real editor, from the change in the field until the new profile is painted,
 * and how long a very large stack holds up the window. It asserts no time, and is not part of CI.
 */
public class EditLatencyBenchmark {
  private static final double FRAME_MS = 1000.0 / 60;
  private static final int FIRST = 10;
  private static final int EDITS = 200;

  @RegisterExtension final Workbench workbench = new Workbench();

  @Test
  void hundredScreens() throws PartInitException {
    OpenDesign open = workbench.open(Workbench.example("ln2-dewar"));
    open.field("count").setText("100");
    Drive.until("it is drawn", open.solved().profile()::isDrawn);
    double[] frames = new double[FIRST + EDITS];
    for (int i = 0; i < frames.length; i++) {
      frames[i] = edit(open, open.field("pressure"), (100 + i) + "e-6 mbar") / FRAME_MS;
    }
    Point size = open.profile().getSize();
    print("Edit to painted profile, 100 screens, chart %d x %d, frames at 60 Hz:", size.x, size.y);
    report("the first " + FIRST + " edits", Arrays.copyOf(frames, FIRST));
    report("the next " + EDITS, Arrays.copyOfRange(frames, FIRST, frames.length));
  }

  @Test
  void largestStacks() throws PartInitException {
    OpenDesign screens = workbench.open(Workbench.example("ln2-dewar"));
    screens.field("count").setText("100000");
    pause("100,000 screens", screens);
    screens.close();
    Design design = Workbench.example("ln2-dewar");
    for (int i = 0; i < 10_000; i++) {
      Layer gap = (Layer) Kind.GAP.create();
      Parts.set(gap, Property.THICKNESS, "1 mm");
      Layer screen = (Layer) Kind.SCREEN.create();
      screen.setMaterial(EcoreUtil.copy(design.getLayers().get(1).getMaterial()));
      design.getLayers().add(2 + i, i % 2 == 0 ? screen : gap);
    }
    pause("10,000 rows", workbench.open(design));
  }

  /** The longest gap between two beats of a timer is how long the window did not answer. */
  private static void pause(String what, OpenDesign open) {
    Drive.until("it is drawn", open.solved().profile()::isDrawn);
    Display display = Display.getCurrent();
    long[] lastAndLongest = {System.nanoTime(), 0};
    Runnable beat =
        new Runnable() {
          @Override
          public void run() {
            long now = System.nanoTime();
            lastAndLongest[1] = Math.max(lastAndLongest[1], now - lastAndLongest[0]);
            lastAndLongest[0] = now;
            display.timerExec(1, this);
          }
        };
    beat.run();
    double total = 0;
    for (int i = 1; i <= 5; i++) {
      total += edit(open, open.field("pressure"), i + "e-5 mbar");
    }
    display.timerExec(-1, beat);
    print(
        "%s: %.0f ms an edit; the window's longest pause was %.0f ms",
        what, total / 5, lastAndLongest[1] / 1e6);
  }

  /** In milliseconds. */
  private static double edit(OpenDesign open, Text field, String text) {
    ChartCanvas canvas = open.profile();
    Chart before = canvas.chart().orElseThrow();
    AtomicLong painted = new AtomicLong();
    Listener watcher =
        event -> {
          if (canvas.isDrawn() && canvas.chart().orElseThrow() != before) {
            painted.compareAndSet(0, System.nanoTime());
          }
        };
    canvas.addListener(SWT.Paint, watcher);
    long start = System.nanoTime();
    field.setText(text);
    Drive.until("the new profile is painted", () -> painted.get() != 0);
    canvas.removeListener(SWT.Paint, watcher);
    return (painted.get() - start) / 1e6;
  }

  private static void report(String what, double[] frames) {
    Arrays.sort(frames);
    print(
        "  %s: median %.1f, 95th percentile %.1f",
        what, frames[frames.length / 2], frames[(int) Math.ceil(0.95 * frames.length) - 1]);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
