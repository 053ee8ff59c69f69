package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TrustCommandsTest {
  private static final String RANGE = "expectedRange";
  private static final String TESTS = "../../examples/tests/blanket-synthetic.csv";
  private static final String NEXT_DESIGN =
      """
      kind,material,count,layer_density [1/cm],temperature [K],spacer
      wall,stainless-304,,,78,
      blanket,%s,40,15,,%s
      wall,stainless-304,,,293,
      """;

  @TempDir Path folder;

  private static Run run(List<Object> first, Object... more) {
    List<Object> words = new ArrayList<>(first);
    words.addAll(List.of(more));
    return Run.of(words.toArray());
  }

  private static Run solve(Object file, Object... more) {
    return run(List.of("solve", file, "--format", "json"), more);
  }

  private static Run fit(Object tests, Object... more) {
    return run(
        List.of("fit", Run.WHOLE_DEWAR, "--data", tests, "--vary", "2.contact_factor=0.1..10"),
        more);
  }

  private static double ratio(Run run) {
    return run.number(RANGE, "high") / run.number(RANGE, "low");
  }

  @Test
  void theTextLeadsWithTheRangeAndEndsWithTheNumericalError() {
    String text =
        Run.of("solve", "../../tests/validation/ksc-30.csv", "--set", "2.spacer=dacron-net").done();
    assertTrue(
        text.lines()
            .findFirst()
            .orElseThrow()
            .matches(".*4\\.9\\d+ W/m².*; expect 0\\.[78]\\d to 1\\d W/m²"),
        text);
    assertTrue(text.matches("(?s).*Dacron\\s+net\\s+spacer.*numerical\\s+error.*"), text);
    assertFalse(text.contains("no warnings") || text.contains("exact"), text);
  }

  @Test
  void aFitNarrowsTheRangeAndLeavingItsTestsWidensIt() throws IOException {
    Path fitted = folder.resolve("fitted.lamella");
    fit(TESTS, "--output", fitted).done();
    assertTrue(
        Files.readString(fitted).matches("(?s).*<contactFactor [^>]*text=\"2\\.\\d\\d?\".*"));
    Run near = solve(fitted);
    assertTrue(ratio(near) > 1.1 && ratio(near) < 1.6, near.out());
    assertEquals("", near.err());
    for (String away : List.of("2.layer_density=25/cm", "3.temperature=390 K")) {
      Run run = solve(fitted, "--set", away);
      assertTrue(ratio(run) > 2 && run.out().contains("contact factor is known for"), run.out());
    }
  }

  @Test
  void aFitDoesNotHoldForAnotherSpacerOrMaterial() {
    Path fitted = folder.resolve("fitted.lamella");
    Path table = folder.resolve("changed.csv");
    fit(TESTS, "--output", fitted).done();
    for (String change : List.of("2.spacer=silk-net", "2.material=aluminium-foil")) {
      Run run = solve(fitted, "--set", change);
      assertTrue(ratio(run) > ratio(solve(Run.WHOLE_DEWAR, "--set", change)), run.out());
      assertTrue(run.out().contains("fitted with aluminized-mylar and dacron-net"), run.out());
      Run.of("convert", fitted, table, "--set", change, "--force").done();
      assertTrue(ratio(solve(table)) > 3, change);
    }
  }

  @Test
  void aFitIsOutdatedByAnotherPropertyOfItsRowAndThenCountsAsAnEstimate() {
    Path fitted = folder.resolve("fitted.lamella");
    fit(TESTS, "--output", fitted).done();
    Run changed = solve(fitted, "--set", "2.emissivity=0.05");
    assertTrue(changed.out().contains("changed the row's emissivity"), changed.out());
    assertTrue(ratio(changed) > 2 * ratio(solve(fitted)), changed.out());
  }

  @Test
  void anEditedConditionMarksTheFitButKeepsItsRangeAndAStudyDoesNot() {
    Path fitted = folder.resolve("fitted.lamella");
    fit(TESTS, "--output", fitted).done();
    for (String edit : List.of("2.count=40", "2.layer_density=16/cm", "2.gas=helium")) {
      String out = solve(fitted, "--set", edit).out();
      assertTrue(out.contains("fit is outdated") && out.contains("still used"), edit + out);
    }
    assertTrue(ratio(solve(fitted, "--set", "2.count=40")) < 1.6);
    Run sweep = Run.of("sweep", fitted, "--vary", "2.count=20..40");
    assertFalse(sweep.done().concat(sweep.err()).contains("outdated"), sweep.out());
  }

  @Test
  void valuesThatAreFittedTogetherDoNotOutdateEachOther() {
    Path fitted = folder.resolve("both.lamella");
    fit(TESTS, "--vary", "2.emissivity=0.01..0.1", "--output", fitted).done();
    assertFalse(solve(fitted).out().contains("outdated"));
    assertTrue(solve(fitted, "--set", "2.contact_factor=2").out().contains("outdated"));
  }

  @Test
  void theChartOfAFitMarksTheCurrentDesign() throws IOException {
    Path plot = folder.resolve("fit.svg");
    fit(TESTS, "--plot", plot).done();
    assertTrue(Files.readString(plot).contains("This design"));
  }

  @Test
  void testsThatSayNothingOfAValueDoNotNarrowTheRange() throws IOException {
    Path gassy =
        Files.writeString(folder.resolve("gas.csv"), "2.pressure [mbar],heatFlux [W/m2]\n1,144\n");
    Run fit = fit(gassy, "--format", "json");
    assertTrue(ratio(fit) > ratio(solve(Run.WHOLE_DEWAR)), fit.out());
  }

  @Test
  void theTimesVaryInverselyWithTheTotalAndFollowTheirOwnInputs() {
    String tank = "../../examples/lng-tank.lamella";
    Run run = solve(tank);
    Run ranges = new Run(0, run.out().substring(run.out().indexOf('"' + RANGE)), "");
    double most = ranges.number("totalHeatFlow", "high") / run.number("totalHeatFlow");
    for (String time : List.of("holdTime", "mixed", "stratified")) {
      assertEquals(most, run.number(time) / ranges.number(time, "low"), 1e-9, time);
    }
    String text = Run.of("solve", tank, "--set", "1.relief_pressure=10 bar */ 1.5").done();
    assertTrue(text.matches("(?s).*Time to relief, mixed( +[\\d.]+ days){3}.*"), text);
    assertTrue(
        solve(tank, "--set", "1.relief_pressure=10 bar */ 1.5")
            .out()
            .contains("relief pressure of the vessel"));
  }

  @Test
  void aRangeThatIsNarrowBecauseValuesWereTypedIsNotShown() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("typed.csv"),
            """
            kind,material,temperature,emissivity,count,thickness,conductivity
            wall,stainless-304,78 K
            blanket,,,0.03,30,20 mm,0.05 mW/(m K)
            wall,stainless-304,293 K
            """);
    String text = Run.of("solve", table).done().replaceAll("\\s+", " ");
    assertFalse(text.contains("; expect") || text.contains("Expect from"), text);
    assertTrue(text.contains("No expected range is available") && text.contains("*/ 1.5"), text);
    assertTrue(ratio(solve(table)) > 1);
    assertTrue(
        Run.of("solve", table, "--set", "2.emissivity=0.03 */ 1.1").done().contains("; expect"));
  }

  @Test
  void effectivePropertiesAreShownOnlyWhereTheyDescribeTheDesign() {
    assertTrue(Run.of("solve", Run.WHOLE_DEWAR).done().contains("Effective emittance"));
    String shielded = "../../examples/helium-cryostat.lamella";
    assertFalse(Run.of("solve", shielded).done().contains("Effective"));
    assertTrue(solve(shielded).number("emittance") > 0);
    String powder = Run.of("solve", "../../examples/perlite-sphere.lamella").done();
    assertTrue(powder.contains("Effective conductivity") && !powder.contains("emittance"), powder);
  }

  @Test
  void anInputThatHardlyWidensTheRangeIsNotNamed() {
    String text = Run.of("solve", Run.WHOLE_DEWAR, "--set", "2.layer_density=40/cm").done();
    assertEquals(1, text.replaceAll("\\s+", " ").split("comes from", -1).length - 1, text);
  }

  @Test
  void savingOverAnEntryKeepsWhatTheRowCannotKnow() throws IOException {
    Path catalogue =
        Files.writeString(
            folder.resolve("our.lamella-materials"),
            """
            <lamella:Catalogue xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:lamella="urn:lamella:model" formatVersion="2">
              <material name="aluminized-mylar" title="Our film">
                <specificHeat xsi:type="lamella:Quantity" text="1234 J/(kg K)"/>
                <alias name="roll-7"/>
              </material>
            </lamella:Catalogue>
            """);
    fit(TESTS, "--export", catalogue, "--as", "aluminized-mylar", "--force").done();
    String saved = Files.readString(catalogue);
    for (String kept : List.of("Our film", "1234 J", "roll-7", "<contactFactor")) {
      assertTrue(saved.contains(kept), saved);
    }
    assertFalse(saved.contains("fittedWith"), saved);
  }

  @Test
  void oneTestSupportsLessThanMany() throws IOException {
    Path one = Files.writeString(folder.resolve("one.csv"), "heatFlux [W/m2]\n1.0\n");
    double ratio = ratio(fit(one, "--format", "json"));
    assertTrue(
        ratio > 1.2 * ratio(fit(TESTS, "--format", "json"))
            && ratio < ratio(solve(Run.WHOLE_DEWAR)));
  }

  @Test
  void aFittedBlanketGoesIntoTheNextDesign() throws IOException {
    Path catalogue = folder.resolve("our.lamella-materials");
    Run fit = fit(TESTS, "--export", catalogue, "--as", "our-blanket", "--format", "json");
    String factor = "2.contact_factor=" + fit.number("2.contact_factor");
    Run saved = solve(next("our-blanket", ""), "--catalogue", catalogue, "--set", "2.gas=none");
    assertEquals("", saved.err());
    assertTrue(ratio(saved) < 1.6, saved.out());
    double flux = solve(next("aluminized-mylar", "dacron-net"), "--set", factor).number("heatFlux");
    assertEquals(flux, saved.number("heatFlux"), 0.003 * flux);
    assertEquals(
        solve(next("aluminized-mylar", "silk-net")).number("heatFlux"),
        solve(next("our-blanket", "silk-net"), "--catalogue", catalogue).number("heatFlux"));
    fit(TESTS, "--export", catalogue, "--as", "our-blanket").refused("--force");
    fit(TESTS, "--export", catalogue).refused("--as");
  }

  private Path next(String material, String spacer) throws IOException {
    return Files.writeString(folder.resolve("next.csv"), NEXT_DESIGN.formatted(material, spacer));
  }

  @Test
  void aFactorSurvivesEveryFormOfFile() throws IOException {
    Files.writeString(folder.resolve("k.csv"), "T [K];k [W/(m K)]\n70;0,01\n300;0,02\n");
    Path file =
        Files.writeString(
            folder.resolve("slab.csv"),
            "kind;temperature [K];thickness [mm];conductivity\nwall;78;;\nsolid;;12,5 */ 1,5;k.csv ×/÷ 2\nwall;293;;\n");
    double expected = Math.exp(2 * Math.hypot(Math.log(1.5), Math.log(2)));
    for (String name : List.of("a.lamella", "b.csv", "c.lamella", "d.xlsx", "e.lamella")) {
      Run.of("convert", file, folder.resolve(name)).done();
      file = folder.resolve(name);
      assertEquals(expected, ratio(solve(file)), 1e-4, name);
    }
  }

  @Test
  void uncertaintyNeedsNoRangesUnlessAllWasTyped() {
    assertTrue(
        Run.of("uncertainty", Run.WHOLE_DEWAR, "--samples", "200")
            .done()
            .contains("spacer law of Dacron net matters most"));
    Run.of("uncertainty", Run.CASES + "screens-30-vacuum.csv").refused("Nothing is uncertain");
  }
}
