package org.lamella.io.table;

import java.nio.file.Path;
import java.util.List;
import org.lamella.io.internal.read.curve.CurveColumns;
import org.lamella.io.internal.read.curve.CurveConversion;
import org.lamella.io.internal.read.curve.CurveHeading;
import org.lamella.io.internal.read.curve.CurveTableReader;
import org.lamella.io.internal.read.curve.Measurement;
import org.lamella.io.internal.read.curve.Preamble;
import org.lamella.io.internal.read.spectra.JcampReader;
import org.lamella.io.internal.read.spectra.OpticalConstants;
import org.lamella.io.internal.read.table.CurveFiles;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.io.internal.read.table.RawTable;
import org.lamella.io.internal.read.table.TableFile;
import org.lamella.model.Curve;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Points;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Reads a curve against temperature, wavelength, wavenumber or frequency from a text table, a
 * workbook, a JCAMP-DX file or a metal's optical constants. A related quantity is converted with a
 * warning, for example a reflectance into an emissivity, and any other quantity is refused. Every
 * failure is an {@link InputException} that names the line and the column.
 */
public final class CurveReader {
  private CurveReader() {}

  /** Reads a curve for the property from a file. */
  public static Loaded<Curve> read(Path file, Property property) {
    return read(file, property, ReadOptions.DEFAULT);
  }

  /**
   * Like {@link #read(Path, Property)}, with options such as the encoding and the headings.
   *
   * @since 1.1
   */
  public static Loaded<Curve> read(Path file, Property property, ReadOptions options) {
    TableFile source = new TableFile(file, options.charset());
    if (!source.isWorkbook() && isSpectrum(source.text().content())) {
      // No text from these formats is kept in the design, so warnings about the encoding are
      // dropped.
      return spectrum(source.text().content(), source.place(), property);
    }
    CurveColumns columns =
        source.table(
            "a curve of the " + property.key(),
            raw -> columns(raw, property, options.headings()),
            found -> !found.table().listsLayers() && found.fits());
    return CurveTableReader.read(columns, "", "");
  }

  /**
   * Reads a curve for the property from pasted text.
   *
   * @param axisUnit the unit of the first column where the text gives none; may be empty
   * @param unit the same for the second column
   */
  public static Loaded<Curve> parse(String text, Property property, String axisUnit, String unit) {
    if (isSpectrum(text)) {
      return spectrum(text, Place.NOWHERE, property);
    }
    RawTable raw = RawTable.of(new Loaded<>(text, List.of()), Place.NOWHERE);
    return CurveTableReader.read(columns(raw, property, List.of()), axisUnit, unit);
  }

  /** Whether a cell or an option's value is meant as the name of a curve file. */
  public static boolean namesFile(String text) {
    return CurveFiles.namesFile(text);
  }

  private static boolean isSpectrum(String text) {
    return JcampReader.is(text) || OpticalConstants.is(text);
  }

  private static Loaded<Curve> spectrum(String text, Place place, Property property) {
    FindingCollector problems = new FindingCollector();
    Measurement measured =
        JcampReader.is(text)
            ? JcampReader.read(text, place, problems)
            : OpticalConstants.read(text, property, place, problems);
    return CurveConversion.curve(measured, property, problems);
  }

  private static CurveColumns columns(RawTable raw, Property property, List<String> given) {
    Preamble preamble = Preamble.of(raw.firstLines());
    Table table =
        new Table(raw.from(preamble.firstLine()), CurveHeading::isKnown, Points.LIMIT, true);
    CurveHeading axis = preamble.axis();
    CurveHeading value = preamble.value();
    if (!given.isEmpty()) {
      axis = axis.orAxis(CurveHeading.parse(given.get(0)));
      value = value.orValue(CurveHeading.parse(given.get(1)));
    }
    return new CurveColumns(table, property, axis, value);
  }
}
