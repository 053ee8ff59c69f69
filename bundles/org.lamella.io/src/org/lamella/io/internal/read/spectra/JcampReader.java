package org.lamella.io.internal.read.spectra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.lamella.io.internal.read.curve.CurveHeading;
import org.lamella.io.internal.read.curve.Measurement;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Reads an optical spectrum from a JCAMP-DX file, and applies the format's checks on the data. */
public final class JcampReader {
  private static final Pattern START =
      Pattern.compile("(?i)[\\s\\ufeff]*+(?:\\$\\$.*+\\s*+){0,20}##");
  private static final Pattern TABLE =
      Pattern.compile(
          "(?im)^[ \\t]*+##[ ]?(?:XY[ _-]?(?:DATA|POINTS)|PEAK[ _-]?(?:TABLE|ASSIGNMENTS)|NTUPLES) *=");
  private static final Pattern NOT_OPTICAL =
      Pattern.compile(
          "(?i)NMR|MASS|RAMAN|CHROMAT|INTERFEROGRAM|FLUOR|EMR|EPR|ESR|MOBILITY|X-?RAY|DICHRO|PEAK");

  /** Some programs end a compressed table with an X and a zero, in place of the check value. */
  private static final Pattern END_MARK = Pattern.compile("[-+]?[\\d.]+\\s*@");

  /** In JCAMP-DX, epsilon is the chemist's molar absorptivity and never an emissivity. */
  private static final Pattern EPSILON = Pattern.compile("(?i)eps(?:ilon)?|ε|e");

  /**
   * Some programs start a line with the previous point's X, rounded, so allow an error of two
   * steps.
   */
  private static final double X_TOLERANCE_STEPS = 2;

  private static final double Y_TOLERANCE = 0.01;

  private final JcampBlock block;
  private final Place place;
  private final FindingCollector problems;
  private double[] xs;
  private double[] ys;

  private JcampReader(JcampBlock block, Place place, FindingCollector problems) {
    this.block = block;
    this.place = place;
    this.problems = problems;
  }

  /** Whether the text is JCAMP-DX. An ordinary table that only has ## labels above it is not. */
  public static boolean is(String text) {
    return START.matcher(text).lookingAt() && TABLE.matcher(text).find();
  }

  /**
   * Reads the file's only spectrum.
   *
   * @throws InputException if the file has no spectrum or several, or fails a check
   */
  public static Measurement read(String text, Place place, FindingCollector problems) {
    List<JcampBlock> blocks = JcampBlock.parse(text, place);
    List<JcampBlock> spectra = new ArrayList<>(blocks);
    spectra.removeIf(block -> block.table().isEmpty() || isNotOptical(block));
    if (spectra.size() > 1) {
      throw new InputException(
          place,
          "The file holds " + spectra.size() + " spectra.",
          "Export the one that you want by itself.");
    }
    if (spectra.isEmpty()) {
      JcampBlock other = blocks.stream().filter(JcampReader::isNotOptical).findFirst().orElse(null);
      throw new InputException(
          other == null ? place : other.place("DATATYPE"),
          other == null
              ? "The file has no spectrum in ##XYDATA or ##XYPOINTS."
              : "This is "
                  + Numbers.quoted(other.text("DATATYPE"))
                  + ", not a spectrum of heat radiation.",
          "Give an infrared or optical spectrum of transmittance, absorbance or reflectance.");
    }
    return new JcampReader(spectra.get(0), place, problems).spectrum();
  }

  private static boolean isNotOptical(JcampBlock block) {
    return NOT_OPTICAL.matcher(block.text("DATATYPE")).find();
  }

  private Measurement spectrum() {
    if (!block.isEnded()) {
      throw JcampBlock.damaged(place, "The file ends within its data: it is truncated.");
    }
    if (block.text(JcampBlock.XYDATA).contains("++")) {
      readEvenlySpaced();
    } else {
      readPairs();
    }
    double factor = block.number("YFACTOR", 1);
    int[] known = IntStream.range(0, ys.length).filter(i -> !Double.isNaN(ys[i])).toArray();
    Arrays.setAll(ys, i -> rounded(ys[i] * factor));
    checkFirstValue();
    String axis = block.text("XUNITS");
    String quantity = block.text("YUNITS");
    Measurement measured =
        Measurement.of(
            CurveHeading.parse(axis.matches("(?i)wave ?numbers?") ? "1/cm" : axis),
            CurveHeading.parse(
                EPSILON.matcher(quantity).matches() ? "molar absorptivity" : quantity),
            Arrays.stream(known).mapToDouble(i -> rounded(xs[i])).toArray(),
            Arrays.stream(known).mapToDouble(i -> ys[i]).toArray(),
            block.place("YUNITS"),
            (point, value) -> place.withField("point " + (known[point] + 1)));
    try {
      CurveAxis.ofUnit(measured.axisUnit().isEmpty() ? axis : measured.axisUnit());
    } catch (InputException e) {
      throw e.at(block.place("XUNITS"));
    }
    if (measured.quantity().isEmpty()) {
      throw new InputException(
          block.place("YUNITS"),
          Numbers.quoted(block.text("YUNITS")) + " does not say what was measured.",
          "Export the spectrum as transmittance, absorbance or reflectance.");
    }
    return measured;
  }

