package org.lamella.io.internal.table;

import java.util.function.Predicate;
import org.lamella.io.table.Table.Column;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;

/** Splits a heading into its name and its unit. */
public final class HeadingParser {
  private static final int LONGEST = 200;

  private HeadingParser() {}

  /** Reads {@code name [unit]} and {@code name (unit)}; for known names also {@code name, unit}. */
  public static Column parse(int index, String cell, Predicate<String> known) {
    String text = CellText.withoutFullWidth(cell).replace('\n', ' ').replace('\r', ' ');
    if (text.length() > 1 && text.startsWith("#")) {
      text = text.substring(1).strip();
    }
    if (text.endsWith(":") || text.endsWith("*")) {
      text = text.substring(0, text.length() - 1).strip();
    }
    if (text.length() > LONGEST || known.test(text)) {
      return new Column(index, text, "");
    }
    int open = openingBracket(text);
    if (open >= 0) {
      String name = trimJoiners(text.substring(0, open));
      String whole = name + " " + unbracketed(text.substring(open));
      // "Emissivity (outer)" is a name, and no unit.
      return known.test(whole) && known.test(name) && !isUnit(unbracketed(text.substring(open)))
          ? new Column(index, whole, "")
          : new Column(index, name, unbracketed(text.substring(open)));
    }
    for (int cut = text.length() - 2; cut > 0; cut--) {
      if (" _,/".indexOf(text.charAt(cut)) >= 0 && known.test(text.substring(0, cut))) {
        String unit = trimJoiners(text.substring(cut + 1));
        unit = unit.startsWith("in ") ? unit.substring(3).strip() : unit;
        if (isUnit(unit)) {
          return new Column(index, trimJoiners(text.substring(0, cut)), unit);
        }
      }
    }
    return new Column(index, text, "");
  }

  /** The text without brackets around the whole of it. */
  static String unbracketed(String text) {
    return openingBracket(text) == 0 ? text.substring(1, text.length() - 1).strip() : text;
  }

  /** Whether the text is a unit of anything. */
  public static boolean isUnit(String text) {
    if (CellText.isVacant(text) || CellText.looksNumeric(text)) {
      return false;
    }
    for (Dimension dimension : Dimension.values()) {
      if (Unit.tryParse(text, dimension).isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Where the bracket opens that ends the text; -1 if none ends it. */
  private static int openingBracket(String text) {
    int kind = text.isEmpty() ? -1 : "])}".indexOf(text.charAt(text.length() - 1));
    int depth = 0;
    for (int i = text.length() - 1; kind >= 0 && i >= 0; i--) {
      char c = text.charAt(i);
      depth += c == "])}".charAt(kind) ? 1 : c == "[({".charAt(kind) ? -1 : 0;
      if (depth == 0) {
        // The bracket of "conductivity W/(m K)" is only a part of the unit.
        return i > 1 && text.charAt(i - 1) == '/' && text.charAt(i - 2) != ' ' ? -1 : i;
      }
    }
    return -1;
  }

  private static String trimJoiners(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && " _,/".indexOf(text.charAt(start)) >= 0) {
      start++;
    }
    while (end > start && " _,/\u00a0".indexOf(text.charAt(end - 1)) >= 0) {
      end--;
    }
    return text.substring(start, end);
  }
}
