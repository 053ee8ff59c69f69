package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lamella.core.DesignComparison.Candidate;
import org.lamella.core.DesignComparison.Criterion;
import org.lamella.core.DesignComparison.Ratio;
import org.lamella.core.internal.compare.VacuumCurve;
import org.lamella.core.study.Control;
import org.lamella.model.Design;
import org.lamella.model.Medium;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

class DesignComparisonTest {

  private static final String COLD = "wall; temperature=100 K; emissivity=0.1";
  private static final String WARM = "wall; temperature=300 K; emissivity=0.1";
  private static final String GAP = "gap; thickness=5 mm";
  private static final double EXACT = 1e-3;

  @Test
  void aSharedInputCancelsAlthoughTheRangesOverlap() {
    DesignComparison both = compare(slab("0.02 W/(m K) */2", 100), slab("0.02 W/(m K) */2", 80));
    assertEquals(2, range(both, 0).high() / result(both, 0).heatFlux(), EXACT);
    assertTrue(range(both, 1).low() < range(both, 0).high());
    assertRatio(1.25, 1, ratio(both));
    assertTrue(ratio(both).isSignificant());
  }

  @Test
  void independentInputsAddInSquares() {
    Ratio ratio = ratio(compare(slab("0.02 W/(m K) */2", 100), slab("0.03 W/(m K) */1.5", 100)));
    assertRatio(1.5, Math.exp(Math.hypot(Math.log(2), Math.log(1.5))), ratio);
    assertFalse(ratio.isSignificant());
  }

  /** The slab carries 40 W, or 20 to 80 W, and the second design adds an exact 40 W. */
  @Test
  void aSharedInputCancelsOnlyAsFarAsItMovesBoth() {
    String slab = "solid; thickness=100 mm; conductivity=0.02 W/(m K) */2";
    Design loaded = DesignRows.of(COLD, slab, WARM, "fixed_load; power=40 W");
    DesignComparison both = compare(DesignRows.of(COLD, slab, WARM), loaded);
    assertEquals(Criterion.HEAT_LEAK, both.criterion());
    assertEquals(2, ratio(both).value(), EXACT);
    assertEquals(120.0 / 80, ratio(both).low(), EXACT);
    assertEquals(60.0 / 20, ratio(both).high(), EXACT);
  }

  @Test
  void theSameDesignTwiceHasNoDifference() {
    DesignComparison both = compare(slab("0.02 W/(m K) */2", 100), slab("20 mW/(m K) */2", 100));
    assertFalse(ratio(both).isSignificant());
    assertEquals(List.of(), both.differences());
    assertEquals("Design (2)", both.entries().get(1).name());
  }

  @Test
  void pipesAreComparedPerLengthAndDifferentKindsByFlux() {
    String slab = "solid; thickness=50 mm; conductivity=0.02 W/(m K)";
    Design pipe = DesignRows.of(COLD + "; shape=cylinder; radius=50 mm; length=2 m", slab, WARM);
    Design longer = DesignRows.of(COLD + "; shape=cylinder; radius=50 mm; length=9 m", slab, WARM);
    assertEquals(Criterion.HEAT_LEAK_PER_LENGTH, compare(pipe, longer).criterion());
    assertEquals(1, ratio(compare(pipe, longer)).value(), EXACT);

    // At its inner wall, a spherical shell carries r₂/r₁ times the flux of a plane.
    Design sphere = DesignRows.of(COLD + "; shape=sphere; radius=100 mm", slab, WARM);
    DesignComparison mixed = compare(DesignRows.of(COLD, slab, WARM), sphere);
    assertEquals(Criterion.HEAT_FLUX, mixed.criterion());
    assertEquals(1.5, ratio(mixed).value(), EXACT);
  }

  @Test
  void aFailedOrReversedDesignHasNoRatio() {
    DesignComparison all =
        compare(
            DesignRows.of(COLD, "solid; thickness=1 mm", WARM),
            DesignRows.of(COLD, GAP, WARM),
            DesignRows.of(WARM, GAP, COLD));
    var entries = all.entries();
    assertTrue(entries.get(0).failure().isPresent());
    assertEquals(entries.get(1), all.reference().orElseThrow());
    assertTrue(all.ratio(entries.get(0), entries.get(1)).isEmpty());
    assertTrue(all.ratio(entries.get(2), entries.get(1)).isEmpty());
  }

