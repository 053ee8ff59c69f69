package org.lamella.io.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lamella.core.Lamella;
import org.lamella.core.Materials;
import org.lamella.core.Result;
import org.lamella.io.table.LayerText;
import org.lamella.model.Design;
import org.lamella.model.property.Designs;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;

class DiagramTest {
  private static final String CRYOSTAT =
      """
      kind,name,shape,heads,diameter [mm],length [mm],temperature [K],emissivity,thickness [mm],power [W],inner,outer,conductivity [W/(m K)]
      wall,Bath,cylinder,flat,400,600,4,0,,,,,
      gap,,,,,,,,20,,,,
      screen,Shield,,,,,50,0,,,,,
      gap,,,,,,,,30,,,,
      wall,Can,,,,,290,0,,,,,
      load,Wiring,,,,,,,,0.25,,,
      load,Amplifier,,,,,,,,3,Shield,,
      """;

  private static Design design(String table) {
    Design design = LayerText.read(table, List.of(), Materials.builtIn()).content();
    Designs.assignIds(design);
    return design;
  }

  private static Result solve(String table) {
    return Lamella.create().solve(design(table));
  }

  private static Picture draw(Chart chart) {
    return chart.draw(Chart.WIDTH, chart.height(), 1, Theme.LIGHT, Zoom.NONE);
  }

  /** Every part that a click can reach, with what hovering over it tells. */
  private static Map<Place, Set<List<String>>> parts(Chart chart) {
    Picture picture = draw(chart);
    Map<Place, Set<List<String>>> parts = new HashMap<>();
    for (int x = 0; x < Chart.WIDTH; x += 4) {
      for (int y = 0; y < chart.height(); y += 4) {
        List<String> lines = picture.readout(x, y);
        picture
            .placeAt(x, y)
            .ifPresent(at -> parts.computeIfAbsent(at, key -> new HashSet<>()).add(lines));
      }
    }
    return parts;
  }

  @Test
  void eachStageShowsWhatReachesItAndWhatLeavesIt() {
    // 1e-4 m² over 0.1 m at 2 W/(m K), from 50 to 4 K, is 0.092 W.
    String rod = "strut,Rod,,,11.283792,100,,,,,,Shield,2\n";
    Diagram diagram = Diagram.heat(solve(CRYOSTAT + rod), UnitSystem.SI);
    SvgText.of(diagram)
        .assertShows(
            "Shield, 50 K",
            "Amplifier",
            "3.00 W",
            "Rod, passed inward",
            "92.0 mW",
            "2.91 W",
            "Bath, 4 K",
            "0.342 W");
    Set<List<String>> ofRod =
        parts(diagram).entrySet().stream()
            .filter(part -> part.getKey().partName().equals("Rod"))
            .findFirst()
            .orElseThrow()
            .getValue();
    assertEquals(
        Set.of(
            List.of("Rod", "92.0 mW", "26.9 % of all that comes in"),
            List.of("Rod, passed inward", "92.0 mW", "3.07 % of all that goes out")),
        ofRod);
  }

  @Test
  void aHotWallIsSuppliedWithWhatItLoses() {
    Result result =
        solve(
            """
            kind,name,temperature [K],thickness [m],conductivity [W/(m K)]
            wall,Hot face,900,,
            solid,Brick,,0.1,0.05
            wall,Casing,300,,
            """);
    Set<List<String>> told = new HashSet<>();
    parts(Diagram.heat(result, UnitSystem.SI)).values().forEach(told::addAll);
    assertTrue(told.contains(List.of("Heat to supply", "300 W", "100 % of all that comes in")));
    assertTrue(told.contains(List.of("Insulation", "300 W", "100 % of all that goes out")));
  }

  @Test
  void theSectionGivesTheCountOfALoadUnlessItIsOne() {
    Result result =
        solve(
            """
            kind,name,temperature,emissivity,thickness,material,count,diameter,length
            wall,,77 K,0.1
            gap,,,,10 mm
            wall,,293 K,0.1
            strut,Rods,,,,g10-warp,4,8 mm,0.2 m
            strut,Post,,,,g10-warp,,8 mm,0.2 m
            """);
    Set<String> names = new HashSet<>();
    Diagram section = Diagram.section(result, UnitSystem.SI);
    parts(section).values().forEach(all -> all.forEach(names::addAll));
    assertTrue(names.containsAll(List.of("4 × Rods", "Post")), names::toString);
    SvgText.of(section).assertShows("4 × Rods");
  }

  @Test
  void supportsAtASpacingHaveARoundedCount() {
    Result result =
        solve(
            """
            kind,name,shape,temperature,emissivity,thickness,material,spacing,diameter,length
            wall,,cylinder,77 K,0.1,,,,50 mm,40 m
            gap,,,,,10 mm
            wall,,,293 K,0.1
            strut,Rods,,,,,g10-warp,1.5 m,8 mm,0.2 m
            """);
    SvgText.of(Diagram.section(result, UnitSystem.SI)).assertShows("Rods (about 27)");
  }

