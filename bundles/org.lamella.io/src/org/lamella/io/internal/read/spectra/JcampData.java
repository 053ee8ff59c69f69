package org.lamella.io.internal.read.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Decodes the data lines of a JCAMP-DX table of the form {@code (X++(Y..Y))}. Each line has one X
 * and several Y values. In the compressed forms, a letter replaces a number's sign and first digit,
 * and also says whether it is a value (SQZ), a difference from the previous value (DIF) or a repeat
 * count (DUP).
 */
final class JcampData {
  /** The X at the start of a line, and the index of the point that it belongs to. */
  record Checkpoint(int line, int index, double x) {}

  /** In each of these alphabets, a character's index is the digit that it replaces. */
  private static final String SQUEEZED = "@ABCDEFGHI";

  private static final String SQUEEZED_NEGATIVE = " abcdefghi";
  private static final String DIFFERENCE = "%JKLMNOPQR";
  private static final String DIFFERENCE_NEGATIVE = " jklmnopqr";
  private static final String REPEAT = " STUVWXYZs";

  private static final String PLAIN = "[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)";

  /**
   * E is ambiguous: it is the SQZ digit 5, or starts an exponent. It is an exponent if a sign
   * follows it, or if it stands within a plain number.
   */
  private static final Pattern X =
      Pattern.compile("\\s*+(" + PLAIN + "(?:[eE][+-]\\d{1,4}+|[eE]\\d\\d?(?=\\s+[-+.\\d]))?)");

  private static final Pattern Y =
      Pattern.compile(
          "[\\s,;]*+(?:("
              + PLAIN
              + "(?:[eE][+-]?\\d{1,4}+)?)|([@%A-Za-s])(\\d*+\\.?+\\d*+)|(\\?)|$)");

  private final Place place;
  private final List<Checkpoint> checkpoints = new ArrayList<>();
  private double[] ys = new double[1024];
  private int count;
  private int line;
  private boolean inDifferences;
  private double difference;

  JcampData(Place place) {
    this.place = place;
  }

  /** The Y values, not yet multiplied by ##YFACTOR. A "?" in the file gives NaN. */
  double[] values() {
    return Arrays.copyOf(ys, count);
  }

  List<Checkpoint> checkpoints() {
    return checkpoints;
  }

  /**
   * Decodes one line. If the previous line ended with a difference, this one repeats its last Y as
   * a check.
   */
  void read(String text, int number) {
    line = number;
    Matcher x = X.matcher(text);
    if (!x.lookingAt()) {
      throw notData(text);
    }
    boolean check = inDifferences;
    checkpoints.add(
        new Checkpoint(line, check ? count - 1 : count, Double.parseDouble(x.group(1))));
    Matcher y = Y.matcher(text);
    for (int at = x.end(); at < text.length(); at = y.end()) {
      if (!y.region(at, text.length()).lookingAt()) {
        throw notData(text.substring(at));
      }
      if (y.group(1) != null || y.group(4) != null) {
        value(y.group(1) == null ? Double.NaN : Double.parseDouble(y.group(1)), check);
      } else if (y.group(2) != null) {
        compressed(y.group(2).charAt(0), y.group(3), check, at == x.end());
      }
      check = false;
    }
  }

  private void compressed(char sign, String digits, boolean check, boolean first) {
    double squeezed = number(sign, digits, SQUEEZED, SQUEEZED_NEGATIVE);
    if (!Double.isNaN(squeezed)) {
      value(squeezed, check);
      return;
    }
    if (first) {
      throw damaged("The line starts with a difference or a repeat, not with a value.");
    }
    double step = number(sign, digits, DIFFERENCE, DIFFERENCE_NEGATIVE);
    if (!Double.isNaN(step)) {
      inDifferences = true;
      difference = step;
      add(ys[count - 1] + step);
      return;
    }
    // The repeat count includes the first occurrence, which has already been added.
    for (double times = number(sign, digits, REPEAT, ""); times > 1; times--) {
      add(ys[count - 1] + (inDifferences ? difference : 0));
    }
  }

  private void value(double y, boolean check) {
    inDifferences = false;
    if (!check) {
      add(y);
    } else if (!(Math.abs(y - ys[count - 1]) <= 1e-9 * Math.max(1, Math.abs(y)))) {
      throw damaged(
          "The check value is "
              + Numbers.brief(y, 12)
              + ", but the line before ends at "
              + Numbers.brief(ys[count - 1], 12)
              + ".");
    }
  }

  /** Decodes a compressed number. Returns NaN if its first character is in neither alphabet. */
  private static double number(char sign, String digits, String positive, String negative) {
    int first = Math.max(positive.indexOf(sign), negative.indexOf(sign));
    return first < 0
        ? Double.NaN
        : (positive.indexOf(sign) < 0 ? -1 : 1) * Double.parseDouble(first + digits);
  }

  private void add(double y) {
    if (count == Points.LIMIT) {
      throw new InputException(
          place.withLine(line), "The spectrum has more than the limit of 1,000,000 points.", "");
    }
    if (count == ys.length) {
      ys = Arrays.copyOf(ys, 2 * count);
    }
    ys[count++] = y;
  }

  private InputException notData(String text) {
    return damaged(Numbers.quoted(text) + " is not JCAMP-DX data.");
  }

  private InputException damaged(String cause) {
    return JcampBlock.damaged(place.withLine(line), cause);
  }
}
