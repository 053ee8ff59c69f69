package org.lamella.io.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Response;
import org.lamella.core.study.Studies;
import org.lamella.io.internal.read.table.CellText;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.internal.value.ProgramNames;
import org.lamella.model.property.Address;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;

/** Understands the headings of a table of tests, and says what to write in place of the others. */
record TestHeadings(Design design) {
  private static final int MOST_ROWS_SEARCHED = 100;
  private static final int MOST_OFFERED = 6;
  private static final String HEAT_LEAK = "heat leak";
  private static final String OTHERWISE = "If it is no part of the fit, head it note or remove it.";

  private static final List<String> REMARKS =
      List.of(
          "note",
          "notes",
          "comment",
          "comments",
          "remark",
          "remarks",
          "description",
          "source",
          "reference",
          "date",
          "operator");
  private static final Pattern ROW = Pattern.compile("([1-9]\\d{0,5}) ");
  private static final Pattern WARM = Pattern.compile("\\b(t? ?warm|t? ?hot|wbt|th|tw)\\b");
  private static final Pattern COLD = Pattern.compile("\\b(t? ?cold|cbt|tc)\\b");
  private static final Pattern INNER = Pattern.compile("\\b(inner|inside)\\b");
  private static final Pattern OUTER = Pattern.compile("\\b(outer|outside|ambient|room|jacket)\\b");

  boolean isKnown(String name) {
    return isCondition(name)
        || measured(name) != null
        || conditionInWords(name) != null
        || CellText.isNameHeading(name)
        || isRemark(name);
  }

  static boolean isRemark(String name) {
    return REMARKS.stream().anyMatch(word -> Words.same(word, name));
  }

  static boolean isCondition(String name) {
    int dot = name.lastIndexOf('.');
    return dot > 0 && Property.byKey(name.substring(dot + 1)).isPresent();
  }

  /**
   * The ROW.COLUMN form of a heading such as "MLI pressure", or null. The design must already have
   * that value, because the temperature of a floating shield, for example, could be a measurement.
   */
  String conditionInWords(String name) {
    List<String> found = new ArrayList<>();
    for (int i = name.indexOf(' '); i > 0; i = name.indexOf(' ', i + 1)) {
      String dotted = name.substring(0, i) + "." + name.substring(i + 1);
      if (isInDesign(dotted)) {
        found.add(dotted);
      }
    }
    return found.size() == 1 ? found.get(0) : null;
  }

  private boolean isInDesign(String dotted) {
    try {
      Address address = Address.parse(design, dotted);
      return address.property().isNumeric()
          && Effective.of(address.holder(), address.property()).isPresent();
    } catch (InputException unknown) {
      return false;
    }
  }

  /**
   * The result that a column with this heading holds, or null if it is not one that can be fitted.
   */
  Response measured(String name) {
    if (Words.same(name, HEAT_LEAK) && design.getLoads().isEmpty()) {
      return measured(Metric.TOTAL_HEAT_FLOW.key());
    }
    try {
      Response response = isCondition(name) ? null : Studies.response(design, name);
      return response != null && response.metric().isMeasured() ? response : null;
    } catch (InputException unknown) {
      return null;
    }
  }

  /**
   * The remedy for a heading that is not known. It names a row only where the heading tells which.
   */
  String advice(String name, String unit) {
    if (Words.same(name, HEAT_LEAK)) {
      return "Head it Total heat leak if it includes the loads, or else Insulation heat leak.";
    }
    String words = name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ");
    Property property = property(words, unit);
    List<Address> addresses = property == null ? List.of() : addresses(words, property);
    if (!addresses.isEmpty()) {
      return "Did you mean "
          + addresses.stream()
              .limit(MOST_OFFERED)
              .map(Address::toString)
              .collect(Collectors.joining(" or "))
          + "? "
          + OTHERWISE;
    }
    List<String> known = new ArrayList<>();
    Studies.responses(design).stream()
        .filter(response -> response.metric().isMeasured())
        .forEach(response -> known.add(response.key()));
    int dot = name.lastIndexOf('.');
    if (dot > 0) {
      Arrays.stream(Property.values())
          .forEach(one -> known.add(name.substring(0, dot + 1) + one.key()));
    }
    return Words.nearest(name, known)
            .map(nearest -> "Did you mean " + nearest + "? ")
            .orElse(
                "Head a condition ROW.COLUMN, such as "
                    + design.getLayers().size()
                    + ".temperature, and a result heatFlux or the like. ")
        + OTHERWISE;
  }

  /**
   * The property with the longest name that the heading holds, or else the one that its unit tells.
   */
  private static Property property(String words, String unit) {
    return Arrays.stream(Property.values())
        .filter(one -> one.isNumeric() && Words.fold(words).contains(Words.fold(one.key())))
        .max(Comparator.comparingInt(one -> one.key().length()))
        .or(
            () ->
                Stream.of(Property.TEMPERATURE, Property.PRESSURE)
                    .filter(one -> Unit.tryParse(unit, one.dimension()).isPresent())
                    .findFirst())
        .orElse(null);
  }

  /** Where the design has the property: in the row that the heading tells, or else in every row. */
  private List<Address> addresses(String words, Property property) {
    if (property == Property.PRESSURE
        && design.getVessel() != null
        && Parts.isSet(design.getVessel(), Property.VACUUM_PRESSURE)
        && !words.contains("tank")) {
      return List.of(new Address(design.getLayers().get(0), Property.VACUUM_PRESSURE));
    }
    List<Address> all =
        design.getLayers().stream()
            .limit(MOST_ROWS_SEARCHED)
            .map(layer -> new Address(layer, property))
            .filter(address -> Effective.of(address.holder(), property).isPresent())
            .toList();
    Part told = told(words);
    List<Address> inRow = all.stream().filter(address -> address.part() == told).toList();
    return inRow.isEmpty() ? all : inRow;
  }

  private Part told(String words) {
    List<Layer> layers = design.getLayers();
    Matcher number = ROW.matcher(words);
    if (number.lookingAt() && Integer.parseInt(number.group(1)) <= layers.size()) {
      return layers.get(Integer.parseInt(number.group(1)) - 1);
    }
    Layer inner = layers.get(0);
    Layer outer = layers.get(layers.size() - 1);
    double rise = temperature(outer) - temperature(inner);
    boolean warm = WARM.matcher(words).find();
    if (warm != COLD.matcher(words).find()) {
      return rise > 0 ? (warm ? outer : inner) : rise < 0 ? (warm ? inner : outer) : null;
    }
    List<Layer> named =
        layers.stream()
            .filter(layer -> Words.fold(words).contains(Words.fold(ProgramNames.of(layer))))
            .toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    return INNER.matcher(words).find() ? inner : OUTER.matcher(words).find() ? outer : null;
  }

  /** The temperature of a boundary in K; NaN if it is missing or invalid. */
  private static double temperature(Layer boundary) {
    try {
      return Effective.of(boundary, Property.TEMPERATURE)
          .map(value -> Values.measure(Property.TEMPERATURE, Values.text(value.value())).si())
          .orElse(Double.NaN);
    } catch (InputException faulty) {
      return Double.NaN;
    }
  }
}
