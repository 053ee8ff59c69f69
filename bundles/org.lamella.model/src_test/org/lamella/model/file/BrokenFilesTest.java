package org.lamella.model.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.model.Design;
import org.lamella.model.SampleDesigns;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

class BrokenFilesTest {
  private static final String COUNT = "<count text=\"30\"/>";

  private final String good = new String(ModelFiles.toBytes(SampleDesigns.dewar()), UTF_8);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <cuont text="30"/> | Did you mean count?
          <count text="30" unit="x"/> | 'unit' is not understood
          <count text="30"/><count text="40"/> | given twice
          <count>30</count> | is not allowed here
          <count text="30"><colour/></count> | 'colour' is not understood
          <count xsi:type="lamella:Curve"/> | not allowed as count
          <count xsi:type="lamella:Table"/> | 'Table'
          <count xsi:nil="true"/> | xsi:nil
          <count href="other.lamella#x"/> | href
          <count text="30" basis="guess"/> | 'guess' is not allowed as basis
          <count text="30" range="x"/> | range
          <note>a<b/></note> | inside text
          <note lang="en">a</note> | no attributes
          <note>a</note><note>b</note> | given twice
          <x:count xmlns:x="urn:other" text="30"/> | namespace
          <transmittance xsi:type="lamella:Curve"><points>1 x</points></transmittance> | Point 1
          <count text="30"/ > | malformed
          """)
  void namesTheLineOfWhatIsNotUnderstood(String replacement, String cause) {
    assertRefused(good.replace(COUNT, replacement), lineOf(COUNT), cause);
  }

  @Test
  void refusesANewerFormatBeforeItsContent() {
    String newer = good.replace("formatVersion=\"1\"", "formatVersion=\"99\" colour=\"red\"");
    assertRefused(newer, 2, "format 99, from a newer Lamella");
    assertRefused(good.replace("formatVersion=\"1\"", ""), 2, "formatVersion is missing");
  }

  @Test
  void namesConflictMarkers() {
    String conflict = "\n<<<<<<< HEAD\n" + COUNT + "\n=======\n" + COUNT + "\n>>>>>>> other\n";
    assertRefused(good.replace(COUNT, conflict), lineOf(COUNT) + 1, "merge-conflict");
    assertRefused(good.replace(COUNT, "\n>>>>>>> other\n"), lineOf(COUNT) + 1, "merge-conflict");
    assertRefused(good.replace(COUNT, "\n=======\n"), lineOf(COUNT) + 1, "merge-conflict");
  }

  @Test
  void namesTruncationAtAnyLength() {
    for (int length = 1; length < good.strip().length(); length++) {
      String cut = good.substring(0, length);
      assertRefused(cut, (int) cut.strip().lines().count(), "truncated");
    }
  }

  @Test
  void anErrorOnTheLastLineIsNotTruncation() {
    String whole = good.strip();
    int last = (int) whole.lines().count();
    String open = whole.substring(0, whole.lastIndexOf("</"));
    assertRefused(open + "</lamella:Desing>", last, "malformed");
    assertRefused(open + "& " + whole.substring(open.length()), last, "malformed");
    assertRefused(whole + " stray", last, "malformed");
    assertRefused(whole + "<<", last, "malformed");
    String oneLine = whole.replace(COUNT, "<<" + COUNT).replaceAll("\\R", " ");
    assertRefused(oneLine, 1, "malformed");
  }

  @Test
  void loadsNothingFromOutside(@TempDir Path folder) throws IOException {
    String other = Files.writeString(folder.resolve("other.ecore"), good).toUri().toString();
    String doctype = "?>\n<!DOCTYPE d [<!ENTITY x SYSTEM \"" + other + "\">]>";
    assertRefused(good.replace("?>", doctype), 2, "DOCTYPE is not allowed");
    assertRefused(good.replace("urn:lamella:model", other), 2, "namespace");
    String schema = "xsi:schemaLocation=\"urn:lamella:model " + other + "\" formatVersion";
    assertRefused(good.replace("formatVersion", schema), 2, "schemaLocation");
  }

  @ParameterizedTest
  @CsvSource({"jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit"})
  void manyEscapesAreNoFaultUnderTheLimitsOfJava25(String limit, @TempDir Path folder)
      throws IOException {
    Design design = SampleDesigns.dewar();
    design.setName("<&".repeat(60_000));
    design.setDescription("<&".repeat(60_000));
    Path file = Files.write(folder.resolve("escapes.lamella"), ModelFiles.toBytes(design));
    System.setProperty(limit, "100000");
    try {
      Design read = ModelFiles.loadDesign(file).content();
      assertEquals(design.getName(), read.getName());
      assertEquals(design.getDescription(), read.getDescription());
    } finally {
      System.clearProperty(limit);
    }
  }

  @Test
  void saysWhatElseAFileIs() {
    assertRefused("", 0, "empty");
    assertRefused("kind,thickness\n", 1, "layer table");
    assertRefused("<html></html>", 1, "its root is <html>");
    Finding codePage = refusal(good.getBytes(ISO_8859_1));
    assertEquals(lineOf("°C"), codePage.place().line());
  }

  @Test
  void warnsThatACommentIsNotKept() {
    byte[] bytes = good.replace(COUNT, COUNT + "<!-- was 20 -->").getBytes(UTF_8);
    List<Finding> warnings = ModelFiles.readDesign(bytes, "a.lamella").warnings();
    assertEquals(lineOf(COUNT), warnings.get(0).place().line());
  }

  @Test
  void damagedFilesGiveADesignOrAClearError() throws IOException {
    List<String> lines = Files.readAllLines(FormatsTest.FORMAT_ONE);
    SplittableRandom random = new SplittableRandom(3);
    int loaded = 0;
    for (int i = 0; i < 1000; i++) {
      try {
        Design design = ModelFiles.readDesign(damaged(lines, random), "a.lamella").content();
        Validation.check(design);
        Design again = ModelFiles.readDesign(ModelFiles.toBytes(design), "again").content();
        assertTrue(EcoreUtil.equals(design, again), "case " + i);
        loaded++;
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith("a.lamella, line "), e.getMessage());
        assertFalse(e.getMessage().contains("org.eclipse"), e.getMessage());
      }
    }
    assertTrue(loaded > 50);
  }

  private static byte[] damaged(List<String> original, SplittableRandom random) {
    List<String> lines = new ArrayList<>(original);
    int at = random.nextInt(lines.size());
    int other = random.nextInt(lines.size());
    String[] words = lines.get(other).strip().split("[ <>/]+");
    String word = words.length == 0 ? "" : words[random.nextInt(words.length)];
    switch (random.nextInt(6)) {
      case 0 -> lines.remove(at);
      case 1 -> lines.add(at, lines.get(other));
      case 2 -> Collections.swap(lines, at, other);
      case 3 -> lines.set(at, lines.get(at).replaceFirst(" \\w[\\w:]*=\"[^\"]*\"", ""));
      case 4 -> lines.set(at, lines.get(at).replace("\"/>", "\" " + word + "/>"));
      default -> {
        byte[] bytes = String.join("\n", lines).getBytes(UTF_8);
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
        return bytes;
      }
    }
    return String.join("\n", lines).getBytes(UTF_8);
  }

  private int lineOf(String text) {
    return (int) good.substring(0, good.indexOf(text) + 1).lines().count();
  }

  private static void assertRefused(String text, int line, String cause) {
    Finding finding = refusal(text.getBytes(UTF_8));
    assertTrue(finding.message().contains(cause), finding.toString());
    assertEquals(line, finding.place().line(), finding.toString());
    assertEquals("a.lamella", finding.place().file());
  }

  private static Finding refusal(byte[] bytes) {
    return assertThrows(InputException.class, () -> ModelFiles.readDesign(bytes, "a.lamella"))
        .findings()
        .get(0);
  }
}
