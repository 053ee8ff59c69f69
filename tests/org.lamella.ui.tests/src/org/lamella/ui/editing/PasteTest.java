package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.TestRow;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.paste.SpreadsheetPaste;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** Cells whose headings are missing or unknown. */
class PasteTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  private static void assign(Shell dialog, int column, String meaning, String unit) {
    Drive.choose(Drive.find(dialog, "paste.meaning." + column, Combo.class), meaning);
    Drive.find(dialog, "paste.unit." + column, Combo.class).setText(unit);
  }

  private static void awaitVerdict(Shell dialog, String words) {
    Text verdict = Drive.find(dialog, "paste.verdict", Text.class);
    Drive.until(words, () -> verdict.getText().contains(words));
  }

  private static void accept(Shell dialog) {
    Drive.until("the cells are read", Drive.button(dialog, "Paste")::isEnabled);
    Drive.click(dialog, "Paste");
  }

  private OpenDesign paste(String cells, Consumer<Shell> answer) throws Exception {
    OpenDesign open = workbench.open(Workbench.example("ln2-dewar"));
    Drive.putOnClipboard(cells);
    Drive.withDialog(() -> Drive.menu(open.layers(), "Paste"), answer);
    return open;
  }

  @Test
  void cellsWithNoHeaderLoseNoRowAndNeedTheirUnit() throws Exception {
    OpenDesign open =
        paste(
            "solid\tFoam\tspray-foam\t25\nsolid\tMore foam\tspray-foam\t12,5\n",
            dialog -> {
              assertEquals("Kind", Drive.find(dialog, "paste.meaning.0", Combo.class).getText());
              assign(dialog, 1, "Name", "");
              assign(dialog, 2, "Material", "");
              assign(dialog, 3, "Thickness", "");
              awaitVerdict(dialog, "unit");
              assertFalse(Drive.button(dialog, "Paste").isEnabled());
              assign(dialog, 3, "Thickness", "mm");
              accept(dialog);
            });
    assertEquals(List.of("Tank", "Blanket", "Foam", "More foam", "Jacket"), open.rowNames());
    assertEquals("12.5 mm", Parts.text(open.design().getLayers().get(3), Property.THICKNESS));
    open.undo();
    assertEquals(3, open.rowNames().size());
  }

  @Test
  void unknownHeadingsKeepTheirUnitsAndOneKindServesAll() throws Exception {
    OpenDesign open =
        paste(
            "Name\tDicke [in]\tPreis\nSpalt\t2\t17\n",
            dialog -> {
              awaitVerdict(dialog, "kind");
              Drive.choose(Drive.find(dialog, "paste.kind", Combo.class), Kind.GAP.label());
              Drive.choose(Drive.find(dialog, "paste.meaning.1", Combo.class), "Thickness");
              awaitVerdict(dialog, "Left out: 1 column");
              accept(dialog);
            });
    assertEquals(List.of("Tank", "Blanket", "Spalt", "Jacket"), open.rowNames());
    assertEquals("2 in", Parts.text(open.design().getLayers().get(2), Property.THICKNESS));
  }

  @Test
  void cancellingPastesNothing() throws Exception {
    OpenDesign open = paste("gap\t5\n", dialog -> Drive.click(dialog, "Cancel"));
    assertFalse(open.context().edits().stack().canUndo());
  }

  @Test
  void testsWithNoHeaderAreAssignedToo() throws Exception {
    OpenDesign open = workbench.open(Workbench.example("ln2-dewar"));
    Fit fit = LamellaFactory.eINSTANCE.createFit();
    Drive.withDialog(
        () ->
            SpreadsheetPaste.tests(open.area().getShell(), "-10\t0.8\n20\t1.1\n", open.design())
                .orElseThrow()
                .putInto(fit),
        dialog -> {
          assign(dialog, 0, "3 Jacket: Temperature", "°C");
          assign(dialog, 1, "Measured: Heat flux", "W/m²");
          accept(dialog);
        });
    assertEquals(
        List.of(List.of("-10 °C", "0.8 W/m²"), List.of("20 °C", "1.1 W/m²")),
        fit.getTests().stream().map(TestRow::getCells).toList());
  }
}
