package org.lamella.model.internal.words;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lamella.solver.internal.data.DataFile;

/** The lists of other words that engineers use, which are kept in {@code synonyms.csv}. */
public enum Synonyms {
  /** Words for the kinds of layer and load, such as {@code MLI}. */
  KIND,
  /** Words for a kind that promise a property, as {@code tube} does a wall thickness. */
  EXPECTS,
  /** Words for the columns of a layer table. */
  HEADING,
  /** Words for the choices of a property, such as {@code LN2}. */
  CHOICE,
  /** Spellings of unit symbols. */
  UNIT;

  private static final List<String> LINES = DataFile.rows(Synonyms.class, "synonyms.csv");

  /** Text with more words than this is a remark, not the name of a part. */
  private static final int LONGEST_PHRASE = 4;

  /** Built on first use, because most files use only the exact words. */
  private volatile Map<String, List<String>> index;

  /** What the word can mean: nothing, one key, or several if it is ambiguous. */
  public List<String> meanings(String word) {
    Map<String, List<String>> known = index;
    if (known == null) {
      known = buildIndex();
      index = known;
    }
    String key = fold(word.replace("(s)", ""));
    boolean plural = key.length() > 3 && key.endsWith("s") && !known.containsKey(key);
    return List.copyOf(
        known.getOrDefault(plural ? key.substring(0, key.length() - 1) : key, List.of()));
  }

  /**
   * The kinds that a word or a short phrase can mean. An unlisted phrase, such as "4 K shield", is
   * read by its last word. That never gives a fixed load, or a sheet's "Total heat load" would be
   * added to the design.
   */
  public static List<String> kindsOf(String phrase) {
    List<String> listed = KIND.meanings(phrase);
    String[] words = phrase.strip().split("\\s+");
    if (!listed.isEmpty() || words.length < 2 || words.length > LONGEST_PHRASE) {
      return listed;
    }
    List<String> ofLast = KIND.meanings(words[words.length - 1]);
    return ofLast.contains("fixed_load") ? List.of() : ofLast;
  }

  /** The words for each meaning, as they are written in the file. */
  public Map<String, List<String>> words() {
    String prefix = name().toLowerCase(Locale.ROOT).concat(",");
    Map<String, List<String>> words = new LinkedHashMap<>();
    for (String line : LINES) {
      if (line.startsWith(prefix)) {
        String[] cells = line.split(",");
        words.putIfAbsent(cells[1], new ArrayList<>());
        words.get(cells[1]).addAll(List.of(cells[2].split(";")));
      }
    }
    return words;
  }

  /** The cause of the error for an ambiguous word, which is given in quotation marks. */
  public static String ambiguity(String quotedWord, List<String> meanings) {
    return quotedWord + " could mean " + String.join(" or ", meanings) + ".";
  }

  private Map<String, List<String>> buildIndex() {
    Map<String, List<String>> built = new HashMap<>();
    for (Map.Entry<String, List<String>> entry : words().entrySet()) {
      for (String word : entry.getValue()) {
        List<String> meanings = built.computeIfAbsent(fold(word), key -> new ArrayList<>());
        if (!meanings.contains(entry.getKey())) {
          meanings.add(entry.getKey());
        }
      }
    }
    return built;
  }

  private static String fold(String word) {
    StringBuilder folded = new StringBuilder();
    for (char c : word.replace('₂', '2').replace('₄', '4').toCharArray()) {
      if ("_-.".indexOf(c) < 0 && !Character.isSpaceChar(c) && !Character.isWhitespace(c)) {
        folded.append(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
    return folded.toString();
  }
}
