package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.model.Curve;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Points;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** Curves as laboratories and instruments write them. In the texts, a tilde ends a line. */
class MeasurementFilesTest {
  private static final String POINTS = "50,1~120,2~200,4";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T_bar,k~" + POINTS,
        "T_m,k_m~" + POINTS,
        "T_mean,k_bar~" + POINTS,
        "k,T_bar~1,50~2,120~4,200",
        "3~" + POINTS,
        "3,~" + POINTS,
        "T,k~3~" + POINTS,
        "  3~ 50 1~ 120 2~ 200 4",
        "3 points~50 1~120 2~200 4",
        "120,2~200,4~50,1",
        "50,1~200,4~120,1.9~120,2.1",
        "50,1~120,1.9~120,2~120,2.1~200,4",
        POINTS + "~Measured on 3 May, 2019",
        POINTS + "~Scans,32~Operator,JK",
        POINTS + "~Scans:,32",
        POINTS + "~1) Measured in vacuum, at 1 mPa",
        "50 1~120 2~200 4~Source: report 12 of 2019~2 samples were cut from 1 rod",
        "50 1~120 2~200 4~* at 300 K"
      })
  void readsTheSameCurve(String text) {
    assertEquals(
        new Points(new double[] {50, 120, 200}, new double[] {1, 2, 4}),
        conductivity(text).content().getPoints());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          120,2~200,4~50,1 | have been sorted
          50,1~120,2~End of run 3 | ignored
          """)
  void saysWhatItAssumed(String text, String warning) {
    List<Finding> warnings = conductivity(text).warnings();
    assertEquals(1, warnings.size(), warnings.toString());
    assertTrue(warnings.get(0).cause().contains(warning), warnings.toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4~50,1~120,2~200,4 | not the number of points
          T,k~50,~120,~200, | The number is missing
          50,1~120,2~50,3~120,6 | differ too much
          50,1~120,2~room,4 | not a number
          50,1~120,2~2OO,4 | line 3
          T (bar),k~50,1~120,2 | bar
          """)
  void refusesWhatIsUnclear(String text, String cause) {
    String message = assertThrows(InputException.class, () -> conductivity(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void reportsARepeatedCauseOnce() {
    List<Finding> errors =
        assertThrows(InputException.class, () -> conductivity("T,k~" + rows(300, "1,7")))
            .findings();
    assertEquals(1, errors.size(), errors.toString());
    assertTrue(errors.get(0).cause().contains("at least 99 more lines"), errors.toString());
  }

  @Test
  void clipsAFewSpikesButRefusesMany() {
    String spectrum = "nm,absorbance~" + rows(40, "1") + "~900,-0.4~901,-3";
    Loaded<Curve> curve = parse(spectrum, Property.TRANSMITTANCE);
    assertEquals(1, curve.content().getPoints().y(41));
    assertTrue(curve.warnings().toString().contains("2 points of 42"));
    assertThrows(InputException.class, () -> parse(spectrum + "~902,-3", Property.TRANSMITTANCE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Logarithm epsilon", "log(ε)", "EPSILON", "Molar absorptivity", "ε (L/mol/cm)"})
  void refusesAMolarAbsorptivity(String quantity) {
    String text =
        "##TITLE=~##XUNITS=nm~##YUNITS=" + quantity + "~##XYPOINTS=(XY..XY)~230,0.1~270,0.4~##END=";
    String message =
        assertThrows(InputException.class, () -> parse(text, Property.EMISSIVITY)).getMessage();
    assertTrue(message.contains("molar absorptivity"), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100E0KU~103E6%Tn1J~107@", "100E0E2E4E6U~106EF~108 @"})
  void readsJcampWithAnEndMarkAndAnUnknownFirstValue(String data) {
    String text = SpectraTest.JCAMP.replace("DATA~", data + "~").replace("Y=0.5", "Y=?");
    Points points = parse(text, Property.TRANSMITTANCE).content().getPoints();
    assertEquals(8, points.size());
    assertEquals(0.06, points.y(7));
  }

  private static String rows(int count, String value) {
    return IntStream.range(100, 100 + count)
        .mapToObj(x -> x + "," + value)
        .collect(Collectors.joining("~"));
  }

  private static Loaded<Curve> parse(String text, Property property) {
    return CurveReader.parse(text.replace('~', '\n'), property, "", "");
  }

  private Loaded<Curve> conductivity(String text) {
    return CurveReader.read(
        new Tables(folder).write("k.txt", text.replace('~', '\n')),
        Property.CONDUCTIVITY,
        ReadOptions.DEFAULT.withHeadings("K", "conductivity [W/(m K)]"));
  }
}
