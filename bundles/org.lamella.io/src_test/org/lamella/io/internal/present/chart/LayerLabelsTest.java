package org.lamella.io.internal.present.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGraphics2D;
import org.junit.jupiter.api.Test;
import org.lamella.io.internal.present.chart.ChartContent.Zone;

class LayerLabelsTest {
  @Test
  void labelsNeverCollideOrLeaveTheChart() throws ParserConfigurationException {
    var document = DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    SplittableRandom random = new SplittableRandom(11);
    for (int run = 0; run < 80; run++) {
      int width = random.nextInt(280, 1600);
      List<Rectangle2D> boxes = new ArrayList<>();
      Graphics2D recorder =
          new SVGGraphics2D(document) {
            @Override
            public void drawString(String text, float x, float y) {
              boxes.add(new Rectangle2D.Double(x, y - 10, ChartText.width(text, getFont()), 13));
            }
          };
      List<Zone> zones = zones(random, 2 + random.nextInt(run % 4 == 0 ? 300 : 14));
      AxisInterval across = new AxisInterval(0, zones.get(zones.size() - 1).from() + 1e-9);
      LayerLabels labels =
          new LayerLabels(
              zones,
              zone -> width * across.share(across.clamp(zone.from())),
              new AxisInterval(0, width));
      labels.draw(recorder, new Palette(0xFFFFFF, false), labels.height());
      assertTrue(boxes.size() >= 2, "the boundaries are always named");
      for (Rectangle2D box : boxes) {
        assertTrue(
            new Rectangle2D.Double(0, 0, width, labels.height()).contains(box), "run " + run);
        assertEquals(1, boxes.stream().filter(box::intersects).count(), "run " + run);
      }
    }
  }

  private static List<Zone> zones(SplittableRandom random, int count) {
    List<Zone> zones = new ArrayList<>();
    int selected = random.nextInt(count + 1);
    double from = Double.NEGATIVE_INFINITY;
    for (int row = 1; row <= count; row++) {
      double next = row == 1 ? 0 : from + Math.pow(random.nextDouble(), 6);
      double to = row == count ? Double.POSITIVE_INFINITY : next;
      String name = ("W".repeat(random.nextInt(1, 12)) + " ").repeat(random.nextInt(1, 6));
      zones.add(new Zone(row, "gap", name, "100 screens", from, to, row == selected));
      from = to;
    }
    return zones;
  }
}
