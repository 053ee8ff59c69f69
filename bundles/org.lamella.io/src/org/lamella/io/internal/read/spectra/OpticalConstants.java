package org.lamella.io.internal.read.spectra;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lamella.io.internal.read.curve.Measurement;
import org.lamella.io.internal.read.curve.MetalEmissivity;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Reads the refractive index n and extinction index k from a refractiveindex.info file: either
 * YAML, or blocks headed {@code wl,n} and {@code wl,k}. The wavelengths are always in µm.
 */
public final class OpticalConstants {
  private static final Pattern YAML = Pattern.compile("(?m)^\\ufeff?DATA:\\h*+$");
  private static final Pattern YAML_TYPE = Pattern.compile("[-\\h]type:");
  private static final Pattern BLOCK =
      Pattern.compile("[\\s\\ufeff]*+wl[,\\t ](n[,\\t ]k|n|k)[ \\t]*+(?=[\\r\\n]|$)");

  private final Place place;
  private final NavigableMap<Double, Double> n = new TreeMap<>();
  private final NavigableMap<Double, Double> k = new TreeMap<>();

  private OpticalConstants(Place place) {
    this.place = place;
  }

  /** Whether the text is in one of these two formats. */
  public static boolean is(String text) {
    return BLOCK.matcher(text).lookingAt()
        || text.contains("DATA:") && YAML.matcher(text).find() && YAML_TYPE.matcher(text).find();
  }

  /**
   * The emissivity of the metal, at each wavelength for which both n and k are known.
   *
   * @throws InputException if the file is damaged, or is not about a metal
   */
  public static Measurement read(
      String text, Property property, Place place, FindingCollector problems) {
    OpticalConstants constants = new OpticalConstants(place);
    if (BLOCK.matcher(text).lookingAt()) {
      constants.add(text, "", 1);
    } else {
      List<YamlTables.Entry> entries = YamlTables.read(text.replace('\u00a0', ' '), place);
      if (entries.isEmpty()) {
        throw new InputException(
            place, "No entry under DATA has a type such as 'tabulated nk'.", "");
      }
      for (YamlTables.Entry entry : entries) {
        if (entry.type().matches("tabulated (nk|n|k)")) {
          constants.add(entry.data(), entry.type().substring("tabulated ".length()), entry.line());
        }
      }
    }
    return constants.emissivity(property, problems);
  }

  private void add(String text, String firstColumns, int firstLine) {
    String columns = firstColumns;
    int number = firstLine - 1;
    for (String line : (Iterable<String>) text.lines()::iterator) {
      Place at = place.withLine(++number);
      Matcher header = BLOCK.matcher(line);
      if (header.matches()) {
        columns = header.group(1).replaceAll("[^nk]", "");
      } else if (!line.isBlank()) {
        String[] cells = line.strip().split("[,\\s]+", 5);
        if (cells.length != columns.length() + 1) {
          throw new InputException(
              at,
              "The line should have " + Numbers.counted(columns.length() + 1, "number") + ".",
              "");
        }
        for (int i = 0; i < columns.length(); i++) {
          (columns.charAt(i) == 'n' ? n : k).put(number(cells[0], at), number(cells[i + 1], at));
        }
        if (Math.max(n.size(), k.size()) > Points.LIMIT) {
          throw new InputException(at, "The file has more than the limit of 1,000,000 points.", "");
        }
      }
    }
  }

  private static double number(String text, Place at) {
    try {
      return Numbers.parse(text, DecimalMark.POINT);
    } catch (InputException e) {
      throw e.at(at);
    }
  }

  /**
   * The database describes transparent materials by a formula for n, or without k, so these are
   * refused.
   */
  private Measurement emissivity(Property property, FindingCollector problems) {
    if (n.isEmpty() || k.isEmpty()) {
      throw MetalEmissivity.transparent(place);
    }
    double from = Math.max(n.firstKey(), k.firstKey());
    double to = Math.min(n.lastKey(), k.lastKey());
    double[] xs =
        Stream.concat(n.keySet().stream(), k.keySet().stream())
            .mapToDouble(Double::doubleValue)
            .filter(x -> x >= from && x <= to)
            .sorted()
            .distinct()
            .toArray();
    if (xs.length == 0) {
      throw new InputException(place, "The tables of n and k have no wavelength in common.", "");
    }
    return MetalEmissivity.emissivity("µm", xs, at(n, xs), at(k, xs), property, place, problems);
  }

  private static double[] at(NavigableMap<Double, Double> table, double[] xs) {
    return Arrays.stream(xs)
        .map(
            x -> {
              Map.Entry<Double, Double> below = table.floorEntry(x);
              Map.Entry<Double, Double> above = table.ceilingEntry(x);
              double span = above.getKey() - below.getKey();
              double share = span == 0 ? 0 : (x - below.getKey()) / span;
              return below.getValue() + share * (above.getValue() - below.getValue());
            })
        .toArray();
  }
}