  private void readEvenlySpaced() {
    JcampData data = new JcampData(place);
    List<JcampBlock.Entry> lines = block.table();
    for (JcampBlock.Entry entry : lines) {
      boolean endMark =
          entry == lines.get(lines.size() - 1)
              && END_MARK.matcher(entry.text()).matches()
              && data.values().length == block.number("NPOINTS");
      if (!endMark) {
        data.read(entry.text(), entry.line());
      }
    }
    ys = data.values();
    requireCount(block.number("NPOINTS"));
    double first = block.number("FIRSTX");
    double step = (block.number("LASTX") - first) / Math.max(1, ys.length - 1);
    xs = IntStream.range(0, ys.length).mapToDouble(i -> first + i * step).toArray();
    double factor = block.number("XFACTOR", 1);
    for (JcampData.Checkpoint check : data.checkpoints()) {
      double expected = first + check.index() * step;
      double rounding = check.x() == Math.rint(check.x()) ? Math.abs(factor) : 0;
      if (!(Math.abs(check.x() * factor - expected)
          <= X_TOLERANCE_STEPS * Math.abs(step) + rounding)) {
        throw JcampBlock.damaged(
            place.withLine(check.line()),
            "The line starts at "
                + Numbers.brief(check.x() * factor, 7)
                + ", but its point lies at "
                + Numbers.brief(expected, 7)
                + ".");
      }
    }
  }

  private void readPairs() {
    DoubleStream.Builder numbers = DoubleStream.builder();
    long count = 0;
    for (JcampBlock.Entry entry : block.table()) {
      StringTokenizer words = new StringTokenizer(entry.text(), " \t,;()");
      if (words.countTokens() % 2 != 0 || (count += words.countTokens()) > 2L * Points.LIMIT) {
        throw JcampBlock.damaged(
            place.withLine(entry.line()),
            "The line is not pairs of X and Y, or is beyond the limit of 1,000,000 points.");
      }
      while (words.hasMoreTokens()) {
        String word = words.nextToken();
        numbers.add(
            word.equals("?") ? Double.NaN : JcampBlock.number(word, place.withLine(entry.line())));
      }
    }
    double[] all = numbers.build().toArray();
    double factor = block.number("XFACTOR", 1);
    xs = IntStream.range(0, all.length / 2).mapToDouble(i -> all[2 * i] * factor).toArray();
    ys = IntStream.range(0, all.length / 2).mapToDouble(i -> all[2 * i + 1]).toArray();
    requireCount(block.checkValue("NPOINTS", ys.length));
  }

  private void requireCount(double stated) {
    if (stated != ys.length || ys.length == 0) {
      throw JcampBlock.damaged(
          block.place("NPOINTS"),
          "The file should have "
              + Numbers.brief(stated, 10)
              + " points, but has "
              + ys.length
              + ".");
    }
  }

  /**
   * Compares the first value with ##FIRSTY, which reveals a wrong ##YFACTOR. A mismatch is only a
   * warning, because many programs write ##FIRSTY carelessly.
   */
  private void checkFirstValue() {
    double stated = block.checkValue("FIRSTY", ys[0]);
    double scale = Arrays.stream(ys).filter(Double::isFinite).map(Math::abs).max().orElse(0);
    if (Math.abs(stated - ys[0]) > Y_TOLERANCE * scale) {
      problems.warn(
          block.place("FIRSTY"),
          "The first value should be "
              + Numbers.brief(stated, 6)
              + ", but the data give "
              + Numbers.brief(ys[0], 6)
              + ".",
          "Check ##YFACTOR, and the curve.");
    }
  }

  private static double rounded(double value) {
    return Double.isFinite(value) ? Double.parseDouble(Numbers.brief(value, 10)) : value;
  }
}
