package org.lamella.core.internal.trust;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.ExpectedRange;
import org.lamella.core.Result;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.Provenance;
import org.lamella.model.Basis;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Methods;

/** Says what an expected range leaves out, so that a narrow range is not mistaken for accuracy. */
final class RangeNotes {
  /** A range is narrow if its high end is less than this many times its low end. */
  private static final double NARROW = 1.2;

  private RangeNotes() {}

  /** The notes for a range whose bounds have been found. */
  static List<String> of(Result result, List<PartValues> parts, ExpectedRange range) {
    boolean exact = range.inputs().isEmpty();
    boolean narrow = range.heatFlux().high() < NARROW * range.heatFlux().low();
    List<String> notes = new ArrayList<>();
    boolean hasNoSpacer = false;
    boolean typed = false;
    for (PartValues part : parts) {
      hasNoSpacer |=
          part.kind() == Kind.BLANKET
              && part.spacer() == null
              && part.number(Property.CONDUCTIVITY) == 0;
      typed |=
          reliesOnTypedValues(part)
              || narrow && part.kind() == Kind.WALL && isTyped(part, Property.EMISSIVITY);
    }
    if (exact && result.heatFlux() == 0) {
      return notes;
    }
    if (exact) {
      notes.add(
          "No range can be given, since every input that counts was typed and is taken as exact. Hardware will differ: real blankets have come out at 0.2 to 2 times the answer, and powders at 0.5 to 3 times. Give the values that you doubt a factor, as in 0.03 */ 1.5.");
    } else if (typed && narrow && !isCalibrated(parts)) {
      notes.add(
          "The range is this narrow only because typed values count as exact. Hardware will differ by more. Give the values that you doubt a factor, as in 0.03 */ 1.5.");
    } else if (typed) {
      notes.add(
          "Some properties of the insulation were typed, and the range takes them as exact. Give those that you doubt a factor, as in 0.03 */ 1.5.");
    }
    if (hasNoSpacer) {
      notes.add(
          "The range leaves out contact between screens that have no spacer, which can add several times the heat.");
    }
    String method = result.solution().method();
    if (!exact && !method.equals(Methods.CHAIN) && !method.equals(Methods.TRANSPORT)) {
      notes.add(
          "The range leaves out the error of the method "
              .concat(method)
              .concat(", and the inputs that it does not use."));
    }
    return notes;
  }

  /** Whether a property that governs the heat through a layer was typed with no factor. */
  private static boolean reliesOnTypedValues(PartValues part) {
    if (part.kind() == null) {
      return false;
    }
    return switch (part.kind()) {
      case BLANKET, SCREEN ->
          isTyped(part, Property.EMISSIVITY) || isTyped(part, Property.CONDUCTIVITY);
      case MEDIUM, SOLID, GAP ->
          isTyped(part, Property.CONDUCTIVITY) || isTyped(part, Property.EXTINCTION);
      case WALL, AMBIENT, STRUT, SEAM, FIXED_LOAD, APERTURE -> false;
    };
  }

  private static boolean isCalibrated(List<PartValues> parts) {
    return parts.stream()
        .flatMap(part -> part.provenances().stream())
        .anyMatch(Provenance::isCalibrated);
  }

  private static boolean isTyped(PartValues part, Property property) {
    for (Provenance value : part.provenances()) {
      if (value.property() == property
          && (value.basis() != Basis.ENTERED || !Double.isNaN(value.factor()))) {
        return false;
      }
    }
    return part.gives(property) && part.get(property).max() > 0;
  }
}