  @Test
  void anInsertedRowLeavesTheOthersMatched() {
    String shield = "screen; name=Shield; emissivity=0.03; temperature=200 K";
    String support = "strut; conductivity=1 W/(m K); length=1 m; cross_section=1 mm²; outer=Shield";
    String seam = "seam; length=1 m; leak_per_length=0.1 W/m";
    String foam = "solid; thickness=9 mm; conductivity=0.02 W/(m K)";
    Design before = DesignRows.of(COLD, GAP, shield, GAP, WARM, support, seam);
    Design after =
        DesignRows.of(COLD, foam, GAP, shield, "gap; thickness=7 mm", WARM, seam, support);
    assertEquals(
        List.of(
            "kind [, Solid]",
            "thickness [, 9 mm]",
            "conductivity [, 0.02 W/(m K)]",
            "thickness [5 mm, 7 mm]"),
        differences(before, after));
    assertEquals("kind [Solid, ]", differences(after, before).get(0));
    assertEquals(4, differences(after, before).size());
  }

  @Test
  void aMaterialsValuesAreListedOnlyIfItsNameHidesTheChange() {
    Design perlite = DesignRows.of(COLD, "medium; material=perlite; thickness=1 m", WARM);
    Design edited = DesignRows.of(COLD, "medium; material=perlite; thickness=1 m", WARM);
    var material = ((Medium) edited.getLayers().get(1)).getMaterial();
    Parts.set(material, Property.DENSITY, "77 kg/m³");
    assertEquals(1, differences(perlite, edited).size());
    assertTrue(differences(perlite, edited).get(0).startsWith("density"));
    material.setName("mine");
    edited.setMethod("transport");
    assertEquals(
        List.of("material [perlite, mine]", "method [chain, transport]"),
        differences(perlite, edited));
  }

  @Test
  void twoVacuumCurvesCrossWhereTheDesignsAreEqual() {
    DesignComparison both = compare(blanket("0.01 Pa"), powder("0.01 Pa"));
    List<VacuumCurve> curves =
        both.entries().stream()
            .map(one -> VacuumCurve.of(Lamella.create(), one, both.criterion(), Control.DEFAULT))
            .map(curve -> curve.orElseThrow())
            .toList();
    VacuumCurve.Crossing crossing = curves.get(1).crossings(curves.get(0)).get(0);
    assertTrue(crossing.isLowerAbove());
    String pressure = crossing.pressure() + " Pa";
    assertEquals(1, ratio(compare(blanket(pressure), powder(pressure))).value(), 0.01);
  }

  private static Design blanket(String pressure) {
    String row = "blanket; material=aluminized-mylar; count=30; thickness=20 mm; spacer=dacron-net";
    return DesignRows.of(COLD, row + "; gas=nitrogen; pressure=" + pressure, WARM);
  }

  private static Design powder(String pressure) {
    String row = "medium; material=perlite; thickness=150 mm";
    return DesignRows.of(COLD, row + "; gas=nitrogen; pressure=" + pressure, WARM);
  }

  private static Design slab(String conductivity, int millimetres) {
    return DesignRows.of(
        COLD, "solid; thickness=" + millimetres + " mm; conductivity=" + conductivity, WARM);
  }

  private static DesignComparison compare(Design... designs) {
    List<Candidate> all = Arrays.stream(designs).map(one -> new Candidate("Design", one)).toList();
    return DesignComparison.of(Lamella.create(), all, () -> false);
  }

  private static List<String> differences(Design... designs) {
    return compare(designs).differences().stream()
        .map(one -> one.column() + " " + one.values())
        .toList();
  }

  private static Result result(DesignComparison comparison, int index) {
    return comparison.entries().get(index).result().orElseThrow();
  }

  private static ExpectedRange.Bounds range(DesignComparison comparison, int index) {
    return result(comparison, index).expectedRange().heatFlux();
  }

  private static Ratio ratio(DesignComparison both) {
    return both.ratio(both.entries().get(1), both.entries().get(0)).orElseThrow();
  }

  private static void assertRatio(double value, double factor, Ratio ratio) {
    assertEquals(value, ratio.value(), EXACT);
    assertEquals(value / factor, ratio.low(), EXACT);
    assertEquals(value * factor, ratio.high(), EXACT);
  }
}
