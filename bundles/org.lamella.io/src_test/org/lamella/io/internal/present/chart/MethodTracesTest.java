package org.lamella.io.internal.present.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MethodTracesTest {
  @Test
  void methodsThatAgreeHaveTheirMarksApartAndOnTheCurve() {
    Trace curve =
        new Trace(
            "any",
            Trace.Style.LINE,
            0,
            new double[] {0, 0, 5, 20},
            new double[] {80, 80, 130, 280});
    Set<Trace.Style> shapes = new HashSet<>();
    List<Double> places = new ArrayList<>();
    for (int method = 0; method < 5; method++) {
      Trace marks = MethodTraces.marks(curve, method, 5);
      shapes.add(marks.style());
      assertEquals(4, marks.x().length);
      for (int i = 0; i < marks.x().length; i++) {
        assertEquals(80 + 10 * marks.x()[i], marks.y()[i], 1e-9);
        places.add(marks.x()[i]);
      }
    }
    assertEquals(5, shapes.size());
    Collections.sort(places);
    for (int i = 0; i < places.size(); i++) {
      assertEquals(i + 0.5, places.get(i), 1e-9);
    }
  }
}
