package org.lamella.io.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;
import org.w3c.dom.Element;

class ChartFilesTest {
  private static final String HOSTILE = "</text><script>&\"";
  private static final Chart CHART =
      ProfileChart.of(
              Sketches.between(List.of(Sketches.blanket(10, 0.0015))),
              List.of("İç\u0000duvar\uD800", HOSTILE, "真空"),
              UnitSystem.SI)
          .titled("]]><!--" + HOSTILE);

  @TempDir Path folder;

  @Test
  void namesStayText() {
    SvgText svg = SvgText.of(CHART);
    svg.assertShows(HOSTILE, "]]><!--" + HOSTILE, "İç duvar\uFFFD", "真空");
    assertEquals(List.of(), svg.elements("script"));
  }

  @Test
  void anSvgCanShareAPageWithOthers() {
    String svg = CHART.svg(900, 500, Theme.DARK);
    assertTrue(svg.startsWith("<svg "));
    for (String unwanted : List.of("<!", "<?", "url(", "href", "<style", "NaN")) {
      assertFalse(svg.contains(unwanted), unwanted);
    }
    assertTrue(SvgText.parse(svg).elements("*").stream().noneMatch(e -> e.hasAttribute("id")));
  }

  @Test
  void theBytesAreTheSameInEveryLocale() {
    String svg = CHART.svg(900, 500, Theme.LIGHT);
    byte[] png = CHART.png(450, 300, 1, Theme.LIGHT);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(svg, CHART.svg(900, 500, Theme.LIGHT), tag);
        assertArrayEquals(png, CHART.png(450, 300, 1, Theme.LIGHT), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theNameChoosesTheFormat() throws IOException {
    CHART.write(folder.resolve("a.PNG"));
    CHART.write(folder.resolve("a.svg"));
    assertEquals(2 * Chart.WIDTH, ImageIO.read(folder.resolve("a.PNG").toFile()).getWidth());
    Element root =
        SvgText.parse(Files.readString(folder.resolve("a.svg"))).document().getDocumentElement();
    assertEquals("http://www.w3.org/2000/svg", root.getNamespaceURI());
    assertThrows(InputException.class, () -> CHART.write(folder.resolve("a.jpg")));
    assertFalse(Files.exists(folder.resolve("a.jpg")));
  }

  @Test
  void drawsAtAnySizeOnTheThemesGround() {
    for (int size : new int[] {1, 30, 120, 401}) {
      BufferedImage image = CHART.draw(size, size, 2, Theme.DARK, Zoom.NONE).image();
      assertEquals(2 * size, image.getWidth());
      assertEquals(Theme.DARK.background(), image.getRGB(0, 0) & 0xFFFFFF);
    }
  }
}
