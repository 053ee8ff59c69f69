package org.lamella.core.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.lamella.model.Design;
import org.lamella.model.Uncertainty;

class UncertaintyTest {
  private static Spread spread(Design design, int samples, int threads, String... ranges) {
    Uncertainty study = Studies.uncertainty(design, ranges);
    study.setSamples(samples);
    return Samples.STUDIES.plan(design, study).run(Control.DEFAULT.withThreads(threads));
  }

  /** The flux 100 k is uniform from 100 to 300; the bounds are four standard errors. */
  @Test
  void matchesAUniformFlux() {
    Spread spread = spread(Samples.plate(), 20_000, 2, "2.conductivity=1..3 W/(m K)");
    assertEquals(200, spread.mean(), 1.7);
    assertEquals(200 / Math.sqrt(12), spread.standardDeviation(), 0.75);
    assertEquals(110, spread.percentile(5), 1.3);
    assertEquals(290, spread.percentile(95), 1.3);
  }

  @Test
  void matchesTheOtherDistributions() {
    assertEquals(
        100 * 9 / Math.log(10),
        spread(Samples.plate(), 10_000, 2, "2.conductivity=1..10 W/(m K):log").mean(),
        10);
    assertEquals(
        200 / Math.sqrt(24),
        spread(Samples.plate(), 10_000, 2, "2.conductivity=1..3 W/(m K):triangular")
            .standardDeviation(),
        1);
    assertEquals(
        0.98658 * 100 / 3,
        spread(Samples.plate(), 10_000, 2, "2.conductivity=1..3 W/(m K):normal")
            .standardDeviation(),
        1);
  }

  /** The flux is T₃ − T₁, so the variances are as 1 to 9; the inner wall spans 191 to 209 K. */
  @Test
  void ranksTheInputsAndBandsTheProfile() {
    Spread spread =
        spread(
            Samples.plate(),
            4000,
            2,
            "1.temperature=190..210 K",
            "2.density=1..2 kg/m3",
            "3.temperature=270..330 K");
    assertEquals(
        List.of(2, 0, 1), spread.influences().stream().map(Spread.Influence::factor).toList());
    assertEquals(0.9, spread.influences().get(0).share(), 0.01);
    assertTrue(spread.influences().get(1).correlation() < 0);
    assertEquals(191, spread.band().get(0).low(), 0.6);
    assertEquals(209, spread.band().get(0).high(), 0.6);
  }

  @Test
  void aSeedGivesTheSameOnAnyNumberOfThreads() {
    Spread one = spread(Samples.blankets(1), 300, 1, "2.count=8..12", "2.contact_factor=1..3");
    Spread many = spread(Samples.blankets(1), 300, 7, "2.count=8..12", "2.contact_factor=1..3");
    assertEquals(one.mean(), many.mean());
    assertEquals(one.percentiles(), many.percentiles());
    assertEquals(one.band(), many.band());
    assertEquals(one.influences(), many.influences());
  }
}
