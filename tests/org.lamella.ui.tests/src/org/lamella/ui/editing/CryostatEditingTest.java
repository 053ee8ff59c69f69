package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.core.LoadFlow;
import org.lamella.core.Materials;
import org.lamella.core.Result;
import org.lamella.io.table.LayerText;
import org.lamella.model.Design;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** Adding shields and wiring, anchoring a support, and answering the assumption about it. */
class CryostatEditingTest {
  /** The rod conducts 1 mW m/K, and passes the shield. */
  private static final String UNANCHORED =
      """
      kind,name,temperature,emissivity,thickness,conductivity,cross_section,length,area,vacuum_gas,vacuum_pressure
      wall,Bath,10 K,0.03,,,,,1 m2,helium,1e-6 Pa
      gap,,,,20 mm
      screen,Shield,50 K,0.03
      gap,,,,20 mm
      wall,Can,290 K,0.1
      strut,Rod,,,,10 W/(m K),100 mm2,400 mm
      """;

  private static final double UNANCHORED_WATTS = 1e-3 * (290 - 10) / 0.4;

  @RegisterExtension final Workbench workbench = new Workbench();
  private OpenDesign open;
  private byte[] original;

  private void open(String table) throws Exception {
    Design design = LayerText.read(table, List.of(), Materials.builtIn()).content();
    Designs.assignIds(design);
    open = workbench.open(design);
    original = ModelFiles.toBytes(open.design());
  }

  private Result result() {
    return open.solved().context().live().result().orElseThrow();
  }

  private LoadFlow load(int index) {
    return result().budget().loads().get(index);
  }

  private Table loads() {
    return open.find("loads", Table.class);
  }

  private void assertOneUndoRestoresTheDesign() {
    open.undo();
    assertArrayEquals(original, ModelFiles.toBytes(open.design()));
    assertFalse(open.context().edits().stack().canUndo());
  }

  @Test
  void aSupportIsAnchoredAtTheChosenPointInOneStep() throws Exception {
    open(UNANCHORED);
    open.context().select(open.design().getLoads());
    Drive.withDialog(
        () -> Drive.menu(loads(), "Anchor at Shield"),
        dialog -> {
          Text distance = Drive.find(dialog, "anchor.distance", Text.class);
          assertEquals("200 mm", distance.getText());
          for (String wrong : List.of("400", "0", "", "3 kg")) {
            Drive.type(distance, wrong);
            assertFalse(Drive.button(dialog, "OK").isEnabled(), wrong);
          }
          Drive.type(distance, "0.1 m");
          Drive.click(dialog, "OK");
        });
    assertEquals(1e-3 * (50 - 10) / 0.1, load(0).innerHeat(), 1e-9);
    assertEquals(1e-3 * (290 - 50) / 0.3, load(1).innerHeat(), 1e-9);
    assertFalse(open.find("loads.anchor", ToolItem.class).isEnabled());
    assertOneUndoRestoresTheDesign();
    open.redo();
    assertEquals(3, load(1).innerRow());
  }

  @Test
  void aShieldWiresAndLeadsAreAddedByNameAndGiveAResult() throws Exception {
    open(
        "kind,temperature,emissivity,thickness,area\nwall,4.2 K,0.03,,1 m2\ngap,,,20 mm\nwall,290 K,0.1\n");
    double bare = open.heatFlux();
    Drive.menu(open.layers(), "Add", "Shield");
    assertEquals(List.of("Wall", "Gap", "Shield", "Gap", "Wall"), open.rowNames());
    assertEquals("77 K", Parts.text(open.design().getLayers().get(2), Property.TEMPERATURE));
    assertTrue(result().budget().stages().get(0).total() < bare / 100);
    Drive.menu(loads(), "Add", "Wires");
    assertEquals(24, load(0).count());
    assertTrue(open.find("loads.anchor", ToolItem.class).isEnabled());
    Drive.menu(loads(), "Add", "Current leads");
    assertEquals(2 * 10 * Math.sqrt(2.445e-8 * (290 * 290 - 4.2 * 4.2)), load(1).innerHeat(), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"design", "results"})
  void acceptingAnAssumptionKeepsTheResultAndEndsTheQuestion(String page) throws Exception {
    answerOn(page, "assumption.accept");
    assertEquals(UNANCHORED_WATTS, load(0).innerHeat(), 1e-9);
    assertEquals(List.of(), result().assumptions());
    assertOneUndoRestoresTheDesign();
  }

  @ParameterizedTest
  @ValueSource(strings = {"design", "results"})
  void takingTheAlternativeAnchorsTheSupportHalfWay(String page) throws Exception {
    answerOn(page, "assumption.alternative");
    assertEquals(1e-3 * (50 - 10) / 0.2, load(0).innerHeat(), 1e-9);
    assertEquals(List.of(), result().assumptions());
    assertOneUndoRestoresTheDesign();
  }

  @Test
  void theButtonsOfAnOutdatedResultChangeNothing() throws Exception {
    Button alternative = buttonOn("design", "assumption.alternative");
    open.context().edits().set(open.design().getLoads().get(0), Property.LENGTH, "800 mm");
    alternative.notifyListeners(SWT.Selection, new Event());
    assertOneUndoRestoresTheDesign();
  }

  private void answerOn(String page, String id) throws Exception {
    Drive.click(buttonOn(page, id));
  }

  private Button buttonOn(String page, String id) throws Exception {
    open(UNANCHORED);
    assertEquals(1, result().assumptions().size());
    var shown = open.editor().setActivePage(page).getPartControl();
    Drive.until("the assumption is shown", () -> Drive.lookUp(shown, id).isPresent());
    return Drive.find(shown, id, Button.class);
  }
}
