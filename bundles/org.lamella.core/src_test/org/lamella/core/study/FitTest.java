package org.lamella.core.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.core.study.Samples.STUDIES;
import static org.lamella.core.study.Samples.says;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.TestColumn;
import org.lamella.model.TestRow;
import org.lamella.model.Variable;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;

class FitTest {
  /** A fit to the design's own fluxes over the conditions, times the factor. */
  private static Fit fit(
      Design design,
      String conditions,
      java.util.function.DoubleSupplier factor,
      String... ranges) {
    Fit fit = Studies.fit(design, ranges);
    Variable varied = Studies.variable(design, conditions);
    TestColumn condition = LamellaFactory.eINSTANCE.createTestColumn();
    condition.setPart(varied.getPart());
    condition.setProperty(varied.getProperty());
    TestColumn flux = LamellaFactory.eINSTANCE.createTestColumn();
    flux.setProperty("heatFlux");
    fit.getColumns().addAll(List.of(condition, flux));
    String unit =
        Property.byKey(varied.getProperty()).orElseThrow().dimension().baseUnit().symbol();
    for (Case one : Samples.cases(design, Control.DEFAULT, conditions)) {
      TestRow test = LamellaFactory.eINSTANCE.createTestRow();
      test.getCells()
          .addAll(
              List.of(
                  one.value(0) + " " + unit,
                  one.get(Metric.HEAT_FLUX) * factor.getAsDouble() + " W/m2"));
      fit.getTests().add(test);
    }
    return fit;
  }

  @Test
  void standardErrorsCoverTheTrueValuesAsOftenAsTheyShould() {
    SplittableRandom random = new SplittableRandom(6);
    double squares = 0;
    int runs = 25;
    for (int run = 0; run < runs; run++) {
      Design design = Samples.blankets(1);
      Fit fit =
          fit(
              design,
              "3.temperature=120..330 K:20",
              () -> 1 + 0.02 * random.nextGaussian(),
              "2.contact_factor=0.1..10",
              "2.emissivity=0.005..0.2");
      Parts.set(design.getLayers().get(1), Property.CONTACT_FACTOR, "4");
      List<FitResult.Estimate> found = STUDIES.plan(design, fit).run().estimates();
      squares += Math.pow((found.get(0).value() - 1) / found.get(0).standardError(), 2);
      squares += Math.pow((found.get(1).value() - 0.03) / found.get(1).standardError(), 2);
    }
    assertEquals(1, Math.sqrt(squares / (2 * runs)), 0.35);
  }

  @Test
  void recoversAPowderFromFluxAgainstThickness() {
    Design design = Samples.slab();
    Fit fit =
        fit(
            design,
            "2.thickness=0.5..50 mm:log:8",
            () -> 1,
            "2.extinction=10..100000 1/m",
            "2.conductivity=0..1 W/(m K)");
    Parts.set(design.getLayers().get(1), Property.EXTINCTION, "30000 1/m");
    FitResult result = STUDIES.plan(design, fit).run();
    assertEquals(1000, result.estimates().get(0).value(), 0.1);
    assertEquals(0.1, result.estimates().get(1).value(), 1e-6);
    assertFalse(says(result.warnings(), "cannot tell"));
  }

  @Test
  void saysWhenTwoPropertiesCannotBeToldApart() {
    Design design = Samples.plate();
    FitResult result =
        STUDIES
            .plan(
                design,
                fit(
                    design,
                    "3.temperature=250..400 K:6",
                    () -> 1.1,
                    "2.thickness=0.5..2 m",
                    "2.conductivity=0.5..2 W/(m K)"))
            .run();
    assertTrue(says(result.warnings(), "cannot tell 2.thickness and 2.conductivity apart"));
    assertTrue(Double.isNaN(result.estimates().get(0).standardError()));
  }

  @Test
  void saysWhenAValueEndsOnItsBoundOrDoesNotMatter() {
    Design design = Samples.plate();
    FitResult result =
        STUDIES
            .plan(
                design,
                fit(
                    design,
                    "3.temperature=250..400 K:6",
                    () -> 3,
                    "2.conductivity=0.5..2 W/(m K)",
                    "2.density=1..20 kg/m3"))
            .run();
    assertEquals(2, result.estimates().get(0).value());
    assertTrue(says(result.warnings(), "upper bound"));
    assertTrue(says(result.warnings(), "do not depend on this property"));
  }

  @Test
  void takesAnOutwardFluxAsAMagnitudeOrWithItsSignButNotReversed() {
    Design design = Samples.plate();
    for (double sign : new double[] {1, -1}) {
      Fit fit =
          fit(
              design,
              "1.temperature=350..500 K:4",
              () -> 1.5 * sign,
              "2.conductivity=0.5..2 W/(m K)");
      assertEquals(1.5, STUDIES.plan(design, fit).run().estimates().get(0).value(), 1e-8);
    }
    Fit reversed =
        fit(design, "3.temperature=350..500 K:4", () -> -1, "2.conductivity=0.5..2 W/(m K)");
    assertTrue(
        says(
            assertThrows(InputException.class, STUDIES.plan(design, reversed)::run).findings(),
            "other way"));
  }
}