  @Test
  void theSectionGivesItsSizesAndEveryPartCanBeClicked() {
    Design design = design(CRYOSTAT);
    Diagram section = Diagram.section(Lamella.create().solve(design), UnitSystem.SI);
    SvgText.of(section)
        .assertShows("Ø 400 mm", "600 mm", "50 K, Ø 440 mm", "290 K, Ø 500 mm", "Wiring");
    Set<EObject> expected = new HashSet<>(Designs.parts(design));
    expected.add(design.getVessel());
    assertEquals(
        expected,
        parts(section).keySet().stream()
            .map(at -> Designs.partAt(design, at))
            .collect(Collectors.toSet()));
  }

  /**
   * The level of a tenth of the volume, as a share of the height, from each shape's own formula.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sphere,,,1,,,,0.1958",
        "cylinder,flat,,1,1,,,0.1",
        "cylinder,flat,,1,30,,,0.1",
        "cylinder,,upright,1,2,,,0.1",
        "cylinder,flat,horizontal,1,1,,,0.1565",
        "cylinder,flat,horizontal,1,30,,,0.1565",
        "cylinder,hemispherical,,1,1,,,0.1632",
        "box,,,,2,1,1,0.1"
      })
  void theLiquidStandsAtItsShareOfTheVolume(String shape) {
    int last = shape.lastIndexOf(',');
    Result result =
        solve(
            "kind,shape,heads,orientation,diameter [m],length [m],width [m],height [m],cryogen,fill,temperature [K],thickness [mm],conductivity [W/(m K)]\n"
                + ("wall," + shape.substring(0, last) + ",nitrogen,0.1,,,\n")
                + "solid,,,,,,,,,,,10,0.02\nwall,,,,,,,,,,300,,\n");
    Diagram section = Diagram.section(result, UnitSystem.SI);
    Picture picture = draw(section);
    double wet = 0;
    double inside = 0;
    for (int x = 300; x < 500; x += 20) {
      List<String> fields = new ArrayList<>();
      for (double y = 0; y < section.height(); y += 0.25) {
        fields.add(picture.placeAt(x, y).map(Place::field).orElse(""));
      }
      int bottom = fields.lastIndexOf("cryogen");
      if (bottom - fields.indexOf("shape") > inside) {
        inside = bottom - fields.indexOf("shape");
        wet = bottom - fields.indexOf("cryogen");
      }
    }
    assertEquals(Double.parseDouble(shape.substring(last + 1)), wet / inside, 0.004);
  }

  @Test
  void thinLayersOnALargeTankAreEnlargedAndTheDrawingSaysSo() {
    String tank =
        """
        kind,shape,diameter [m],temperature [K],thickness [mm],conductivity [W/(m K)]
        wall,sphere,20,20,,
        solid,,,,%s,0.02
        wall,,,300,,
        """;
    Predicate<String> remark = text -> text.contains("times their real thickness");
    Diagram thin = Diagram.section(solve(tank.formatted("5")), UnitSystem.SI);
    assertTrue(SvgText.of(thin).texts().stream().anyMatch(remark));
    Picture picture = draw(thin);
    long pixels =
        IntStream.range(0, 300)
            .filter(x -> picture.placeAt(x, 220).map(Place::row).orElse(0) == 2)
            .count();
    assertTrue(pixels >= 15, pixels + " pixels");
    Diagram thick = Diagram.section(solve(tank.formatted("3000")), UnitSystem.SI);
    assertTrue(SvgText.of(thick).texts().stream().noneMatch(remark));
  }

  @Test
  void aSizeWithNoRoomInTheDrawingStandsUnderIt() {
    Result tray =
        solve(
            """
            kind,shape,length [m],width [m],height [mm],temperature [K],thickness [mm],conductivity [W/(m K)]
            wall,box,5,1,20,77,,
            solid,,,,,,20,0.02
            wall,,,,,300,,
            """);
    SvgText.of(Diagram.section(tray, UnitSystem.SI))
        .assertShows("5 m", "Box · width 1000 mm · height 20 mm · area 10.2 m² · capacity 100 L");
  }

  @Test
  void manyRowsStagesAndLoadsAreCutShortAtAnySize() {
    Result result =
        solve(
            "kind,shape,diameter [m],temperature [K],emissivity,thickness [mm],power [W]\n"
                + "wall,sphere,1,4,0.1,,\n"
                + "gap,,,,,1,\nscreen,,,100,0.1,,\n".repeat(300)
                + "gap,,,,,1,\nwall,,,300,0.1,,\n"
                + "load,,,,,,1\n".repeat(40));
    Diagram heat = Diagram.heat(result, UnitSystem.SI);
    SvgText.of(heat)
        .assertShows(
            "35 others", "The innermost 6 of 301 stages. Each stage is drawn to its own scale.");
    Diagram section = Diagram.section(result, UnitSystem.SI);
    assertTrue(
        SvgText.of(section).texts().stream().anyMatch(text -> text.endsWith("30 smaller loads.")));
    for (Diagram diagram : List.of(heat, section)) {
      for (int size : new int[] {1, 60, Chart.WIDTH}) {
        String svg = diagram.svg(size, size, Theme.DARK);
        assertFalse(svg.contains("NaN") || svg.contains("∞"));
        assertTrue(svg.length() < 400_000, svg.length() + " characters");
      }
    }
  }
}
