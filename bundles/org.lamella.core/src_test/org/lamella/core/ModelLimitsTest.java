package org.lamella.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.model.Design;
import org.lamella.model.Part;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Points;
import org.lamella.solver.Finding;

/** The warnings for input that is valid but probably not what was meant. */
class ModelLimitsTest {
  private static final String COLD = "wall; temperature=77 K; emissivity=0.1";
  private static final String GAP = "gap; thickness=10 mm";
  private static final String WARM = "wall; temperature=300 K; emissivity=0.1";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape=sphere; diameter=1 m | 1361 | at most 340 W/m²",
        "shape=sphere; diameter=1 m | 340.25 |",
        "shape=cylinder; diameter=1 m | 440 | at most 433 W/m²",
        "shape=cylinder; diameter=1 m | 430 |",
        "shape=cylinder; diameter=1 m; length=1 m; heads=hemispherical | 1361 | at most 387 W/m²",
        "shape=cylinder; diameter=1 m; length=1 m; heads=flat | 1361 | at most 367 W/m²",
        "shape=box; length=1 m; width=1 m; height=1 m | 1361 | at most 393 W/m²",
        "shape=plane | 2600 |"
      })
  void sunlightIsAMeanOverTheSurface(String shape, double sunlight, String words) {
    Design design =
        DesignRows.of(
            COLD + "; " + shape,
            GAP,
            "screen; emissivity=0.8; solar_absorptance=0.4",
            "ambient; temperature=3 K; sunlight=" + sunlight + " W/m2");
    assertWarns(words, "whole surface", Stack.of(design).warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "diameter=10 mm; length=19 mm | This rod",
        "diameter=10 mm; length=20 mm |",
        "diameter=10 mm; wall_thickness=5 mm; length=15 mm | This rod",
        "diameter=100 mm; wall_thickness=2 mm; length=3 mm | This tube",
        "diameter=100 mm; wall_thickness=2 mm; length=5 mm |"
      })
  void aShortSupportLacksItsConstriction(String sizes, String words) {
    Design design = DesignRows.of(COLD, GAP, WARM, "strut; conductivity=1 W/mK; " + sizes);
    assertWarns(words, "constriction", Stack.of(design).warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 | 0 | 0 | 0 | from 100 K to 300 K",
        "1 | 0 | 1 | 1 | at 100 K",
        "0 | 0 | 0 | 1 | from 77 K to 200 K",
        "0 | 1 | 1 | 1 |",
        "1 | 1 | 1 | 0 |"
      })
  void aCurveIsZeroWhereItIsUsed(
      double at4, double at100, double at200, double at400, String words) {
    Points points =
        new Points(new double[] {4, 100, 200, 400}, new double[] {at4, at100, at200, at400});
    Design strut = DesignRows.of(COLD, GAP, WARM, "strut; diameter=1 mm; length=1 m");
    Design solid = DesignRows.of(COLD, "solid; thickness=10 mm", WARM);
    for (Design design : List.of(strut, solid)) {
      Part part = design == strut ? design.getLoads().get(0) : design.getLayers().get(1);
      Parts.put(
          part,
          Property.CONDUCTIVITY,
          Curves.create(Property.CONDUCTIVITY, "K", "W/(m K)", points));
      assertWarns(words, "curve is 0", Lamella.create().solve(design).warnings());
    }
  }

  /** The words are null where there must be no warning on the topic. */
  private static void assertWarns(String words, String topic, List<Finding> warnings) {
    List<String> found =
        warnings.stream().map(Finding::cause).filter(cause -> cause.contains(topic)).toList();
    assertEquals(words == null ? 0 : 1, found.size(), warnings.toString());
    assertTrue(words == null || found.get(0).contains(words), found.toString());
  }
}
