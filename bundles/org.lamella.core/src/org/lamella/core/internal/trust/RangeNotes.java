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
  /** Where the insulation relies on typed values, a smaller ratio of high to low is misleading. */
  private static final double NARROWEST_IF_TYPED = 1.2;

  /** No hardware is known more closely than this. The sizes and temperatures are typed too. */
  private static final double NARROWEST = 1.05;

  private static final String HOW_TO_GET_ONE =
      "write an uncertainty factor after each value that you are unsure of, as in 0.03 */ 1.5.";

  private RangeNotes() {}

  /** The least ratio of the high to the low end of a heat flow that is worth showing. */
  static double narrowestRatio(List<PartValues> parts) {
    boolean typed =
        parts.stream()
            .anyMatch(
                part ->
                    reliesOnTypedValues(part)
                        || part.kind() == Kind.WALL && isTyped(part, Property.EMISSIVITY));
    return typed && !isCalibrated(parts) ? NARROWEST_IF_TYPED : NARROWEST;
  }

  /** The notes for a range whose bounds have been found. */
  static List<String> of(Result result, List<PartValues> parts, ExpectedRange range) {
    boolean exact = range.inputs().isEmpty();
    List<String> notes = new ArrayList<>();
    if (exact && result.heatFlux() == 0) {
      return notes;
    }
    boolean available =
        range.total().isMeaningful() || range.stageTemperature(1).orElseThrow().isMeaningful();
    if (!available && result.budget().total() != 0) {
      notes.add(
          "No expected range is available"
              + (range.heatFlux().isMeaningful() ? " for the total heat load" : "")
              + ", because the values that decide it were typed, and typed values count as exact. Hardware will differ, sometimes by a large factor, as the validation page of the manual shows. To get a range, choose materials from the catalogue, or "
              + HOW_TO_GET_ONE);
    } else if (parts.stream().anyMatch(RangeNotes::reliesOnTypedValues)) {
      notes.add(
          "Some properties of the insulation were typed, so the range takes them as exact. To include them, "
              + HOW_TO_GET_ONE);
    }
    if (parts.stream().anyMatch(RangeNotes::isBlanketWithoutSpacer)) {
      notes.add(
          "A blanket has no spacer, so contact between its layers is not counted. That contact can add several times the heat.");
    }
    String method = result.solution().method();
    if (!exact && !method.equals(Methods.CHAIN) && !method.equals(Methods.TRANSPORT)) {
      notes.add(
          "The range does not include the error of the method "
              + method
              + ", or the inputs that this method ignores.");
    }
    return notes;
  }

  private static boolean isBlanketWithoutSpacer(PartValues part) {
    return part.kind() == Kind.BLANKET
        && !part.has(Property.EFFECTIVE_EMITTANCE)
        && part.spacer() == null
        && part.number(Property.CONDUCTIVITY) == 0;
  }

  /** Whether a property that governs the heat through a layer was typed with no factor. */
  private static boolean reliesOnTypedValues(PartValues part) {
    if (part.kind() == null) {
      return false;
    }
    return switch (part.kind()) {
      case BLANKET, SCREEN ->
          isTyped(part, Property.EFFECTIVE_EMITTANCE)
              || isTyped(part, Property.EMISSIVITY)
              || isTyped(part, Property.CONDUCTIVITY);
      case MEDIUM, SOLID, GAP ->
          isTyped(part, Property.CONDUCTIVITY) || isTyped(part, Property.EXTINCTION);
      case WALL, AMBIENT, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> false;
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
