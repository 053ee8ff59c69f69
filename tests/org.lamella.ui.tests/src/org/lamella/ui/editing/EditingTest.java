package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.core.Lamella;
import org.lamella.io.chart.Chart;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Material;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.ui.internal.context.LiveResult;
import org.lamella.ui.internal.context.UserPreferences;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** Typing in the form, and what follows from it. */
class EditingTest {
  @RegisterExtension final Workbench workbench = new Workbench();
  @TempDir Path folder;

  private OpenDesign dewar() throws PartInitException {
    return workbench.open(Workbench.example("ln2-dewar"), file());
  }

  private Path file() {
    return folder.resolve("dewar.lamella");
  }

  @Test
  void editSeeTheResultChangeUndoRedoSaveAndReopen() throws Exception {
    OpenDesign open = dewar();
    String original = Files.readString(file());
    String boilOff = open.label("headline.boilOff");
    Drive.until("the profile is drawn", open.profile()::isDrawn);
    Chart chart = open.profile().chart().orElseThrow();
    assertFalse(open.editor().isDirty());

    Drive.type(open.field("count"), "45");
    assertTrue(open.context().live().isOutOfDate());
    assertTrue(open.editor().isDirty());
    Design expected = Workbench.example("ln2-dewar");
    Parts.set(expected.getLayers().get(1), Property.COUNT, "45");
    double flux = Lamella.create().solve(expected).heatFlux();
    assertEquals(flux, open.heatFlux());
    assertEquals(
        Dimension.HEAT_FLUX.format(flux, UnitSystem.SI, 3), open.label("headline.heatFlux"));
    assertNotEquals(boilOff, open.label("headline.boilOff"));
    assertNotSame(chart, open.profile().chart().orElseThrow());
    assertEquals("45 layers", open.layers().getItem(1).getText(2));

    open.undo();
    assertEquals("30", open.field("count").getText());
    assertEquals(boilOff, open.solved().label("headline.boilOff"));
    assertFalse(open.editor().isDirty());

    open.redo();
    open.save();
    assertFalse(open.editor().isDirty());
    assertEquals(
        original.replace("count text=\"30\"", "count text=\"45\""), Files.readString(file()));
    open.close();
    OpenDesign again = workbench.open(file());
    assertEquals(flux, again.heatFlux());
    assertEquals("45", again.field("count").getText());
  }

  @Test
  void undoShowsWhatItChanged() throws Exception {
    OpenDesign open = dewar();
    Drive.type(open.field("count"), "45");
    open.selectRows(3);
    open.undo();
    assertEquals("30", open.field("count").getText());
  }

  @Test
  void savingEndsATypingStepAndUndoingPastItIsDirty() throws Exception {
    OpenDesign open = dewar();
    Drive.type(open.field("count"), "4");
    open.save();
    open.field("count").append("0");
    assertTrue(open.editor().isDirty());
    open.undo();
    assertEquals("4", open.field("count").getText());
    assertFalse(open.editor().isDirty());
    open.undo();
    assertTrue(open.editor().isDirty());
  }

  @Test
  void anyUnitIsTakenAndTheAlternativeGivesWay() throws Exception {
    OpenDesign open = dewar();
    assertEquals("20 mm", open.field("thickness").getMessage());
    Drive.type(open.field("thickness"), "1 in");
    double flux = open.heatFlux();
    assertEquals("", open.field("layer_density").getText());
    Drive.type(open.field("thickness"), "25,4 mm");
    assertEquals(flux, open.heatFlux());
    assertEquals("25,4 mm", open.field("thickness").getText());
    open.undo();
    assertEquals("15 1/cm", open.field("layer_density").getText());
  }

  @Test
  void wrongTextIsExplainedAtItsFieldAndSurvivesSaving() throws Exception {
    OpenDesign open = dewar();
    // A field that was left empty has no unit to keep.
    Drive.type(open.field("pressure"), "");
    open.field("pressure").notifyListeners(SWT.FocusOut, new Event());
    Drive.type(open.field("pressure"), "1e-4");
    assertTrue(open.label("problem.pressure").contains("has no unit"));
    assertEquals("1 error", open.solved().label("headline.status"));
    assertTrue(open.profile().notice().startsWith("Out of date"));
    assertEquals(
        open.context().theme().faint(),
        open.find("headline.heatFlux", Label.class).getForeground());
    open.save();
    open.close();

    OpenDesign again = workbench.open(file()).solved();
    again.selectRows(1);
    Drive.click(again.find("finding", Hyperlink.class));
    assertEquals("1e-4", again.field("pressure").getText());
    again.field("pressure").append(" mbar");
    assertFalse(again.solved().shows("problem.pressure"));
    Drive.until("the status is known", () -> again.label("headline.status").equals("No warnings"));
  }

