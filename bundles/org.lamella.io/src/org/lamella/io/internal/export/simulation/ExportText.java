package org.lamella.io.internal.export.simulation;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.lamella.model.file.SafeFiles;
import org.lamella.solver.Finding;

/**
 * Formats names, comments and numbers so that simulation tools can read them, whatever characters
 * the user typed.
 */
final class ExportText {
  /**
   * The longest line in bytes of UTF-8. Abaqus reads at most 256 characters of a line, and may
   * count bytes.
   */
  private static final int LINE_BYTES = 110;

  private static final int LONGEST_IDENTIFIER = 48;

  private ExportText() {}

  /** Replaces line breaks and the characters that XML forbids with spaces. */
  static String line(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]+", " ").strip();
  }

  /**
   * An identifier that is valid in C, Modelica and finite-element codes. The prefix keeps it from
   * being a keyword.
   */
  static String identifier(String fileName) {
    String stem = fileName.replaceFirst("\\.[^.]*$", "").replaceAll("[^A-Za-z0-9]+", "_");
    return "lamella_" + stem.substring(0, Math.min(stem.length(), LONGEST_IDENTIFIER));
  }

  /** The statements and warnings as wrapped comment lines, each starting with the comment mark. */
  static String comments(String mark, List<String> statements, List<Finding> warnings) {
    StringBuilder out = new StringBuilder();
    statements.forEach(statement -> wrap(mark, statement, out));
    warnings.forEach(warning -> wrap(mark, "Warning: " + warning, out));
    return out.toString();
  }

  private static void wrap(String mark, String sentence, StringBuilder out) {
    StringBuilder row = new StringBuilder(mark);
    // Break very long words, so that each piece stays within Abaqus's limit even at four bytes per
    // character.
    for (String word : line(sentence).replaceAll("(\\S{60})(?=\\S)", "$1 ").split(" +")) {
      if (row.length() > mark.length() + 2 && bytes(row + " " + word).length > LINE_BYTES) {
        out.append(row).append('\n');
        row = new StringBuilder(mark + "  ");
      }
      row.append(' ').append(word);
    }
    out.append(row).append('\n');
  }

  /** A number with ten digits. Finite-element codes read at most 20 characters of a number. */
  static String number(double value) {
    return String.format(Locale.ROOT, "%.9e", value);
  }

  static byte[] bytes(CharSequence text) {
    return text.toString().getBytes(StandardCharsets.UTF_8);
  }

  static SafeFiles.Content content(CharSequence text) {
    return out -> out.write(bytes(text));
  }
}
