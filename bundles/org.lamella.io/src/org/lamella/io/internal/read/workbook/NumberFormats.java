package org.lamella.io.internal.read.workbook;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;

/**
 * Interprets .xlsx number formats, which can make a number a date, time, percentage or quantity
 * with a unit.
 */
final class NumberFormats {
  private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)");
  private static final Pattern DECORATION =
      Pattern.compile("\\[(?![hms]+])[^]]*]|[_*].|general|g/\\S+");
  private static final Pattern DATE =
      Pattern.compile("[dy]|mmm|^[^0#?hs]*(?:[mgeb]|aaa)[^0#?hs]*$");
  private static final Pattern SCALING_COMMAS = Pattern.compile("(?<=[0#?]),++(?![0#?])");
  private static final Pattern TIME = Pattern.compile("[hs]");
  private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
  private static final double SECONDS_A_DAY = 86_400;
  private static final double LAST_DAY = 2_958_465;

  private enum Kind {
    PLAIN,
    PER_CENT,
    DATE,
    TIME
  }

  private record Format(Kind kind, String unit, double displayFactor) {}

  private final Map<String, Format> formats = new HashMap<>();

  /** The cell for a number with an .xlsx format. The format's id and code may both be null. */
  WorkbookSheet.Cell cell(double value, Integer id, String code) {
    String known = code == null || code.isEmpty() ? regionalCode(id == null ? 0 : id) : code;
    Format format = formats.computeIfAbsent(known, NumberFormats::parse);
    return switch (format.kind) {
      case PLAIN -> WorkbookSheet.Cell.scaled(value, format.displayFactor, format.unit);
      case PER_CENT -> WorkbookSheet.Cell.number(value * 100, "%");
      case TIME -> WorkbookSheet.Cell.number(value * SECONDS_A_DAY, "s");
      // Spreadsheets turn a typed 1/2 into a date. Return text, so that it is not used as a number.
      case DATE ->
          WorkbookSheet.Cell.text(
              DAY_ZERO.plusDays((long) Math.min(Math.abs(value), LAST_DAY)).toString());
    };
  }

  /**
   * An equivalent code for the built-in East Asian and Thai formats, which a file gives by id alone
   * (ECMA-376, part 1, 18.8.30). An id that is a date in one language and a time in another counts
   * as a date, so that it is refused.
   */
  private static String regionalCode(int id) {
    return switch (id) {
      case 32, 33, 75, 76, 78, 79, 80 -> "h:mm:ss";
      case 67, 68 -> "0%";
      default ->
          id >= 27 && id <= 36 || id >= 50 && id <= 58 || id >= 71 && id <= 81 ? "yyyy-mm-dd" : "";
    };
  }

  private static Format parse(String code) {
    String positive = code.split(";", 2)[0];
    String bare = LITERAL.matcher(positive).replaceAll("").toLowerCase(Locale.ROOT);
    bare = DECORATION.matcher(bare).replaceAll("");
    if (bare.contains("%")) {
      return new Format(Kind.PER_CENT, "", 1);
    }
    if (DATE.matcher(bare).find()) {
      return new Format(Kind.DATE, "", 1);
    }
    if (TIME.matcher(bare).find()) {
      return new Format(Kind.TIME, "", 1);
    }
    StringBuilder shown = new StringBuilder();
    for (Matcher literal = LITERAL.matcher(positive); literal.find(); ) {
      shown.append(literal.group(1) == null ? literal.group(2) : literal.group(1));
    }
    // Each comma after the digits divides the displayed number by 1,000.
    Matcher commas = SCALING_COMMAS.matcher(bare);
    double displayFactor = commas.find() ? Math.pow(1000, commas.group().length()) : 1;
    return new Format(Kind.PLAIN, unitIn(shown.toString()), displayFactor);
  }

  /** Returns the text displayed beside a number if it is a unit, and otherwise "". */
  static String unitIn(String shown) {
    String text = shown.strip();
    if (text.isEmpty()
        || text.equals("-")
        || Character.isDigit(text.charAt(0)) && !text.startsWith("1/")) {
      return "";
    }
    for (Dimension dimension : Dimension.values()) {
      if (Unit.tryParse(text, dimension).isPresent()) {
        return text;
      }
    }
    return "";
  }
}
