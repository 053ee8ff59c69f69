package org.lamella.model.internal.value;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Curve;
import org.lamella.model.Quantity;
import org.lamella.model.Value;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.InputException;

/**
 * Records the other properties of a row beside a fitted value. A fit absorbs their errors, so it is
 * outdated once one of them changes. Sizes, temperatures, the packing and the gas are not recorded:
 * a fit is made to predict their effect, and its ranges say where it has been tested.
 */
public final class FitRecord {
  private static final String SEPARATOR = "; ";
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

  /** The row's values as they are now, such as {@code emissivity=0.03; transmittance=0}. */
  public static String of(EObject row, Property fitted) {
    return RECORDED.stream()
        .filter(property -> property != fitted)
        .map(property -> entry(row, property))
        .filter(entry -> !entry.isEmpty())
        .collect(Collectors.joining(SEPARATOR));
  }

  /** The properties of the value's row that have changed since the value was fitted. */
  public static List<Property> changedSince(Quantity fitted) {
    EObject row = fitted.eContainer();
    if (fitted.getFittedBeside() == null || row == null) {
      return List.of();
    }
    List<String> recorded = Arrays.asList(fitted.getFittedBeside().split(SEPARATOR));
    return RECORDED.stream()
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
    try {
      return String.format(Locale.ROOT, "%.6g", Values.si(property, (Quantity) value));
    } catch (InputException reportedByValidation) {
      return "invalid";
    }
  }
}
