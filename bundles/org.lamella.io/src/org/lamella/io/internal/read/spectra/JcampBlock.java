package org.lamella.io.internal.read.spectra;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * One block of a JCAMP-DX file, the exchange format for spectra: its ##LABEL= records and its data
 * lines.
 */
final class JcampBlock {
  /** A label's value or a data line, with any $$ comment removed. */
  record Entry(int line, String text) {}

  static final String XYDATA = "XYDATA";
  static final String XYPOINTS = "XYPOINTS";

  private final Place place;
  private final Map<String, Entry> labels = new HashMap<>();
  private final List<Entry> table = new ArrayList<>();
  private boolean ended;

  private JcampBlock(Place place) {
    this.place = place;
  }

  /** Splits the text into blocks, each of which starts at a ##TITLE label. */
  static List<JcampBlock> parse(String text, Place place) {
    List<JcampBlock> blocks = new ArrayList<>(List.of(new JcampBlock(place)));
    boolean inTable = false;
    int number = 0;
    for (String whole : (Iterable<String>) text.lines()::iterator) {
      number++;
      int comment = whole.indexOf("$$");
      String line =
          (comment < 0 ? whole : whole.substring(0, comment)).replace('\ufeff', ' ').trim();
      JcampBlock block = blocks.get(blocks.size() - 1);
      if (line.startsWith("##")) {
        int equals = line.indexOf('=') < 0 ? line.length() : line.indexOf('=');
        String label = label(line.substring(2, equals));
        if (label.equals("TITLE") && !block.labels.isEmpty()) {
          block = new JcampBlock(place);
          blocks.add(block);
        }
        block.labels.putIfAbsent(
            label, new Entry(number, line.substring(Math.min(equals + 1, line.length())).strip()));
        block.ended |= inTable && !label.isEmpty();
        // "##=" is a comment, and does not end the data.
        inTable = label.isEmpty() ? inTable : label.equals(XYDATA) || label.equals(XYPOINTS);
      } else if (inTable && !line.isEmpty()) {
        block.table.add(new Entry(number, line));
      }
      if (blocks.size() > 1000
          || block.table.size() > Points.LIMIT
          || block.labels.size() > 100_000) {
        throw new InputException(
            place.withLine(number),
            "The file has more than the limit of 1,000 blocks, 100,000 labels or 1,000,000 points.",
            "");
      }
    }
    return blocks;
  }

  /**
   * Normalises a label. The format ignores spaces, dashes, slashes, underscores and letter case.
   */
  private static String label(String text) {
    return text.replaceAll("[\\s/_-]", "").toUpperCase(Locale.ROOT);
  }

  boolean has(String label) {
    return labels.containsKey(label);
  }

  /** The value of a label, or "" if the label is missing. */
  String text(String label) {
    return has(label) ? labels.get(label).text : "";
  }

  Place place(String label) {
    return place.withLine(has(label) ? labels.get(label).line : 0).withField("##" + label);
  }

  /** The numeric value of a required label. */
  double number(String label) {
    if (!has(label)) {
      throw damaged(place(label), "This label is missing.");
    }
    return number(text(label).replace(',', '.'), place(label));
  }

  double number(String label, double usual) {
    return text(label).isEmpty() ? usual : number(label);
  }

  /** The number of a label that only serves as a check, and may be given as unknown ("?"). */
  double checkValue(String label, double ifUnknown) {
    return text(label).chars().anyMatch(Character::isDigit) ? number(label) : ifUnknown;
  }

  static double number(String text, Place place) {
    try {
      return Numbers.parse(text, DecimalMark.POINT);
    } catch (InputException e) {
      throw e.at(place);
    }
  }

  List<Entry> table() {
    return table;
  }

  /**
   * Whether a label follows the data, which shows that the file was not cut off within a number.
   */
  boolean isEnded() {
    return ended;
  }

  static InputException damaged(Place place, String cause) {
    return new InputException(place, cause, "The file is damaged: export it again.");
  }
}
