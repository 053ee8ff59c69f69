package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.core.Budget;
import org.lamella.core.Materials;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.io.table.LayerText;
import org.lamella.model.Design;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.widgets.Widgets;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;
import org.lamella.ui.wizards.Template;

/** The forms of the vessel, its cooling and its loads, and the headline that follows them. */
class VesselTest {
  /** No radiation passes, so the gaps carry 0.5 W to the bath and 2.4 W to the shield. */
  private static final String CRYOSTAT =
      """
      kind,name,temperature [K],thickness [m],conductivity [W/(m K)],emissivity
      wall,Bath,4,,,0
      gap,,,1,0.01,
      screen,Shield,54,,,0
      gap,,,1,0.01,
      wall,Can,294,,,0
      """;

  @RegisterExtension final Workbench workbench = new Workbench();

  private OpenDesign open;

  private void open(String table) throws PartInitException {
    Design design = Designs.create();
    design
        .getLayers()
        .addAll(LayerText.read(table, List.of(), Materials.builtIn()).content().getLayers());
    Designs.assignIds(design);
    open = workbench.open(design);
  }

  private Table loads() {
    return open.find("loads", Table.class);
  }

  private void selectVessel() {
    Drive.select(loads(), 1);
  }

  private List<String> fields() {
    return Drive.all(open.area())
        .map(widget -> String.valueOf(widget.getData(Widgets.ID)))
        .filter(id -> id.startsWith("field.") && open.shows(id))
        .map(id -> id.substring("field.".length()))
        .toList();
  }

  private Budget budget() {
    open.heatFlux();
    return open.context().live().result().orElseThrow().budget();
  }

  /** A strut of 0.002 W/K from the bath to the shield. */
  private void addStrut() {
    Drive.menu(loads(), "Add", "Support");
    Drive.type(open.field("length"), "100 mm");
    Drive.type(open.field("cross_section"), "100 mm²");
    Drive.type(open.field("conductivity"), "2 W/(m K)");
    Drive.choose(open.list("outer"), "Row 3: Shield");
    assertEquals(0.6, budget().total(), 1e-9);
  }

  @Test
  void aBlanketBetweenTwoWallsShowsNothingOfATank() throws PartInitException {
    open = workbench.open(Workbench.example("screen-vacuum"));
    selectVessel();
    assertEquals(List.of("shape", "area", "cryogen", "vacuum_gas", "margin"), fields());
    open.selectRows(3);
    assertEquals(List.of("name", "kind", "material", "temperature", "emissivity"), fields());
    // The example gives this wall a thickness, and a value that is set is always shown.
    open.selectRows(1);
    assertEquals(
        List.of("name", "kind", "material", "thickness", "temperature", "emissivity"), fields());
    Drive.menu(loads(), "Add", "Support");
    assertTrue(Collections.disjoint(fields(), List.of("inner", "outer", "cooling", "temperature")));
  }

  @Test
  void aTankIsGivenAsOnADrawing() throws PartInitException {
    open = workbench.open(Workbench.example("screen-vacuum"));
    selectVessel();
    Drive.choose(open.list("shape"), "Cylinder");
    Drive.choose(open.list("heads"), "Hemispherical");
    Drive.type(open.field("diameter"), "1 m");
    Drive.choose(open.list("cryogen"), "Nitrogen");
    open.solved();
    assertTrue(open.profile().notice().contains("\nVessel, length: "), open.profile().notice());
    // The wall of 2 mm leaves a radius of 498 mm inside.
    Drive.type(open.field("capacity"), "1296.469 L");
    Drive.type(open.field("fill"), "90 %");
    Drive.type(open.field("relief_pressure"), "1 barg");
    Budget budget = budget();
    assertEquals("1 m", open.field("length").getMessage());
    assertEquals(
        Numbers.brief(budget.estimatedTimeToRelief() / 86400, 2) + " days",
        open.label("headline.relief"));
    Drive.choose(open.list("shape"), "Box");
    assertTrue(fields().containsAll(List.of("length", "width", "height")));
  }

  @Test
  void aGapFillsTheJacketAndSharesTheVesselsVacuum() throws PartInitException {
    open(CRYOSTAT);
    selectVessel();
    Drive.choose(open.list("shape"), "Sphere");
    Drive.type(open.field("diameter"), "1 m");
    Drive.choose(open.list("vacuum_gas"), "Helium");
    Drive.type(open.field("vacuum_pressure"), "1e-3 Pa");
    open.selectRows(5);
    Drive.type(open.field("diameter"), "3.1 m");
    open.selectRows(4);
    Drive.type(open.field("thickness"), "");
    open.heatFlux();
    assertEquals("50 mm", open.field("thickness").getMessage());
    assertEquals("Residual helium", open.list("gas").getText());
    assertFalse(open.shows("field.natural_convection"));
    Drive.type(open.field("pressure"), "1 bar");
    assertTrue(open.shows("field.natural_convection"));
    Drive.type(open.field("pressure"), "");
    selectVessel();
    Drive.choose(open.list("vacuum_gas"), "None");
    assertTrue(open.heatFlux() > 0);
  }

  @Test
  void aHeatInputIsTypedInWattsOrPerAreaAsOneStep() throws PartInitException {
    open(CRYOSTAT);
    selectVessel();
    Drive.type(open.field("area"), "2 m²");
    byte[] before = ModelFiles.toBytes(open.design());
    open.selectRows(1);
    Drive.click(open.find("form.more", Control.class));
    Drive.type(open.field("heat_input"), "3 W/m²");
    assertEquals(-3, open.heatFlux(), 1e-6);
    Drive.type(open.field("heat_input"), "3 W");
    assertEquals(-1.5, open.heatFlux(), 1e-6);
    open.undo();
    assertArrayEquals(before, ModelFiles.toBytes(open.design()));
    open.redo();
    open.selectRows(2);
    open.selectRows(1);
    assertEquals("3 W", open.field("heat_input").getText());
    Drive.type(open.field("heat_input"), "");
    assertFalse(Parts.isSet(open.design().getLayers().get(0), Property.HEAT_POWER));
  }

