package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.model.Curve;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Points;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

class CurveReaderTest {
  private static final Points CLEAN =
      new Points(new double[] {20, 80.5, 80.5, 300}, new double[] {0.25, 0.5, 0.75, 1});

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Emissivity against temperature\nTemperatur [K],eps\n20,0.25\n80.5,0.5\n80.5,0.75\n300,1",
        "temperature [K],emissivity\n20,0.25\n80.5,0.5\n80.5,0.75\n300,1",
        "temperature [K],emissivity\n300,1\n80.5,0.75\n80.5,0.5\n20,0.25",
        "Emissivity, run 4\nTemperatur (K);Emissionsgrad\n20;0,25\n80,5;0,5\n\n80,5;0,75\n300;1",
        "Temperatur;Emissionsgrad\nK;%\n20;25\n80,5;50\n80,5;75\n300;100",
        "emissivity\tT [K]\n25 %\t20\n0.5\t80.5\n0.75\t80.5\n1\t300",
        "# T [K]   emissivity\n  20   0.25\n80.5   0.5\n80.5  0.75\n300  1",
        "20 K,0.25\n80.5 K,0.5\n80.5 K,0.75\n26.85 °C,1",
        "temperature [K],albedo,emissivity\n20,0,0.25\n80.5,0,0.5\n80.5,0,0.75\n300,0,1",
      })
  void readsEachFormAsTheCleanCurve(String text) {
    assertEquals(
        CLEAN,
        Curves.inSi(
            Property.EMISSIVITY, CurveReader.parse(text, Property.EMISSIVITY, "", "").content()));
  }

  @Test
  void pastedNumbersTakeTheUnitsGiven() {
    Curve curve =
        CurveReader.parse("20\t25\n80,5\t50\n80,5\t75\n300\t100\n", Property.EMISSIVITY, "K", "%")
            .content();
    assertEquals(CLEAN, Curves.inSi(Property.EMISSIVITY, curve));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'temperature,emissivity\n20,0.1'|line 1, temperature|no unit",
        "'20,0.1\n30,0.2'|column 1|no unit",
        "'wavelength [1/cm],emissivity\n20,0.1'|line 1, wavelength|not a unit for a length",
        "'T [K],emissivity\n20,0.1\n\n30,3.5'|line 4, row 2, emissivity|out of range",
        "'T [K],emissivity\n20,0.1\n40,0.1\n20,0.5'|line 4, row 3, T|out of order",
        "'Temperatur [K],Wert\nzwanzig,0.1\n40,0.1\n50,0.1'|line 2, row 1, Temperatur|not a number",
        "'Temperatur [K],Wert\n#REF!,#REF!\n40,0.1\n50,0.1'|line 2, row 1, Temperatur|spreadsheet error",
        "'T [K],emissivity\n20,0.1\n#N/A,#N/A\n50,0.1'|line 3, row 2, T|spreadsheet error",
        "'T [K],emissivity\n20,0.1\n#¡DIV/0!,#¡DIV/0!\n50,0.1'|line 3, row 2, T|spreadsheet error",
        "'T [K],emissivity\n20,0,1'|line 2, row 1|3 cells",
        "'T [K],run A,run B\n20,0.1,0.2'|line 1|which column",
      })
  void refusesWithThePlace(String text, String place, String cause) {
    Finding error =
        assertThrows(
                InputException.class, () -> CurveReader.parse(text, Property.EMISSIVITY, "", ""))
            .findings()
            .get(0);
    assertEquals(place, error.place().toString());
    assertTrue(error.cause().contains(cause), error.cause());
  }

  @Test
  void aTableFindsItsCurvesAsOnWindows() {
    Tables tables = new Tables(folder);
    Path curve =
        tables.write("data/304.csv", "T [K],emissivity\n20,0.25\n80.5,0.5\n80.5,0.75\n300,1");
    DesignInput input = tables.read(Tables.CLEAN.replace("0.035", "Data\\304.CSV"));
    assertEquals(
        CLEAN,
        ((Curve)
                Effective.of(input.design().getLayers().get(0), Property.EMISSIVITY)
                    .orElseThrow()
                    .value())
            .getPoints());
    assertEquals(curve, input.files().get(1));
  }

  @Test
  void aFaultInACurveNamesBothFiles() {
    Tables tables = new Tables(folder);
    tables.write("e.csv", "T [K],emissivity\n20,high");
    String error = tables.errors(Tables.CLEAN.replace("0.035", "e.csv")).get(0).toString();
    assertTrue(
        error.matches(".*stack.csv, line 2, row 1.*e.csv, line 2, row 1, emissivity: 'high'.*"),
        error);
  }

  @Test
  void warnsOfValuesAgainstBothWavelengthAndTemperature() {
    String text =
        "wavelength [um],temperature [K],emissivity\n1,77,0.1\n1,300,0.2\n9,77,0.3\n9,300,0.4";
    Finding warning = CurveReader.parse(text, Property.EMISSIVITY, "", "").warnings().get(0);
    assertEquals("temperature", warning.place().field());
  }
}