  @Test
  void theRangeFollowsTheAnswerAndATypedFactor() throws Exception {
    OpenDesign open = dewar();
    Drive.until(
        "the range is there",
        () -> open.label("headline.heatFlux.range").equals("expect 0.35 to 1.1 W/m²"));
    Drive.type(open.field("contact_factor"), "1 */ 1.1");
    Drive.until(
        "the range has narrowed",
        () -> open.label("headline.heatFlux.range").matches("expect 0\\.4\\d+ to 0\\.6\\d+ W/m²"));
    assertEquals("1 */ 1.1", Parts.text(open.design().getLayers().get(1), Property.CONTACT_FACTOR));
  }

  @Test
  void theFormShowsOnlyWhatApplies() throws Exception {
    OpenDesign open = dewar();
    assertTrue(open.shows("field.pressure"));
    assertFalse(open.shows("field.albedo"));
    assertFalse(open.shows("field.transmittance"));
    double withGas = open.heatFlux();
    Drive.choose(open.list("gas"), "None");
    assertTrue(open.heatFlux() < withGas);
    assertFalse(open.shows("field.pressure"));
    Drive.click(open.find("form.more", Hyperlink.class));
    assertTrue(open.shows("field.transmittance"));
    assertFalse(open.shows("field.accommodation"));
  }

  @Test
  void everyPropertyOfEveryKindHasAField() throws Exception {
    Design design = Designs.create();
    Kind.layers().forEach(kind -> design.getLayers().add((Layer) kind.create()));
    Kind.loads().forEach(kind -> design.getLoads().add((Load) kind.create()));
    Material material = LamellaFactory.eINSTANCE.createMaterial();
    design.getLayers().get(0).setMaterial(material);
    OpenDesign open = workbench.open(design);
    List<EObject> parts = new ArrayList<>(Designs.parts(design));
    parts.addAll(List.of(design, design.getVessel(), material));
    // A power and a volume flow are typed into the fields for heat input and flow. Only a catalogue
    // has
    // aliases.
    Set<String> elsewhere =
        Set.of(
            "id",
            "heat_power",
            "volume_flow",
            "aliases",
            "formatVersion",
            "vessel",
            "layers",
            "loads",
            "studies");
    for (EObject part : parts) {
      open.context().select(List.of(part));
      for (EStructuralFeature feature : part.eClass().getEAllStructuralFeatures()) {
        String key = Property.byKey(feature.getName()).map(Property::key).orElse(feature.getName());
        assertTrue(
            elsewhere.contains(key) || Drive.lookUp(open.area(), "field." + key).isPresent(),
            part.eClass().getName() + "." + key);
      }
    }
  }

  @Test
  void theVesselTheLoadsAndTheMethodAreEditedToo() throws Exception {
    OpenDesign open = dewar();
    Table others = open.find("loads", Table.class);
    Drive.select(others, 1);
    Drive.type(open.field("margin"), "0 %");
    double before = total(open);
    Drive.menu(others, "Add", "Fixed load");
    Drive.type(open.field("power"), "500 mW");
    assertEquals(before + 0.5, total(open), 1e-12);
    Drive.select(others, 0);
    Drive.choose(open.list("method"), "koniorczyk");
    assertTrue(open.solved().context().live().hasFailed());
    Drive.type(open.field("name"), "Tank & co");
    assertEquals("Tank & co", open.design().getName());
  }

  private static double total(OpenDesign open) {
    return open.solved().context().live().result().orElseThrow().budget().total();
  }

  @Test
  void arrowKeysStepTheLastDigit() throws Exception {
    OpenDesign open = dewar();
    Drive.press(open.field("count"), 0, SWT.ARROW_UP);
    assertEquals("31", Parts.text(open.design().getLayers().get(1), Property.COUNT));
    Drive.press(open.field("pressure"), 0, SWT.ARROW_DOWN);
    assertEquals("9e-5 mbar", open.field("pressure").getText());
    Drive.press(open.field("pressure"), 0, SWT.ARROW_UP);
    assertEquals("1e-4 mbar", open.field("pressure").getText());
  }

  @Test
  void resultsFollowTheUnitPreference() throws Exception {
    OpenDesign open = dewar();
    UserPreferences.store().setValue(UserPreferences.UNITS, UnitSystem.US.name());
    assertEquals(
        Dimension.HEAT_FLUX.format(open.heatFlux(), UnitSystem.US, 3),
        open.label("headline.heatFlux"));
    assertEquals("0.787 in", open.field("thickness").getMessage());
    assertFalse(open.editor().isDirty());
  }

  @Test
  void onlyTheLastOfManyEditsGivesAResult() throws Exception {
    OpenDesign open = dewar();
    List<Integer> screens = new ArrayList<>();
    LiveResult live = open.context().live();
    live.onChange(
        open.area(),
        () -> {
          if (!live.isSolving()) {
            screens.add(live.result().orElseThrow().solution().screens().size());
          }
        });
    Drive.type(open.field("count"), "100000");
    Drive.type(open.field("count"), "12");
    open.solved();
    assertEquals(List.of(12), screens);
  }
}
