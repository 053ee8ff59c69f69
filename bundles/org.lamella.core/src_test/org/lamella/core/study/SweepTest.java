package org.lamella.core.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.core.study.Samples.STUDIES;
import static org.lamella.core.study.Samples.cases;
import static org.lamella.core.study.Samples.says;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lamella.model.Design;
import org.lamella.model.Study;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;
import org.lamella.solver.Planck;

class SweepTest {
  @Test
  void takesEveryCountAndTidyStepsWithTheLastAxisFastest() {
    List<Case> cases =
        cases(Samples.blankets(1), Control.DEFAULT, "2.count=3..5", "2.thickness=10..50 mm:5");
    assertEquals(15, cases.size());
    for (int i = 0; i < 15; i++) {
      assertEquals(3 + i / 5, cases.get(i).value(0));
      assertEquals((i % 5 + 1) / 100.0, cases.get(i).value(1));
    }
  }

  @Test
  void takesListsLogarithmsAndLinkedRows() {
    Design design = Samples.blankets(2);
    List<Case> cases =
        cases(design, Control.DEFAULT, "2+3.pressure=1e-3 Pa..10 Pa:log:5", "1.emissivity=0.1;0.5");
    assertEquals(0.1, cases.get(5).value(0));
    Parts.set(design.getLayers().get(1), Property.PRESSURE, "0.1 Pa");
    Parts.set(design.getLayers().get(2), Property.PRESSURE, "0.1 Pa");
    Parts.set(design.getLayers().get(0), Property.EMISSIVITY, "0.5");
    assertEquals(
        1, cases.get(5).get(Metric.HEAT_FLUX) / Samples.LAMELLA.solve(design).heatFlux(), 1e-6);
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Function<Integer, List<Double>> fluxes =
        threads ->
            cases(
                    Samples.blankets(1),
                    Control.DEFAULT.withThreads(threads),
                    "2.count=1..20",
                    "2.pressure=1e-4..1 Pa")
                .stream()
                .map(one -> one.get(Metric.HEAT_FLUX))
                .toList();
    assertEquals(fluxes.apply(1), fluxes.apply(5));
  }

  @Test
  void marksFailedCasesAndSaysWhyOnce() {
    Design design = Samples.blankets(1);
    SweepResult result =
        STUDIES
            .plan(design, Studies.sweep(design, "2.transmittance=0..1:101", "2.emissivity=0.505"))
            .run();
    assertEquals(51, result.failed());
    assertTrue(result.cases().get(49).failure().isEmpty());
    assertEquals(
        1,
        result.warnings().stream()
            .filter(w -> w.cause().contains("51 of 101 cases failed"))
            .count());
  }

  @Test
  void keepsABoundedSampleOfALargeSweep() {
    Design design = Samples.plate();
    SweepResult result =
        STUDIES
            .plan(
                design,
                Studies.sweep(design, "2.thickness=1..2 m:700", "2.conductivity=1..2 W/(m K):30"))
            .run();
    assertEquals(12, result.curves().size());
    assertEquals(6000, result.cases().size());
    assertEquals(50, result.least().orElseThrow().get(Metric.HEAT_FLUX), 1e-9);
  }

  @Test
  void refusesWhatIsWrongOrTooLargeAtOnce() {
    Design design = Samples.blankets(1);
    Map.of(
            "2.thickness=1..2 mm:10000001", "10,000,000",
            "2.thickness=1..2", "no unit",
            "2.emissivity=2..3", "out of range",
            "2.pressure=0..1 Pa:log", "logarithmic",
            "2.count=1.5..3", "whole",
            "2.gas=1..2", "Only a number",
            "2.thickness=1...2 mm", "FROM..TO")
        .forEach(
            (range, words) ->
                assertTrue(
                    says(
                        assertThrows(
                                InputException.class,
                                () -> STUDIES.plan(design, Studies.sweep(design, range)))
                            .findings(),
                        words),
                    range));
  }

  @Test
  void stopsWhenCancelled() {
    Design design = Samples.blankets(1);
    AtomicBoolean stop = new AtomicBoolean();
    SweepPlan plan = STUDIES.plan(design, Studies.sweep(design, "2.thickness=1..2 cm:10000000"));
    assertThrows(
        CancellationException.class,
        () ->
            plan.run(
                Control.DEFAULT.withCancellation(stop::get).withProgress(done -> stop.set(true))));
  }

  @Test
  void thicknessEffectTendsToRosselandAndSaysWhere() {
    for (String method : List.of("chain", "transport")) {
      Design design = Samples.slab();
      design.setMethod(method);
      SweepResult result =
          (SweepResult) STUDIES.plan(design, Preset.THICKNESS_EFFECT.create(design)).run();
      Case tenMillimetres = result.cases().get(20);
      ThicknessEffect effect = tenMillimetres.thicknessEffect().orElseThrow();
      double rosseland =
          4 * Planck.SIGMA * (280 + 380) * (280.0 * 280 + 380 * 380) / (3 * 1000 * (1 - 0.9 * 0.8));
      assertEquals(1, effect.radiativeLimit() / rosseland, 1e-3);
      assertEquals(tenMillimetres.get(Metric.HEAT_FLUX) - 1000, effect.radiativeFlux(), 1e-6);
      Parts.set(design.getLayers().get(1), Property.THICKNESS, effect.limitThickness() + " m");
      assertEquals(
          0.99,
          Samples.LAMELLA.solve(design).solution().conductivity() / effect.thickLimit(),
          1e-3);
    }
  }

  @Test
  void thicknessEffectTakesTheMediumAloneButNamesItsOwnRow() {
    Design design = Samples.slab();
    design.getLayers().add(1, Samples.plate().getLayers().get(1));
    design.getLayers().get(1).setId("cover");
    design.setMethod("koniorczyk");
    SweepResult result =
        (SweepResult) STUDIES.plan(design, Preset.THICKNESS_EFFECT.create(design)).run();
    assertEquals(100795.64, result.cases().get(0).get(Metric.HEAT_FLUX), 0.1);
    assertTrue(says(result.warnings(), "this powder or fibre alone"));
    assertTrue(
        says(result.warnings(), "row 3, albedo")
            && says(result.cases().get(0).warnings(), "row 3, albedo"));
  }

  @Test
  void aStudyOfADeletedLayerIsReportedAndBlocksNothing() {
    Design design = Samples.blankets(2);
    design.getStudies().add(Studies.sweep(design, "3.count=1..5"));
    design.getLayers().remove(2);
    assertTrue(says(Studies.check(design), "has been deleted"));
    assertFalse(Studies.check(design).get(0).isError());
    assertTrue(Samples.LAMELLA.solve(design).heatFlux() > 0);
  }

  @Test
  void everySavedStudyAndPresetOfTheExamplesCanBePlanned() throws IOException {
    try (Stream<Path> files =
        Stream.concat(
            Files.list(Path.of("../../examples")),
            Stream.of(Path.of("../../tests/fixtures/format-1.lamella")))) {
      for (Path file : files.filter(ModelFiles::isDesignFile).toList()) {
        Design design = ModelFiles.loadDesign(file).content();
        List<Study> studies = new ArrayList<>(design.getStudies());
        Stream.of(Preset.SWEEP, Preset.OPTIMIZATION, Preset.UNCERTAINTY)
            .forEach(preset -> studies.add(preset.create(design)));
        studies.forEach(
            study -> assertFalse(STUDIES.plan(design, study).factors().isEmpty(), file.toString()));
      }
    }
  }
}
