package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitTableTest {
  private static final String SPHERE =
      """
      kind,name,shape,radius,cryogen,volume,temperature,thickness,emissivity
      wall,,sphere,0.5 m,nitrogen,500 L,,,0.05
      gap,,,,,,,10 mm,
      wall,Jacket,,,,,300 K,,1
      """;

  @TempDir Path folder;

  private Run fit(String design, String tests, Object... more) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "fit",
                Files.writeString(folder.resolve("design.csv"), design),
                "--data",
                Files.writeString(folder.resolve("tests.csv"), tests),
                "--vary",
                "1.emissivity=0.005..0.2",
                "--format",
                "json"));
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }

  /** Inside a black jacket the flux is ε σ (T⁴ − T₀⁴), and each kilogram takes 199.18 kJ. */
  private static double kilogramsADay(double jacket) {
    return 0.02
        * 5.670374e-8
        * (Math.pow(jacket, 4) - Math.pow(77.355, 4))
        * Math.PI
        / 199.18e3
        * 86400;
  }

  @Test
  void aBoilOffIsFittedInAnyOfItsUnits() throws IOException {
    Map<String, Double> perKilogram =
        Map.of("kg/day", 1.0, "L/day", 1000 / 806.08, "%/day", 1000 / 806.08 / 5);
    for (Map.Entry<String, Double> unit : perKilogram.entrySet()) {
      StringBuilder tests =
          new StringBuilder("3.temperature [K],Boil-off (" + unit.getKey() + ")\n");
      for (int jacket : new int[] {280, 300, 310}) {
        tests.append(jacket + "," + kilogramsADay(jacket) * unit.getValue() + "\n");
      }
      assertEquals(0.02, fit(SPHERE, tests.toString()).number("1.emissivity"), 2e-6, unit.getKey());
    }
  }

  @Test
  void columnsWorkedOutFromOneLeakCountOnce() throws IOException {
    Run run = fit(SPHERE, "boilOff [kg/day],totalHeatFlow [W]\n" + kilogramsADay(300) + ",99\n");
    assertEquals(0.02, run.number("1.emissivity"), 2e-6);
    assertTrue(run.err().contains("only boilOffMassRate is fitted"), run.err());
  }

  @Test
  void aMarginInTheFittedModelIsPointedOut() throws IOException {
    Run run =
        fit(SPHERE, "boilOff [kg/day]\n" + kilogramsADay(300) + "\n", "--set", "1.margin=100 %");
    assertEquals(0.01, run.number("1.emissivity"), 1e-6);
    assertTrue(run.err().contains("includes this margin"), run.err());
  }

  @Test
  void aColumnThatIsNotUnderstoodStopsTheFitAndGetsTheRightRow() throws IOException {
    Map<String, String> advice =
        Map.of(
            "Warm temperature [K]", "3.temperature?",
            "T_hot (K)", "3.temperature?",
            "Cold temperature [K]", "1.temperature?",
            "Temperature [K]", "1.temperature or 3.temperature?",
            "3.temprature [K]", "3.temperature?",
            "Thickness of the gap [mm]", "2.thickness?");
    for (Map.Entry<String, String> heading : advice.entrySet()) {
      fit(SPHERE, heading.getKey() + ",heatFlux [W/m2]\n280,7\n300,9\n")
          .refused("Did you mean " + heading.getValue());
    }
    fit(SPHERE, "Warm temperature [K],heatFlux [W/m2]\n400,7\n", "--set", "1.temperature=500 K")
        .refused("Did you mean 1.temperature?");
    fit(SPHERE, "Purge,heatFlux [W/m2]\nhelium,7\n").refused("head it note");
    fit(SPHERE, "Note,heatFlux [W/m2]\nA,7\n").done();
  }

  @Test
  void conditionsAndTheHeatLeakMayBeHeadedInWords() throws IOException {
    String design =
        """
        Type,Material,Temperature,Layers,Thickness,Spacer,Gas,Pressure,Emissivity
        Cold wall,,77 K,,,,,,0.1
        MLI,aluminized Mylar,,2,2 mm,Dacron net,N2,1e-5 mbar,
        Warm wall,,293 K,,,,,,0.1
        """;
    String tests = "\n250 K,1e-5 mbar,3 W\n300 K,1e-4 mbar,7 W\n";
    assertEquals(
        fit(design, "3.temperature,2.pressure,totalHeatFlow" + tests).done(),
        fit(design, "Warm wall temperature,MLI pressure,Heat leak" + tests).done());
  }

  @Test
  void aResultThatTheDesignLacksIsRefused() throws IOException {
    fit(SPHERE, "timeToRelief.mixed [h]\n20\n").refused("relief_pressure");
  }
}
