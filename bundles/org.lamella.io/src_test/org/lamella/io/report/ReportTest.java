package org.lamella.io.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.Sweep;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class ReportTest {
  private static final Lamella LAMELLA = Lamella.create();
  private static final String HOSTILE = "</title><script>a&b\"</script><img src=x>";

  @Test
  void holdsWhatAReviewNeeds() {
    Design design = example("ln2-dewar");
    design.getStudies().add(sweep(design, "More screens", "2.count=1..50"));
    Document page = parse(report(design, UnitSystem.SI).html());
    assertEquals(
        List.of(
            "Answer",
            "Assumptions",
            "Drawing",
            "Results",
            "Heat budget",
            "Temperatures",
            "Methods",
            "Studies",
            "Inputs"),
        texts(page, "h2"));
    Result result = LAMELLA.solve(design);
    assertTrue(
        texts(page, "dd")
            .contains(Dimension.POWER.format(result.budget().total(), UnitSystem.SI, 4)));
    assertTrue(texts(page, "h3").contains("More screens"));
    assertTrue(texts(page, "caption").contains("Cases: 18 of 50 rows"));
    assertTrue(texts(page, "td").containsAll(List.of("modified-lockheed", "Total", "dacron-net")));
    assertTrue(texts(page, "td").stream().anyMatch(cell -> cell.contains("NASA CR-134477")));
    assertFalse(texts(page, "body").get(0).contains("manuilov"));
    assertTrue(texts(page, "text").contains("Brightness temperature"));
    assertTrue(texts(page, "footer").get(0).startsWith("Lamella "));
  }

  @Test
  void opensWithTheValuesAndNotWithTheTypedDescription() {
    Design design = example("ln2-dewar");
    design.getStudies().clear();
    design.setDescription("A 500 L tank in 30 layers.");
    Parts.set(design.getVessel(), Property.CAPACITY, "2000 L");
    Parts.set(design.getLayers().get(1), Property.COUNT, "40");
    Parts.set(design.getVessel(), Property.RELIEF_PRESSURE, "900 bar");
    List<String> paragraphs = texts(parse(report(design, UnitSystem.SI).html()), "p");
    String description =
        paragraphs.stream().filter(text -> text.startsWith("A ")).findFirst().orElseThrow();
    assertTrue(description.contains("holding 2000 L of liquid nitrogen"), description);
    assertTrue(description.contains("Blanket (Aluminised Mylar, 40 layers, "));
    int typed = paragraphs.indexOf("A 500 L tank in 30 layers.");
    assertTrue(paragraphs.get(typed - 1).contains("is not updated when a value changes"));
    assertTrue(paragraphs.stream().anyMatch(text -> text.startsWith("Vessel, relief_pressure:")));
  }

  @Test
  void opensWithTheTitleBlockAndMarksPressures() {
    Design design = example("lng-tank");
    design.setProject("Plant 4");
    design.setRevision("B");
    Parts.set(design.getVessel(), Property.RELIEF_PRESSURE, "900 kPa");
    Document page = parse(report(design, UnitSystem.SI).html());
    assertEquals(
        List.of("Project", "Author", "Date", "Revision", "Boil-off", "Heat leak"),
        texts(page, "dt").subList(0, 6));
    assertEquals(List.of("Plant 4", "", "", "B"), texts(page, "dd").subList(0, 4));
    assertTrue(
        texts(page, "li")
            .contains("The liquid is at 3 barg, and the relief valve opens at 900 kPa absolute."));
    assertFalse(texts(page, "h2").contains("Methods"), "Only one method applies.");
  }

  @Test
  void showsTheSectionAndTheBudgetOfEachStage() {
    Design design = example("helium-cryostat");
    design.getStudies().clear();
    Document page = parse(report(design, UnitSystem.SI).html());
    assertTrue(texts(page, "dt").containsAll(List.of("Boil-off", "Heat leak", "Load on Shield")));
    assertTrue(texts(page, "caption").containsAll(List.of("Heat budget of Shield", "Loads")));
    assertTrue(texts(page, "text").containsAll(List.of("Ø 460 mm", "Boils the liquid")));
    assertTrue(
        texts(page, "td").containsAll(List.of("elliptical", "Outer row", "Vacuum pressure")));
  }

  @Test
  void namesStayTextAndNothingIsFetched() {
    Design design = example("screen-vacuum");
    design.setName(HOSTILE);
    design.setAuthor(HOSTILE);
    design.setDescription(HOSTILE + "\u0000");
    design.getLayers().forEach(layer -> layer.setNote(HOSTILE));
    design.getStudies().add(sweep(design, HOSTILE, "2.count=1..3"));
    design.getLayers().get(1).setName(HOSTILE);
    Place place = Place.ofFile("/home/someone/stack.csv").withRow(2);
    Result result =
        LAMELLA.solve(design).withWarnings(List.of(Finding.warning(place, HOSTILE, "")));
    String html = Report.of(LAMELLA, design, result, UnitSystem.SI, Settings.DEFAULT).html();
    Document page = parse(html);
    assertEquals(List.of(HOSTILE), texts(page, "h1"));
    assertTrue(texts(page, "p").contains("Row 2:\n" + HOSTILE));
    for (Element element : elements(page, "*")) {
      assertFalse(Set.of("script", "img", "link", "iframe").contains(element.getTagName()));
      assertTrue(element.getAttribute("href").matches("(#[a-z-]+)?"));
    }
    for (String unwanted : List.of("someone", "url(", "@import")) {
      assertFalse(html.contains(unwanted), unwanted);
    }
  }

  @Test
  void isTheSameInEveryLocale() {
    Design design = example("powder-panel");
    String html = report(design, UnitSystem.US).html();
    assertTrue(html.contains("Btu/(h ft²)"));
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(html, report(design, UnitSystem.US).html(), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aStudyThatFailsOrTakesTooLongLeavesANote() {
    Design design = example("screen-vacuum");
    design.getStudies().add(sweep(design, "Broken", "2.count=1..3"));
    design.getStudies().get(0).getVariables().get(0).setPart("has been deleted");
    design.getStudies().add(sweep(design, "Endless", "2.count=1..50000"));
    Document page = parse(report(design, UnitSystem.SI).withTimeLimit(Duration.ZERO).html());
    List<String> paragraphs = texts(page, "p");
    assertEquals(2, Collections.frequency(paragraphs, "This study is left out."));
    assertTrue(paragraphs.stream().anyMatch(text -> text.contains("has been deleted")));
    assertTrue(paragraphs.contains("It takes more than 0 s. Run it on its own."));
    assertTrue(texts(page, "h2").containsAll(List.of("Answer", "Inputs")));
  }

  @Test
  void cancellingWritesNothing(@TempDir Path folder) {
    Design design = example("screen-vacuum");
    AtomicInteger checks = new AtomicInteger();
    Settings soonCancelled = Settings.DEFAULT.withCancellation(() -> checks.incrementAndGet() > 5);
    Report report = Report.of(LAMELLA, design, LAMELLA.solve(design), UnitSystem.SI, soonCancelled);
    assertThrows(CancellationException.class, () -> report.write(folder.resolve("report.html")));
    assertFalse(Files.exists(folder.resolve("report.html")));
  }

  private static Design example(String name) {
    Design design = LAMELLA.load(Path.of("../../examples", name + ".lamella")).content();
    design.getStudies().clear();
    return design;
  }

  private static Sweep sweep(Design design, String name, String range) {
    Sweep sweep = Studies.sweep(design, range);
    sweep.setName(name);
    return sweep;
  }

  private static Report report(Design design, UnitSystem units) {
    return Report.of(LAMELLA, design, LAMELLA.solve(design), units, Settings.DEFAULT);
  }

  /** The report is well-formed XML too, which proves that every tag is closed. */
  private static Document parse(String html) {
    try {
      var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      return parser.parse(new InputSource(new StringReader(html)));
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError("The report is not well formed.", e);
    }
  }

  private static List<Element> elements(Document page, String tag) {
    NodeList nodes = page.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<String> texts(Document page, String tag) {
    return elements(page, tag).stream().map(Element::getTextContent).toList();
  }
}
