package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.core.Materials;
import org.lamella.core.Stack;
import org.lamella.model.Design;
import org.lamella.model.Medium;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;

class TableExportTest {
  @TempDir Path folder;

  static List<Path> designs() throws IOException {
    try (Stream<Path> examples = Files.list(Path.of("../../examples"));
        Stream<Path> fixtures = Files.list(Path.of("../../tests/fixtures"));
        Stream<Path> cases = Files.list(Path.of("../../tests/reference/cases"))) {
      return Stream.concat(
              Stream.concat(examples, fixtures).filter(ModelFiles::isDesignFile),
              cases.filter(Files::isRegularFile))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("designs")
  void aDesignSurvivesBothFormats(Path file) {
    Design design = read(file);
    Design saved = ModelFiles.readDesign(ModelFiles.toBytes(design), "").content();
    Design back = roundTrip(saved, "out.csv");
    for (int i = 0; i < back.getLoads().size(); i++) {
      // A table holds no ids, and a problem names its loads by theirs.
      back.getLoads().get(i).setId(design.getLoads().get(i).getId());
    }
    assertEquals(Stack.of(design).problem(), Stack.of(back).problem());
    assertEquals(Stack.of(design).area(), Stack.of(back).area());
    assertEquals(Stack.of(design).mass(), Stack.of(back).mass());
  }

  @ParameterizedTest
  @CsvSource({
    "Mylar, aluminized-mylar, 1",
    "Kapton film, aluminized-kapton, 1",
    "MYLAR® film, aluminized-mylar, 1",
    "bare Mylar, mylar, 0",
    "Kapton film (bare), kapton, 0"
  })
  void aPlasticInABlanketIsAluminisedUnlessItIsBare(String typed, String meant, int warnings) {
    String table =
        "kind,temperature,emissivity,material,count,thickness\nwall,77 K,0.1\nblanket,,,%1$s,30,20 mm\nsolid,,,%1$s,,1 mm\nwall,293 K,0.1\n";
    Loaded<Design> read = LayerText.read(table.formatted(typed), List.of(), Materials.builtIn());
    assertEquals(
        warnings, read.warnings().stream().filter(one -> one.cause().contains(meant)).count());
    for (Design design : List.of(read.content(), roundTrip(read.content(), "out.csv"))) {
      assertEquals(meant, design.getLayers().get(1).getMaterial().getName());
      assertEquals(
          meant.replace("aluminized-", ""), design.getLayers().get(2).getMaterial().getName());
    }
  }

  @Test
  void saysWhatATableCannotHold() {
    Design design = read(Path.of("../../examples/ln2-dewar.lamella"));
    String losses =
        TableExport.of(design, folder.resolve("out.csv"), Materials.builtIn()).losses().toString();
    assertTrue(!losses.contains("loads") && losses.contains("studies: "), losses);
  }

  @Test
  void spellsOutAMaterialThatDiffersFromTheCatalogue() {
    Design design = read(Path.of("../../examples/ln2-dewar.csv"));
    Parts.set(design.getLayers().get(1).getMaterial(), Property.TRANSMITTANCE, "1 %");
    design.getLayers().get(2).getMaterial().setName("our-steel");
    assertEquals(Stack.of(design).problem(), Stack.of(roundTrip(design, "out.tsv")).problem());
    assertEquals(
        2, TableExport.of(design, folder.resolve("out.tsv"), Materials.builtIn()).losses().size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=cmd|' /C calc'!A0",
        "-40 shield",
        "@home",
        "'=kept",
        "'90s",
        "a, \"b\"; c\nd",
        "Сосуд",
        "-",
        "#1",
        "=\"x\""
      })
  void namesSurvive(String name) {
    Design design = new Tables(folder).read(Tables.CLEAN).design();
    design.getLayers().get(1).setName(name);
    assertEquals(name, roundTrip(design, "out.csv").getLayers().get(1).getName());
  }

  @Test
  void saysThatTheSourceOfAVesselsSizeIsLost() {
    Design design = read(Path.of("../../examples/ln2-dewar.csv"));
    design.getVessel().getVolume().setSource("Drawing 12");
    String losses =
        TableExport.of(design, folder.resolve("out.csv"), Materials.builtIn()).losses().toString();
    assertTrue(losses.contains("the sources"), losses);
  }

  @Test
  void aCopiedNumberWithoutAUnitGainsNone() {
    Design design = new Tables(folder).read(Tables.CLEAN).design();
    ((Medium) design.getLayers().get(1)).getThickness().setText("2");
    String text = LayerText.write(design.getLayers());
    InputException refusal =
        assertThrows(
            InputException.class, () -> LayerText.read(text, List.of(), Materials.builtIn()));
    assertEquals("'2' has no unit.", refusal.findings().get(0).cause());
  }

  private Design roundTrip(Design design, String name) {
    TableExport.of(design, folder.resolve(name), Materials.builtIn()).write();
    return read(folder.resolve(name));
  }

  private static Design read(Path file) {
    return DesignReader.read(file, Materials.builtIn()).design();
  }
}
