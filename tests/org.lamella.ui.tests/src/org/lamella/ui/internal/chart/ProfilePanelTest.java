package org.lamella.ui.internal.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.io.chart.Zoom;
import org.lamella.model.Design;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

class ProfilePanelTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private OpenDesign open;
  private ChartCanvas canvas;

  @Test
  void aClickSelectsTheLayerAndTheTablesSelectionShows() throws PartInitException {
    open(Workbench.example("lh2-tank"));
    drag(0.2, 0.2);
    assertEquals(2, open.context().selectedRow());
    assertEquals(1, open.layers().getSelectionIndex());
    drawn();
    int selected = groundAt(0.2);
    open.selectRows(4);
    drawn();
    assertNotEquals(selected, groundAt(0.2));
    assertEquals("Row 2: Foam", canvas.picture().readout(x(0.2)).get(0));
  }

  @Test
  void theSectionComesWithTheVesselFollowsEditsAndAClickSelectsAPart() throws PartInitException {
    open(Workbench.example("helium-cryostat"));
    Drive.select(open.find("loads", Table.class), 1);
    assertTrue(open.find("profile.section", Button.class).getSelection());
    Drive.type(open.field("diameter"), "500 mm");
    open.solved();
    clickOn("Lower neck");
    assertEquals("Lower neck", open.label("form.title"));
    clickOn("Row 3: Shield");
    assertEquals(2, open.layers().getSelectionIndex());
    assertEquals(
        List.of("Diameter of the inner wall", "Ø 500 mm"), clickOn("Diameter of the inner wall"));
    assertEquals("500 mm", open.field("diameter").getSelectionText());
    Drive.press(canvas, 0, '+');
    assertEquals(Zoom.NONE, canvas.zoom());

    Button heat = open.find("profile.heat", Button.class);
    heat.setSelection(true);
    Drive.click(heat);
    clickOn("Outer supports");
    assertEquals("Outer supports", open.label("form.title"));
  }

  /** Clicks where the readout has the heading, and returns that readout. */
  private List<String> clickOn(String heading) {
    drawn();
    for (int x = 0; x < canvas.getSize().x; x += 5) {
      for (int y = 0; y < canvas.getSize().y; y += 5) {
        List<String> lines = canvas.picture().readout(x, y);
        if (lines.indexOf(heading) == 0) {
          mouse(SWT.MouseDown, x, y, 1);
          mouse(SWT.MouseUp, x, y, 1);
          return lines;
        }
      }
    }
    throw new AssertionError("Nothing shows " + heading);
  }

  @Test
  void zoomsByDragWheelAndKeysAndResets() throws PartInitException {
    open(Workbench.example("powder-panel"));
    double from = canvas.picture().shareAt(x(0.6));
    double to = canvas.picture().shareAt(x(0.8));
    drag(0.8, 0.6);
    assertEquals(from, canvas.zoom().from(), 1e-9);
    assertEquals(to, canvas.zoom().to(), 1e-9);
    Drive.press(canvas, 0, SWT.END);
    Drive.press(canvas, 0, '+');
    assertEquals(1 - (to - from) / 1.5, canvas.zoom().from(), 1e-9);
    Drive.press(canvas, 0, SWT.ESC);
    assertEquals(Zoom.NONE, canvas.zoom());

    drawn();
    mouse(SWT.MouseWheel, x(0), canvas.plotArea().y + 20, 3);
    assertEquals(new Zoom(0, 1 / 1.5), canvas.zoom());
    Rectangle plots = canvas.plotArea();
    Point reset = new Point(plots.x + plots.width - 20, plots.y + plots.height + 30);
    Drive.until("the reset button shows", () -> canvas.isOnResetButton(reset));
    mouse(SWT.MouseDown, reset.x, reset.y, 1);
    mouse(SWT.MouseUp, reset.x, reset.y, 1);
    assertEquals(Zoom.NONE, canvas.zoom());
  }

  @Test
  void byLayerMakesAThinLayerWide() throws PartInitException {
    open(Workbench.example("furnace-wall"));
    assertEquals(3, canvas.picture().rowAt(x(0.8)));
    Button byLayer = open.find("profile.byLayer", Button.class);
    byLayer.setSelection(true);
    Drive.click(byLayer);
    drawn();
    assertEquals(4, canvas.picture().rowAt(x(0.8)));
  }

  @Test
  void saysWhyThereIsNoResultOrOnlyAnOldOne() throws PartInitException {
    Design design = Workbench.example("ln2-dewar");
    Parts.put(design.getLayers().get(1), Property.COUNT, Values.quantity("-3"));
    open = workbench.open(design);
    canvas = open.profile();
    assertTrue(
        canvas.notice().startsWith("No result\nRow 2 (Blanket), count: -3"), canvas.notice());
    assertFalse(open.find("profile.pin", Button.class).isEnabled());
    open.selectRows(2);
    Drive.type(open.field("count"), "3");
    open.solved();
    assertEquals("", canvas.notice());
    Drive.type(open.field("count"), "-4");
    open.solved();
    assertTrue(canvas.notice().startsWith("Out of date\nRow 2"), canvas.notice());
    assertTrue(canvas.chart().isPresent());
  }

  private void open(Design design) throws PartInitException {
    open = workbench.open(design);
    canvas = open.profile();
    drawn();
  }

  private void drawn() {
    Drive.until("the chart is drawn", canvas::isDrawn);
  }

  private int x(double share) {
    return (int) (canvas.plotArea().x + share * canvas.plotArea().width);
  }

  private int groundAt(double share) {
    var image = canvas.picture().image();
    double scale = image.getWidth() / (double) canvas.getClientArea().width;
    return image.getRGB((int) (scale * x(share)), (int) (scale * (canvas.plotArea().y + 2)));
  }

  private void drag(double from, double to) {
    int y = canvas.plotArea().y + 20;
    mouse(SWT.MouseDown, x(from), y, 1);
    mouse(SWT.MouseMove, x(to), y, 0);
    mouse(SWT.MouseUp, x(to), y, 1);
  }

  private void mouse(int type, int x, int y, int count) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = 1;
    event.count = count;
    canvas.notifyListeners(type, event);
  }
}
