package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.model.Ambient;
import org.lamella.model.Design;
import org.lamella.model.Gap;
import org.lamella.model.Layer;
import org.lamella.model.ShapeKind;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Planck;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** The table of layers: its toolbar, keys and clipboard. */
class RowsTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private OpenDesign dewar() throws PartInitException {
    return workbench.open(Workbench.example("ln2-dewar"));
  }

  @Test
  void everyKindThatIsAddedGivesAResultAndEachStepIsUndone() throws Exception {
    OpenDesign open = dewar();
    byte[] before = ModelFiles.toBytes(open.design());
    List<String> kinds =
        List.of("Gap", "Single foil", "MLI blanket", "Powder or fibre", "Solid", "Ambient");
    for (String kind : kinds) {
      Drive.menu(open.layers(), "Add", kind);
      assertTrue(open.heatFlux() > 0, kind);
    }
    assertEquals(
        List.of(
            "Tank",
            "Blanket",
            "Gap",
            "Shield",
            "MLI blanket",
            "Powder or fibre",
            "Solid",
            "Ambient"),
        open.rowNames());
    assertInstanceOf(Ambient.class, open.design().getLayers().get(7));
    kinds.forEach(kind -> open.undo());
    assertArrayEquals(before, ModelFiles.toBytes(open.design()));
  }

  @Test
  void duplicateMoveAndRemove() throws Exception {
    OpenDesign open = dewar();
    double one = open.heatFlux();
    Drive.click(open.find("layers.duplicate", ToolItem.class));
    Drive.type(open.field("name"), "Second");
    assertTrue(open.heatFlux() < one);
    Drive.press(open.layers(), SWT.ALT, SWT.ARROW_UP);
    assertEquals(List.of("Tank", "Second", "Blanket", "Jacket"), open.rowNames());
    assertArrayEquals(new int[] {1}, open.layers().getSelectionIndices());
    open.selectRows(1, 3);
    assertFalse(open.find("layers.up", ToolItem.class).isEnabled());
    Drive.click(open.find("layers.down", ToolItem.class));
    assertEquals(List.of("Second", "Tank", "Jacket", "Blanket"), open.rowNames());
    open.undo();
    open.selectRows(2);
    Drive.click(open.find("layers.remove", ToolItem.class));
    assertEquals(one, open.heatFlux());
  }

  @Test
  void aStackIsBuiltUpFromNothing() throws Exception {
    OpenDesign open = workbench.open(Designs.create());
    List.of("Wall", "Wall", "MLI blanket").forEach(kind -> Drive.menu(open.layers(), "Add", kind));
    assertEquals(List.of("Wall", "MLI blanket", "Wall"), open.rowNames());
    open.selectRows(1);
    Drive.type(open.field("temperature"), "77 K");
    assertTrue(open.heatFlux() > 0);
  }

  @Test
  void anotherKindKeepsWhatBothKindsHave() throws Exception {
    OpenDesign open = dewar();
    Drive.choose(open.list("kind"), "Gap");
    Gap gap = (Gap) open.design().getLayers().get(1);
    assertEquals("blanket", gap.getId());
    assertEquals("1e-4 mbar", open.field("pressure").getText());
    assertNull(gap.getMaterial());
  }

  @Test
  void rowsGoWholeFromOneDesignToAnother() throws Exception {
    OpenDesign from = dewar();
    Layer blanket = from.design().getLayers().get(1);
    Drive.menu(from.layers(), "Copy");
    OpenDesign to = workbench.open(Workbench.example("powder-panel"));
    to.selectRows(2);
    Drive.menu(to.layers(), "Paste");
    Layer arrived = EcoreUtil.copy(to.design().getLayers().get(2));
    assertNotEquals(blanket.getId(), arrived.getId());
    arrived.setId(blanket.getId());
    assertTrue(EcoreUtil.equals(blanket, arrived));
    Drive.menu(to.layers(), "Paste");
    assertNotEquals(to.design().getLayers().get(2).getId(), to.design().getLayers().get(3).getId());
  }

  @Test
  void rowsGoToASpreadsheetAndBack() throws Exception {
    OpenDesign open = dewar();
    double flux = open.heatFlux();
    Drive.menu(open.layers(), "Cut");
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    String cells = (String) clipboard.getContents(TextTransfer.getInstance());
    clipboard.dispose();
    assertEquals(List.of("Tank", "Jacket"), open.rowNames());
    assertTrue(cells.startsWith("kind\t"), cells);
    Drive.putOnClipboard(cells);
    Drive.menu(open.layers(), "Paste");
    assertEquals(flux, open.heatFlux());
  }

  @Test
  void aWholeTableReplacesTheStack() throws Exception {
    OpenDesign open = dewar();
    Drive.putOnClipboard(
        "Kind\tTemperature [K]\tEmissivity\tThickness (mm)\tShape\n"
            + "wall\t100\t1\t\tplane\ngap\t\t\t0,5\t\nwall\t300\t1\t\t\n");
    Drive.menu(open.layers(), "Paste");
    assertEquals(Planck.SIGMA * (81e8 - 1e8), open.heatFlux(), 1e-6);
    assertEquals(ShapeKind.PLANE, open.design().getVessel().getShape());
    assertNull(open.design().getVessel().getCapacity());
    open.undo();
    assertNotNull(open.design().getVessel().getCapacity());
    assertEquals(List.of("Tank", "Blanket", "Jacket"), open.rowNames());
  }

  @Test
  void cellsThatCannotBeReadAreNamedAndChangeNothing() throws Exception {
    OpenDesign open = dewar();
    Drive.putOnClipboard("kind\tthickness [mm]\ngap\t#DIV/0!\n");
    Drive.withDialog(
        () -> Drive.menu(open.layers(), "Paste"),
        dialog -> assertTrue(Drive.words(dialog).contains("#DIV/0!")));
    assertFalse(open.context().edits().stack().canUndo());
  }

  @Test
  void tenThousandRowsAreEdited() throws Exception {
    Design design = Workbench.example("ln2-dewar");
    for (int i = 0; i < 10_000; i++) {
      Layer layer = (Layer) (i % 2 == 0 ? Kind.SCREEN : Kind.GAP).create();
      Parts.set(
          layer,
          i % 2 == 0 ? Property.EMISSIVITY : Property.THICKNESS,
          i % 2 == 0 ? "0.1" : "1 mm");
      design.getLayers().add(2 + i, layer);
    }
    OpenDesign open = workbench.open(design);
    double before = open.heatFlux();
    open.selectRows(9001);
    Drive.type(open.field("emissivity"), "0.001");
    assertTrue(open.heatFlux() < before);
  }
}
