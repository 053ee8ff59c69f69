package org.lamella.io.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.lamella.io.internal.format.FormulaGuard;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.internal.text.Decimals;

/**
 * Writes CSV, the same in every locale. No cell can start a spreadsheet formula: such text gets a
 * leading apostrophe, which Lamella's readers take off again. A failure to write is an {@link
 * UncheckedIOException}.
 *
 * @noreference This is a helper for Lamella's own bundles. It keeps working, but is not for new
 *     use. Use a CSV library, or {@link ResultTable#toCsv} for results.
 */
public final class CsvWriter {
  private static final int CONVERTED = 12;

  private final Appendable out;
  private final char delimiter;
  private final StringBuilder row = new StringBuilder();
  private boolean started;

  /** Neighbouring cells of a sweep often hold the same number, whose digits are costly to find. */
  private double lastNumber = Double.NaN;

  private final StringBuilder lastDigits = new StringBuilder();

  /** A writer of comma-separated rows. */
  public CsvWriter(Appendable out) {
    this(out, ',');
  }

  /** A writer with another separator, such as a tab. */
  public CsvWriter(Appendable out, char delimiter) {
    this.out = out;
    this.delimiter = delimiter;
  }

  /** A unit in ASCII, as {@code W/m2} for {@code W/m²}. */
  public static String plainUnit(String symbol) {
    return symbol
        .replace('²', '2')
        .replace('³', '3')
        .replace('µ', 'u')
        .replace('·', ' ')
        .replace("°", "deg");
  }

  /** Adds {@code name [unit]}, or the name alone if the unit is empty. */
  public CsvWriter heading(String name, String unit) {
    return text(unit.isEmpty() ? name : name + " [" + unit + "]");
  }

  /** Adds the heading of a column of SI values, such as {@code heatFlux [W/m2]}. */
  public CsvWriter heading(String name, Dimension dimension) {
    return heading(name, plainUnit(dimension.baseUnit().symbol()));
  }

  /** Adds text. It is quoted if it holds any usual separator, whichever a spreadsheet expects. */
  public CsvWriter text(String text) {
    String cell = FormulaGuard.guarded(text);
    boolean quote = false;
    for (int i = 0; i < cell.length() && !quote; i++) {
      char c = cell.charAt(i);
      quote = c == delimiter || c == '"' || c == ',' || c == ';' || c < ' ';
    }
    if (quote) {
      next().append('"').append(cell.replace("\"", "\"\"")).append('"');
    } else {
      next().append(cell);
    }
    return this;
  }

  /** Adds a number at full precision; an empty cell if it is not finite. */
  public CsvWriter number(double value) {
    if (value != lastNumber) {
      lastNumber = value;
      lastDigits.setLength(0);
      JsonWriter.appendNumber(lastDigits, value, "");
    }
    next().append(lastDigits);
    return this;
  }

  /**
   * Adds an SI value in another unit, without the last digits, which converting spoils.
   *
   * @since 1.1
   */
  public CsvWriter number(double si, Unit unit) {
    double value = unit.fromSi(si);
    return number(Double.isFinite(value) ? Decimals.round(value, CONVERTED).doubleValue() : value);
  }

  /**
   * Adds a number with the digits given.
   *
   * @throws NumberFormatException if they are not a number
   */
  public CsvWriter digits(String number) {
    Double.parseDouble(number);
    next().append(number);
    return this;
  }

  /** Ends the row and passes it on. */
  public CsvWriter endRow() {
    try {
      out.append(row.append('\n'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    row.setLength(0);
    started = false;
    return this;
  }

  private StringBuilder next() {
    if (started) {
      row.append(delimiter);
    }
    started = true;
    return row;
  }
}