  @Test
  void vapourCoolingIsOfferedWithACryogenAndReplacesTheTemperature() throws PartInitException {
    open(CRYOSTAT);
    open.selectRows(3);
    assertTrue(open.shows("field.cooler"));
    assertFalse(open.shows("field.cooling"));
    selectVessel();
    Drive.choose(open.list("cryogen"), "Helium");
    open.selectRows(3);
    assertFalse(open.shows("field.effectiveness"));
    Drive.choose(open.list("cooling"), "Vapour");
    assertEquals("set by the vapour", open.field("temperature").getMessage());
    assertEquals("", open.field("temperature").getText());
    Drive.type(open.field("effectiveness"), "0.8");
    Drive.choose(open.list("cooling"), "No vapour");
    assertFalse(Parts.isSet(open.design().getLayers().get(2), Property.EFFECTIVENESS));
  }

  @Test
  void aCoolersCurveSetsTheTemperatureOfItsShield() throws PartInitException {
    open(CRYOSTAT);
    open.selectRows(3);
    Drive.withDialog(
        () -> Drive.press(open.field("cooler"), 0, SWT.F4),
        dialog -> {
          Drive.find(dialog, "curve.points", StyledText.class).setText("20\t0\n100\t8\n");
          Drive.until("the curve is drawn", Drive.first(dialog, ChartCanvas.class)::isDrawn);
          Drive.click(dialog, "OK");
        });
    // 0.01 (294 − T) − 0.01 (T − 4) = 0.1 (T − 20).
    assertEquals(41.5, budget().stages().get(1).temperature(), 1e-6);
    assertEquals("2.15 W at 41.5 K", open.label("headline.stage1"));
    assertEquals("set by the cooler", open.field("temperature").getMessage());
  }

  @Test
  void theHeadlineHasTheLoadOnEachStage() throws PartInitException {
    open(CRYOSTAT);
    addStrut();
    Drive.menu(loads(), "Add", "Aperture");
    Drive.choose(open.list("inner"), "Row 3: Shield");
    Drive.type(open.field("area"), "10 cm²");
    // 2.4 − 0.5 − 0.1, and 0.001 σ (294⁴ − 54⁴) = 0.423.
    open.solved();
    assertEquals("0.600 W at 4.00 K", open.label("headline.heatFlow"));
    assertEquals("2.22 W at 54.0 K", open.label("headline.stage1"));
    assertEquals("10 cm², rows 3–5", loads().getItem(3).getText(2));
  }

  @Test
  void aLoadKeepsItsRowThroughMovingCuttingAndUndoing() throws PartInitException {
    open(CRYOSTAT);
    addStrut();
    byte[] before = ModelFiles.toBytes(open.design());
    open.selectRows(3);
    Drive.click(open.find("layers.down", ToolItem.class));
    Drive.select(loads(), 2);
    assertEquals("Row 4: Shield", open.list("outer").getText());
    open.undo();

    open.selectRows(3);
    Drive.menu(open.layers(), "Cut");
    Drive.select(loads(), 2);
    assertTrue(open.solved().context().live().hasFailed());
    assertEquals("(a deleted row)", open.list("outer").getText());
    assertTrue(open.shows("problem.outer"));
    open.selectRows(2);
    Drive.menu(open.layers(), "Paste");
    assertEquals(0.6, budget().total(), 1e-9);
    open.undo();
    open.undo();
    assertArrayEquals(before, ModelFiles.toBytes(open.design()));
  }

  @Test
  void aLoadFindsItsRowInAPastedStackAndComesWithPastedRows() throws PartInitException {
    open(CRYOSTAT);
    addStrut();
    paste(CRYOSTAT.replace("Shield,54", "Shield,104"));
    assertEquals(1.2, budget().total(), 1e-9);
    open.selectRows(4);
    paste(
        """
        kind,name,temperature [K],emissivity,thickness [m],power [W],inner
        screen,Second,200,0.1,,,
        gap,,,,1,,
        load,Heater,,,,7,Second
        """);
    assertEquals(5, budget().loads().get(1).innerRow());
  }

  private void paste(String text) {
    Drive.putOnClipboard(text);
    Drive.menu(open.layers(), "Paste");
  }

  @Test
  void theFormShowsNoStudy() throws PartInitException {
    open = workbench.open(Workbench.example("ln2-dewar"));
    open.selectRows(3);
    open.editor().setActivePage("study");
    open.context().select(List.of(open.design().getStudies().get(1)));
    open.editor().setActivePage("design");
    assertEquals("Row 3: Jacket", open.label("form.title"));
    assertEquals(2, open.layers().getSelectionIndex());
  }

  @Test
  void aDesignFromATemplateHasNoDescriptionToGoStale() {
    for (Template template : Template.all()) {
      assertFalse(template.description().isEmpty());
      assertNull(template.create().getDescription());
    }
  }

  @Test
  void anUnnamedLayerHasOneName() throws PartInitException {
    Design design = Workbench.example("ln2-dewar");
    design.getLayers().forEach(layer -> layer.setName(null));
    open = workbench.open(design);
    Result result = open.context().live().result().orElseThrow();
    assertEquals(open.rowNames(), result.stack().rows().stream().map(Row::title).toList());
  }
}
