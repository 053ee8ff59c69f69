package org.lamella.model.internal.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Curve;
import org.lamella.model.Quantity;
import org.lamella.model.Value;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.InputException;

/**
 * Records the other properties of a row beside a fitted value. A fit absorbs their errors, so it is
 * outdated once one of them changes. After a change to a thermal property the value counts as an
 * estimate. A change to the row's conditions, such as its count, size, packing or gas, only marks
 * it, because a fit is made to predict their effect and its ranges say where it has been tested.
 */
public final class FitRecord {
  private static final String SEPARATOR = "; ";
  private static final String BEFORE_CONDITIONS = " | ";
  private static final List<Property> RECORDED =
      List.of(
          Property.EMISSIVITY,
          Property.EMISSIVITY_OUTER,
          Property.TRANSMITTANCE,
          Property.SOLAR_ABSORPTANCE,
          Property.CONDUCTIVITY,
          Property.SPECIFIC_CONDUCTIVITY,
          Property.CONTACT_FACTOR,
          Property.EXTINCTION,
          Property.SPECIFIC_EXTINCTION,
          Property.ALBEDO,
          Property.ASYMMETRY,
          Property.REFRACTIVE_INDEX,
          Property.PORE_SIZE,
          Property.SECOND_PORE_SIZE,
          Property.SECOND_PORE_WEIGHT,
          Property.ACCOMMODATION);

  private FitRecord() {}

  /** The row's values as they are now, such as {@code emissivity=0.03 | count=30; gas=helium}. */
  public static String of(EObject row, Property fitted) {
    return String.join(
        BEFORE_CONDITIONS, entries(row, RECORDED, fitted), entries(row, conditions(row), fitted));
  }

  private static String entries(EObject row, List<Property> properties, Property fitted) {
    return properties.stream()
        .filter(property -> property != fitted)
        .map(property -> entry(row, property))
        .filter(entry -> !entry.isEmpty())
        .collect(Collectors.joining(SEPARATOR));
  }

  /** The row's other numbers and choices. Its spacer is recorded with its material. */
  private static List<Property> conditions(EObject row) {
    return Parts.properties(row).stream()
        .filter(property -> property.isNumeric() || property.form() == Property.Form.CHOICE)
        .filter(property -> !RECORDED.contains(property) && property != Property.SPACER)
        .toList();
  }

  /** The thermal properties of the value's row that have changed since the value was fitted. */
  public static List<Property> changedSince(Quantity fitted) {
    return fitted.getFittedBeside() == null || fitted.eContainer() == null
        ? List.of()
        : changed(fitted, RECORDED, sections(fitted)[0]);
  }

  /** The conditions of the value's row that have changed since the value was fitted, if it was. */
  public static List<Property> changedConditions(Value value) {
    return value instanceof Quantity fitted && hasConditions(fitted) && fitted.eContainer() != null
        ? changed(fitted, conditions(fitted.eContainer()), sections(fitted)[1])
        : List.of();
  }

  /** Call this on a study's copy of a row, whose conditions the study varies on purpose. */
  public static void forgetConditions(EObject row) {
    for (EObject value : row.eContents()) {
      if (value instanceof Quantity fitted && hasConditions(fitted)) {
        fitted.setFittedBeside(sections(fitted)[0]);
      }
    }
  }

  private static boolean hasConditions(Quantity fitted) {
    return fitted.getFittedBeside() != null && fitted.getFittedBeside().contains(BEFORE_CONDITIONS);
  }

  private static String[] sections(Quantity fitted) {
    return fitted.getFittedBeside().split(Pattern.quote(BEFORE_CONDITIONS), 2);
  }

  private static List<Property> changed(Quantity fitted, List<Property> among, String entries) {
    EObject row = fitted.eContainer();
    List<String> recorded = Arrays.asList(entries.split(SEPARATOR));
    return among.stream()
        .filter(
            property -> Effective.of(row, property).map(Effective::value).orElse(null) != fitted)
        .filter(property -> !entry(row, property).equals(entryIn(recorded, property)))
        .toList();
  }

  private static String entryIn(List<String> entries, Property property) {
    String start = property.key().concat("=");
    return entries.stream().filter(entry -> entry.startsWith(start)).findFirst().orElse("");
  }

  private static String entry(EObject row, Property property) {
    if (!RECORDED.contains(property) && !Parts.isSet(row, property)) {
      return "";
    }
    if (!property.isNumeric()) {
      return String.join("=", property.key(), Parts.text(row, property));
    }
    return Effective.of(row, property)
        .map(effective -> String.join("=", property.key(), text(property, effective.value())))
        .orElse("");
  }

  /** A number is written in SI, so that retyping it in another unit changes nothing. */
  private static String text(Property property, Value value) {
    if (value instanceof Curve curve) {
      String points = String.valueOf(curve.getPoints());
      int checksum = Objects.hash(points, curve.getAxisUnit(), curve.getUnit());
      return "curve ".concat(Integer.toHexString(checksum));
    }
    if (!(value instanceof Quantity quantity)) {
      return "map";
    }
    try {
      return String.format(Locale.ROOT, "%.6g", Values.si(property, quantity));
    } catch (InputException reportedByValidation) {
      return "invalid";
    }
  }
}
