package org.lamella.model.internal.part;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.CoolerMap;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Layer;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.CapacityMap;
import org.lamella.solver.CapacityMap.Measured;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Makes and reads the capacity maps of two-stage coolers. Each of a cooler's two rows holds a copy
 * of the map, and the outer row is the first stage.
 */
public final class CoolerMaps {
  private static final int COLUMNS = 4;

  private record Parsed(String text, CapacityMap map) {}

  /** Validation and the solver read the same map for both rows, so the last one is kept. */
  private static volatile Parsed last;

  private CoolerMaps() {}

  /** A value for the cooler of a row or of a catalogue entry. The name may be null. */
  public static CoolerMap create(String name, CapacityMap map) {
    CoolerMap value = LamellaFactory.eINSTANCE.createCoolerMap();
    value.setName(name);
    value.setPoints(
        map.points().stream().map(CoolerMaps::line).collect(Collectors.joining("\n", "\n", "\n")));
    return value;
  }

  /**
   * The map that the solver uses.
   *
   * @throws InputException with no place, if a point is malformed or the map cannot be inverted
   */
  public static CapacityMap inSi(CoolerMap value) {
    String text = Objects.requireNonNullElse(value.getPoints(), "");
    Parsed parsed = last;
    if (parsed == null || !parsed.text().equals(text)) {
      parsed = new Parsed(text, CapacityMap.of(lines(value).map(CoolerMaps::point).toList()));
      last = parsed;
    }
    return parsed.map();
  }

  /** The part's own capacity map; null if it has none. */
  public static CoolerMap of(EObject part) {
    return Parts.isSet(part, Property.COOLER)
            && part.eGet(Parts.feature(part, Property.COOLER)) instanceof CoolerMap map
        ? map
        : null;
  }

  /** The rows of the map's design that have the same map, from the inside out. */
  public static List<Layer> rowsWith(CoolerMap map) {
    List<Layer> rows = new ArrayList<>();
    if (map.eContainer() instanceof Layer own && own.eContainer() instanceof Design design) {
      for (Layer row : design.getLayers()) {
        if (of(row) != null && haveSamePoints(of(row), map)) {
          rows.add(row);
        }
      }
    }
    return rows;
  }

  /** Whether two maps have the same points. A faulty map equals only the same text. */
  public static boolean haveSamePoints(CoolerMap one, CoolerMap other) {
    try {
      return Objects.equals(one.getPoints(), other.getPoints()) || inSi(one).equals(inSi(other));
    } catch (InputException reportedByValidation) {
      return false;
    }
  }

  /** The map in a few words, with the stage that its row is. */
  public static String text(CoolerMap map) {
    List<Layer> rows = rowsWith(map);
    String name =
        map.getName() == null ? "a map of " + lines(map).count() + " points" : map.getName();
    if (rows.size() != 2) {
      return "two-stage cooler with " + (map.getName() == null ? name : "the map " + name);
    }
    return (rows.get(0) == map.eContainer() ? "second" : "first") + " stage of " + name;
  }

  private static Stream<String> lines(CoolerMap map) {
    return Objects.requireNonNullElse(map.getPoints(), "").lines().filter(line -> !line.isBlank());
  }

  private static String line(Measured point) {
    return DoubleStream.of(
            point.firstLoad(),
            point.secondLoad(),
            point.firstTemperature(),
            point.secondTemperature())
        .mapToObj(Numbers::exact)
        .collect(Collectors.joining(" "));
  }

  private static Measured point(String line) {
    String[] words = line.strip().split("\\s+");
    if (words.length != COLUMNS) {
      throw new InputException(
          Place.NOWHERE,
          "The line " + Numbers.quoted(line.strip()) + " of the capacity map is not four numbers.",
          "Give the loads on the first and second stage in W, and then their temperatures in K.");
    }
    double[] numbers =
        Stream.of(words).mapToDouble(word -> Numbers.parse(word, DecimalMark.POINT)).toArray();
    return new Measured(numbers[0], numbers[1], numbers[2], numbers[3]);
  }
}
