package org.lamella.io.internal.read.curve;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The words and symbols that identify each quantity in a heading, loaded from {@code headings.txt}.
 */
final class HeadingVocabulary {
  private record Entry(String quantity, Pattern words, Set<String> symbols) {}

  private static final List<Entry> ENTRIES = load();

  private HeadingVocabulary() {}

  /** The first allowed quantity that the text mentions by name, or "" if there is none. */
  static String named(String text, Predicate<String> allowed) {
    String lower = text.toLowerCase(Locale.ROOT).replace('_', ' ');
    for (Entry entry : ENTRIES) {
      if (allowed.test(entry.quantity) && entry.words.matcher(lower).find()) {
        return entry.quantity;
      }
    }
    return "";
  }

  /** The first allowed quantity that has this symbol, or "" if there is none. */
  static String bySymbol(String symbol, Predicate<String> allowed) {
    for (Entry entry : ENTRIES) {
      if (entry.symbols.contains(symbol) && allowed.test(entry.quantity)) {
        return entry.quantity;
      }
    }
    return "";
  }

  static boolean lists(String quantity) {
    return ENTRIES.stream().anyMatch(entry -> entry.quantity.equals(quantity));
  }

  private static List<Entry> load() {
    try (InputStream in = HeadingVocabulary.class.getResourceAsStream("headings.txt")) {
      List<Entry> entries = new ArrayList<>();
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\r?\n")) {
        if (!line.startsWith("#")) {
          String[] fields = line.split(";", -1);
          String symbols = fields[2].strip();
          entries.add(
              new Entry(
                  fields[0],
                  Pattern.compile(fields[1].strip()),
                  symbols.isEmpty() ? Set.of() : Set.of(symbols.split(" "))));
        }
      }
      return entries;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
