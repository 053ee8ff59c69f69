package org.lamella.io.internal.read.table;

import java.util.Optional;
import java.util.function.Predicate;
import org.lamella.io.table.Table.Column;
import org.lamella.model.internal.quantity.WireGauge;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;

/** Splits a heading into its name and its unit. */
public final class HeadingParser {
  private static final int LONGEST = 200;

  private HeadingParser() {}

  /**
   * Splits a heading by the first {@link HeadingRule} that applies. If none does, the whole text is
   * the name.
   *
   * @param known whether a name is a valid heading for the kind of table being read
   */
  public static Column parse(int index, String cell, Predicate<String> known) {
    String text = withoutDecoration(cell);
    if (text.length() <= LONGEST) {
      for (HeadingRule rule : HeadingRule.values()) {
        Optional<HeadingRule.Split> split = rule.apply(text, known);
        if (split.isPresent()) {
          return new Column(index, split.get().name(), split.get().unit());
        }
      }
    }
    return new Column(index, text, "");
  }

  /** Removes line breaks, a leading #, and a trailing colon or asterisk. */
  private static String withoutDecoration(String cell) {
    String text = CellText.withoutFullWidth(cell).replace('\n', ' ').replace('\r', ' ');
    if (text.length() > 1 && text.startsWith("#")) {
      text = text.substring(1).strip();
    }
    if (text.endsWith(":") || text.endsWith("*") && text.length() > 2) {
      text = text.substring(0, text.length() - 1).strip();
    }
    return text;
  }

  /** Removes a pair of brackets that encloses the whole text. */
  static String unbracketed(String text) {
    return openingBracket(text) == 0 ? text.substring(1, text.length() - 1).strip() : text;
  }

  /** Whether the text is a valid unit of any quantity. */
  public static boolean isUnit(String text) {
    if (CellText.isVacant(text) || CellText.looksNumeric(text)) {
      return false;
    }
    for (Dimension dimension : Dimension.values()) {
      if (Unit.tryParse(text, dimension).isPresent()) {
        return true;
      }
    }
    return WireGauge.isSymbol(text);
  }

  /** The index of the bracket that matches the one at the end of the text, or -1. */
  static int openingBracket(String text) {
    int kind = text.isEmpty() ? -1 : "])}".indexOf(text.charAt(text.length() - 1));
    int depth = 0;
    for (int i = text.length() - 1; kind >= 0 && i >= 0; i--) {
      char c = text.charAt(i);
      depth += c == "])}".charAt(kind) ? 1 : c == "[({".charAt(kind) ? -1 : 0;
      if (depth == 0) {
        // In "conductivity W/(m K)", the brackets enclose only a part of the unit.
        return i > 1 && text.charAt(i - 1) == '/' && text.charAt(i - 2) != ' ' ? -1 : i;
      }
    }
    return -1;
  }
}
