package org.lamella.io.table;

import java.nio.charset.Charset;
import java.util.List;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Options that supply what a table or curve file does not state, such as its encoding. Immutable.
 *
 * @since 1.1
 */
public final class ReadOptions {
  /** No options: everything is detected from the file. */
  public static final ReadOptions DEFAULT = new ReadOptions(null, List.of(), List.of());

  private final Charset charset;
  private final List<String> headings;
  private final List<String> replaced;

  private ReadOptions(Charset charset, List<String> headings, List<String> replaced) {
    this.charset = charset;
    this.headings = headings;
    this.replaced = replaced;
  }

  /**
   * Returns a copy with the encoding, such as {@code windows-1250}, of text files that have no
   * byte-order mark.
   *
   * @throws InputException if there is no such encoding
   */
  public ReadOptions withEncoding(String name) {
    String text = name.strip();
    try {
      return new ReadOptions(
          Charset.forName(text.matches("\\d+") ? "cp" + text : text), headings, replaced);
    } catch (IllegalArgumentException unknown) {
      throw new InputException(
          Place.NOWHERE,
          Numbers.quoted(name) + " is not a known encoding.",
          "Use a name such as utf-8, windows-1250, windows-1251, cp850, shift_jis or gbk.");
    }
  }

  /**
   * Returns a copy with the headings of a curve's two columns, such as {@code cm-1} and {@code %T}.
   * They supply what a file's own headings leave out, and choose the columns in a wider table.
   */
  public ReadOptions withHeadings(String axis, String value) {
    return new ReadOptions(charset, List.of(axis.strip(), value.strip()), replaced);
  }

  /**
   * Returns a copy with the cells of a layer table that the caller is going to set, each as {@code
   * ROW.COLUMN}. If one of these cells cannot be read, it is left empty without an error.
   */
  public ReadOptions withReplaced(List<String> addresses) {
    return new ReadOptions(charset, headings, List.copyOf(addresses));
  }

  /** The encoding, or null to detect it. */
  Charset charset() {
    return charset;
  }

  /** The headings of the axis and the value, or an empty list. */
  List<String> headings() {
    return headings;
  }

  List<String> replaced() {
    return replaced;
  }
}
