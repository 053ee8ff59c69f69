package org.lamella.model.internal.quantity;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.internal.quantity.UnitSymbols.UnitSymbol;

/**
 * Finds the possible meanings of a typed unit. Everything after the first slash is the denominator,
 * as in {@code W/m-K}. The expected dimension decides between meanings, such as millikelvin and
 * metre-kelvin for {@code mK}. General units libraries cannot do that, so none is used.
 */
public final class UnitParser {
  /** One way to read a unit: SI value = (number + offset) × factor. */
  public record UnitReading(Exponents exponents, double factor, double offset) {
    private UnitReading times(UnitSymbol symbol, int power) {
      return new UnitReading(
          exponents.plus(symbol.exponents(), power), factor * Math.pow(symbol.factor(), power), 0);
    }
  }

  private record UnitTerm(String word, int power) {}

  private static final int MAX_TERMS = 6;
  private static final Pattern TOKEN =
      Pattern.compile(
          "([A-Za-zµΜÅ°℃℉%\"″]+|^1(?= ?/))(?:(?:\\^|\\*\\*)\\(([+-]?\\d)\\)|(?:\\^|\\*\\*)?([+-]?\\d))?"
              + "|[/()]|[ ·*.×-]+");
  private static final Pattern DEGREE_SPACE = Pattern.compile("(?i)(?:°|\\bdeg(?:rees?|\\.)?) ");

  private UnitParser() {}

  /** Every reading of the text, in any dimension; none if it is not a unit. */
  public static List<UnitReading> readings(String text, boolean anyCase) {
    List<UnitTerm> terms = terms(text);
    if (terms.isEmpty() || terms.size() > MAX_TERMS) {
      return List.of();
    }
    List<UnitReading> readings = List.of(new UnitReading(Exponents.NONE, 1, 0));
    for (UnitTerm term : terms) {
      List<UnitReading> longer = new ArrayList<>();
      for (UnitReading reading : readings) {
        extend(reading, term, anyCase, terms.size() == 1, longer);
      }
      readings = longer;
    }
    return readings;
  }

  /** Returns the readings that have the wanted dimension, without duplicates of the same size. */
  public static List<UnitReading> distinct(List<UnitReading> readings, Exponents wanted) {
    List<UnitReading> kept = new ArrayList<>();
    for (UnitReading reading : readings) {
      boolean isNew = reading.exponents.matches(wanted);
      for (UnitReading other : kept) {
        isNew &= Math.abs(other.factor / reading.factor - 1) > 1e-12;
      }
      if (isNew) {
        kept.add(reading);
      }
    }
    return kept;
  }

  private static void extend(
      UnitReading start, UnitTerm term, boolean anyCase, boolean alone, List<UnitReading> out) {
    for (UnitSymbol symbol : UnitSymbols.meanings(term.word, anyCase)) {
      out.add(
          alone && term.power == 1
              ? new UnitReading(symbol.exponents(), symbol.factor(), symbol.offset())
              : start.times(symbol, term.power));
    }
    // Only a temperature unit may follow another symbol without a separator (W/mK, Btu/h-ft°F).
    // Otherwise mm could be read as m times m.
    for (int cut = 1; term.power == -1 && cut < term.word.length(); cut++) {
      for (UnitSymbol degree : UnitSymbols.meanings(term.word.substring(cut), anyCase)) {
        if (degree.exponents().kelvin() == 1 && !degree.text().equals("mK")) {
          for (UnitSymbol first : UnitSymbols.meanings(term.word.substring(0, cut), anyCase)) {
            out.add(start.times(first, -1).times(degree, -1));
          }
        }
      }
    }
  }

  private static List<UnitTerm> terms(String text) {
    String plain = DEGREE_SPACE.matcher(Typography.withoutSuperscripts(text)).replaceAll("°");
    List<UnitTerm> terms = new ArrayList<>();
    Matcher token = TOKEN.matcher(plain).useAnchoringBounds(false);
    int sign = 1;
    int depth = 0;
    int slashDepth = 0;
    for (int at = 0; at < plain.length(); at = token.end()) {
      if (!token.region(at, plain.length()).lookingAt()) {
        return List.of();
      }
      String word = token.group(1);
      if (token.group().equals("/") || "per".equalsIgnoreCase(word)) {
        if (sign < 0 && depth > slashDepth || token.end() == plain.length()) {
          return List.of();
        }
        sign = -1;
        slashDepth = depth;
      } else if (word != null) {
        String power = token.group(2) == null ? token.group(3) : token.group(2);
        terms.add(new UnitTerm(word, sign * (power == null ? 1 : Integer.parseInt(power))));
      } else if (token.group().equals("(")) {
        depth++;
      } else if (token.group().equals(")")) {
        depth--;
      }
    }
    return depth == 0 ? terms : List.of();
  }
}
