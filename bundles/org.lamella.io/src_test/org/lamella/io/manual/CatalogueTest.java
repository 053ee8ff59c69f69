package org.lamella.io.manual;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.io.table.DesignReader;
import org.lamella.model.Alias;
import org.lamella.model.Basis;
import org.lamella.model.Catalogue;
import org.lamella.model.Curve;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Points;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Solid;

class CatalogueTest {
  private static final Lamella LAMELLA = Lamella.create();
  private static final Path FILE =
      Page.ROOT.resolve("bundles/org.lamella.core/src/org/lamella/core/built-in.lamella-materials");
  private static final String HEADER =
      "kind,material,temperature,emissivity,thickness,count,layer_density,gas,pressure\n";

  @TempDir Path folder;

  @Test
  void theFileIsValidAndInSavedForm() throws IOException {
    Catalogue catalogue = ModelFiles.loadCatalogue(FILE).content();
    assertEquals(List.of(), Validation.check(catalogue));
    if (System.getenv("LAMELLA_WRITE_DOCS") != null) {
      Files.write(FILE, ModelFiles.toBytes(catalogue));
    }
    assertArrayEquals(Files.readAllBytes(FILE), ModelFiles.toBytes(catalogue));
  }

  @Test
  void everyValueSaysHowItIsKnownAndEveryThermalOneWhereItHolds() {
    for (Material material : LAMELLA.materials().entries()) {
      for (Property property : Property.values()) {
        Effective.of(material, property)
            .map(Effective::value)
            .ifPresent(
                value -> {
                  String place = material.getName() + ", " + property.key();
                  assertFalse(
                      value.getBasis() == Basis.ENTERED || value.getSource().isBlank(), place);
                  assertFalse(
                      value.getRanges().isEmpty()
                          && property != Property.COOLER
                          && (property.allowsCurve() || value.getBasis() != Basis.ESTIMATE),
                      place);
                });
      }
    }
  }

  @Test
  void solidsFollowTheNistFits() throws IOException {
    List<String> lines =
        Files.readAllLines(Page.ROOT.resolve("tests/validation/solid-conductivity-fits.csv"));
    assertEquals(9, lines.size());
    for (String line : lines.subList(1, lines.size())) {
      String name = line.split(",")[0];
      double[] numbers =
          Arrays.stream(line.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray();
      PolynomialFunction fit = new PolynomialFunction(Arrays.copyOfRange(numbers, 2, 11));
      Coefficient curve =
          ((Solid) solve("solid," + name + ",,,10 mm").stack().problem().layers().get(1))
              .conductivity();
      assertTrue(curve.x(0) <= numbers[0], name);
      assertEquals(1, curve.at(77) / numbers[11], 0.003, name);
      for (double t = numbers[0]; t <= numbers[1]; t *= 1.002) {
        assertEquals(
            1, curve.at(t) / Math.pow(10, fit.value(Math.log10(t))), 0.003, name + " at " + t);
      }
    }
  }

  @Test
  void solidsFollowTheirTabulatedValues() throws IOException {
    List<String> lines = Files.readAllLines(Page.ROOT.resolve("tests/validation/solid-values.csv"));
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      Property property = Property.byKey(cells[1]).orElseThrow();
      Curve curve =
          (Curve) Effective.of(LAMELLA.materials().entry(cells[0]), property).orElseThrow().value();
      Points points = Curves.inSi(property, curve);
      double[] xs = IntStream.range(0, points.size()).mapToDouble(points::x).toArray();
      double[] ys = IntStream.range(0, points.size()).mapToDouble(points::y).toArray();
      double found = Coefficient.curve(Axis.TEMPERATURE, xs, ys).at(Double.parseDouble(cells[2]));
      assertEquals(
          1,
          found / Double.parseDouble(cells[3]),
          property == Property.CONDUCTIVITY ? 0.003 : 0.01,
          line);
    }
  }

  @Test
  void wiresAndSupportsFollowTheirDataInLogLog() throws IOException {
    List<String> lines =
        Files.readAllLines(Page.ROOT.resolve("tests/validation/wires-and-supports.csv"));
    String[] before = {""};
    Coefficient curve = null;
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",");
      double temperature = Double.parseDouble(cells[1]);
      double conductivity = Double.parseDouble(cells[2]);
      if (!cells[0].equals(before[0])) {
        curve =
            ((Solid) solve("solid," + cells[0] + ",,,10 mm").stack().problem().layers().get(1))
                .conductivity();
      } else if (temperature < 2 * Double.parseDouble(before[1])) {
        double middle = Math.sqrt(temperature * Double.parseDouble(before[1]));
        double expected = Math.sqrt(conductivity * Double.parseDouble(before[2]));
        assertEquals(1, curve.at(middle) / expected, 0.01, line);
      }
      assertEquals(1, curve.at(temperature) / conductivity, 1e-9, line);
      before = cells;
    }
  }

  @Test
  void everyNameAndAliasLeadsToItsEntryAsTheWholeFileHasIt() {
    for (Material entry : ModelFiles.loadCatalogue(FILE).content().getMaterials()) {
      assertNotNull(
          entry.getCooler() == null ? entry.getSpecificHeat() : entry.getCooler(), entry.getName());
      assertTrue(EcoreUtil.equals(entry, LAMELLA.materials().entry(entry.getName())));
      for (Alias alias : entry.getAliases()) {
        assertEquals(entry.getName(), LAMELLA.materials().get(alias.getName()).getName());
        assertEquals(
            alias.getAssumes() != null,
            LAMELLA.materials().assumption(alias.getName()).isPresent());
      }
    }
  }

  @Test
  void aMaterialAndASizeAreEnoughForAFluxAndAMass() throws IOException {
    Map<MaterialUse, String> rows =
        Map.of(
            MaterialUse.SCREEN, "blanket,%s,,,,20,10 1/cm,nitrogen,0.01 Pa",
            MaterialUse.MEDIUM, "medium,%s,,,20 mm,,,nitrogen,1 Pa",
            MaterialUse.SOLID, "solid,%s,,,20 mm\ngap,,,,1 mm");
    for (Material material : LAMELLA.materials().all()) {
      assertTrue(
          material.getCooler() != null || material.getUses().stream().anyMatch(rows::containsKey),
          material.getName());
      for (MaterialUse use : material.getUses()) {
        if (rows.containsKey(use)) {
          Result result = solve(rows.get(use).replace("%s", material.getName()));
          assertTrue(result.heatFlux() > 0 && result.stack().mass() > 0, material.getName());
        }
      }
    }
  }

  private Result solve(String rows) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("stack.csv"),
            HEADER + "wall,,78 K,0.5\n" + rows + "\nwall,,293 K,0.5\n");
    return LAMELLA.solve(DesignReader.read(table, LAMELLA.materials()).design());
  }
}
