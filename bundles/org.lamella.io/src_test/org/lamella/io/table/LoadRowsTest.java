package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.Stage;
import org.lamella.model.Design;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Property;
import org.lamella.model.validation.Validation;
import org.lamella.solver.InputException;

/** Loads, and heat in watts, as rows of a layer table. */
class LoadRowsTest {
  private static final String STACK =
      """
      kind,name,temperature [K],emissivity,thickness [mm],inner,outer,power [W],length [m]
      wall,Tank,4,0.1,,,,,
      gap,,,,10,,,,
      screen,Shield,50,0.1,,,,,
      gap,,,,10,,,,
      wall,,300,0.1,,,,,
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"3", "3.0", "Shield", "shield", "screen"})
  void aRowIsNamedByNumberNameOrKind(String row) {
    Design design = read("load,,,,," + row + ",,2,\nTotal,,,,,,,2,\n").design();
    assertEquals(3, Designs.rowOf(design.getLoads().get(0), Property.INNER));
    assertSame(design.getLoads().get(0), Address.parse(design, "6.power").holder());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "load,,,,,Sheild,,2, | line 7, row 6, inner: No row is named 'Sheild'. Did you mean Shield?",
        "load,,,,,9,,2, | line 7, row 6, inner: There is no row 9. The rows are 1 to 5.",
        "lod,,,,,,,2, | line 7, row 6, kind: 'lod' is not a kind of layer or load. Did you mean load?",
        "load,,,,,,,2,1 | line 7, row 6, length: A row of kind load has no length"
      })
  void aFaultyLoadIsNamedByItsRow(String row, String message) {
    InputException refusal = assertThrows(InputException.class, () -> read(row));
    assertEquals(1, refusal.findings().size(), refusal.getMessage());
    assertTrue(refusal.getMessage().contains(message), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {"wal,Tank,neon", "wall,Tank,nean"})
  void aFaultInTheFirstRowCausesNoOthers(String first) {
    String table =
        """
            kind,name,cryogen,emissivity,thickness [mm],cooling,temperature [K],inner,power [W]
            %s,0.1,,,,,
            gap,,,,10,,,,
            screen,,,0.1,,vapour,,,
            gap,,,,10,,,,
            wall,,,0.1,,,300,,
            load,,,,,,,Tank,1
            """
            .formatted(first);
    InputException refusal =
        assertThrows(InputException.class, () -> new Tables(folder).read(table));
    assertEquals(1, refusal.findings().size(), refusal.getMessage());
  }

  @Test
  void aLayerUnderALoadIsRefused() {
    String message =
        assertThrows(InputException.class, () -> read("load,,,,,,,2,\ngap,,,,1,,,,\n"))
            .getMessage();
    assertTrue(message.contains("row 7, kind: This gap stands under a load."), message);
  }

  @Test
  void aFindingOnALoadGainsItsRowAndLine() {
    DesignInput input = read("load,,,,,,,2,\nload,Heater,,,,2,,2,\n");
    String finding = input.locate(Validation.check(input.design()).get(0)).toString();
    assertTrue(finding.contains("line 8, row 7 (Heater), inner: It ends on row 2 (Gap)"), finding);
  }

  @ParameterizedTest
  @CsvSource({
    "heat_input [W], 80",
    "heat_input, 0.08 kW",
    "heat_input [W/m2], 80 W",
    "heat_input [W], 40 W/m2"
  })
  void aHeatInputIsAPowerOrAFluxByItsUnit(String heading, String cell) {
    Design design =
        new Tables(folder)
            .read(
                "kind,area,temperature,emissivity,thickness,"
                    + heading
                    + "\nwall,2 m2,,0.5,,"
                    + cell
                    + "\ngap,,,,1 mm,\nwall,,300 K,1,,\n")
            .design();
    assertEquals(-80, Lamella.create().solve(design).heatFlow(), 1e-6);
  }

  @Test
  void aDewarWithAVapourCooledShieldSolvesWithNoWarning() {
    String table =
        """
        kind,name,material,shape,heads,diameter,volume,cryogen,count,thickness,spacer,cooling,temperature,length,wall_thickness,inner,outer
        wall,Tank,aluminium-foil,cylinder,elliptical,450 mm,100 L,helium,,,,,,,,,
        gap,,,,,,,,,20 mm,,,,,,,
        screen,Shield,aluminium-foil,,,,,,,,,vapour,,,,,
        blanket,,aluminized-mylar,,,,,,30,20 mm,dacron-net,,,,,,
        wall,Jacket,stainless-304,,,,,,,,,,20 °C,,,,
        strut,Lower neck,stainless-304,,,40 mm,,,,,,,,250 mm,0.3 mm,Tank,Shield
        strut,Upper neck,stainless-304,,,40 mm,,,,,,,,200 mm,0.3 mm,Shield,Jacket
        """;
    Result result = Lamella.create().solve(new Tables(folder).read(table).design());
    assertEquals(List.of(), result.warnings());
    assertEquals(Stage.Cooling.VAPOUR, result.budget().stages().get(1).cooling());
  }

  @Test
  void layersAndCountMayStandSideBySide() {
    Result apart = Lamella.create().solve(counted("Layers,Count", "30,", ",4", ",").design());
    Result joined = Lamella.create().solve(counted("Count,Note", "30,", "4,", ",").design());
    assertEquals(joined.budget().total(), apart.budget().total());
  }

  @Test
  void aRowThatFillsBothLayersAndCountIsRefused() {
    String message =
        assertThrows(InputException.class, () -> counted("Layers,Count", "30,2", ",4", ","))
            .getMessage();
    assertTrue(message.contains("Both 'Count' and 'Layers' give the count."), message);
  }

  @Test
  void aCountOnALoadAsksForTheTotal() {
    String message =
        assertThrows(InputException.class, () -> counted("Count,Note", "30,", "4,", "2,"))
            .getMessage();
    assertTrue(message.contains("Enter the total of all of them in this row"), message);
  }

  private DesignInput counted(String headings, String blanket, String support, String load) {
    return new Tables(folder)
        .read(
            """
            Type,Material,Temperature,Thickness,Diameter,Length,Heat load,%s
            Cold wall,stainless-304,77 K,,,,,,
            MLI,aluminized-mylar,,20 mm,,,,%s
            Warm wall,stainless-304,293 K,,,,,,
            Support,g10-warp,,,10 mm,100 mm,,%s
            Bayonet,,,,,,1.5 W,%s
            """
                .formatted(headings, blanket, support, load));
  }

  private DesignInput read(String loads) {
    return new Tables(folder).read(STACK + loads);
  }
}
