package org.lamella.core.internal.study.input;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.lamella.core.Stack;
import org.lamella.model.Design;
import org.lamella.model.Gap;
import org.lamella.model.Medium;
import org.lamella.model.Part;
import org.lamella.model.Quantity;
import org.lamella.model.Value;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.InputException;

/** Reads the current values of a design. An invalid value is returned as NaN. */
public final class DesignValues {
  private DesignValues() {}

  /**
   * As {@link #current}, but also derives a value that is given indirectly, such as a thickness
   * from a count and a layer density.
   */
  public static double shown(Address address) {
    double given = current(address);
    if (!Double.isNaN(given)) {
      return given;
    }
    ToDoubleFunction<Property> other = property -> current(new Address(address.part(), property));
    return switch (address.property()) {
      case THICKNESS ->
          filledUpTo(address.part()).isPresent()
              ? filled(address.part())
              : other.applyAsDouble(Property.COUNT) / other.applyAsDouble(Property.LAYER_DENSITY);
      case LAYER_DENSITY ->
          other.applyAsDouble(Property.COUNT) / other.applyAsDouble(Property.THICKNESS);
      case DIAMETER -> 2 * other.applyAsDouble(Property.RADIUS);
      case RADIUS -> other.applyAsDouble(Property.DIAMETER) / 2;
      default -> Double.NaN;
    };
  }

  /** The design's own number at the address; NaN for none, a curve or a faulty one. */
  public static double current(Address address) {
    try {
      Value value =
          Effective.of(address.holder(), address.property()).map(Effective::value).orElse(null);
      return value instanceof Quantity quantity
          ? Values.si(address.property(), quantity)
          : Double.NaN;
    } catch (InputException faulty) {
      return Double.NaN;
    }
  }

  /**
   * For a gap or powder with no thickness, the diameter of the outer row up to which it fills the
   * space.
   */
  public static Optional<Address> filledUpTo(Part row) {
    if (!(row instanceof Gap || row instanceof Medium) || Parts.isSet(row, Property.THICKNESS)) {
      return Optional.empty();
    }
    return ((Design) row.eContainer())
        .getLayers().stream()
            .skip(Designs.placeOf(row).row())
            .filter(later -> Parts.isSet(later, Property.DIAMETER))
            .findFirst()
            .map(later -> new Address(later, Property.DIAMETER));
  }

  private static double filled(Part row) {
    try {
      return Stack.of((Design) row.eContainer())
          .problem()
          .layers()
          .get(Designs.placeOf(row).row() - 1)
          .thickness();
    } catch (InputException faulty) {
      return Double.NaN;
    }
  }
}
