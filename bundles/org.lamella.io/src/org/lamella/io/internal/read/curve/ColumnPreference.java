package org.lamella.io.internal.read.curve;

import java.util.List;
import java.util.function.BiPredicate;
import org.lamella.io.internal.read.curve.CurveColumns.Choice;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Unit;

/**
 * The rules that choose between the columns of a wide table. Each rule keeps the candidates that it
 * prefers, or all of them if it prefers none, and passes them on to the next rule.
 */
enum ColumnPreference {
  /** The user or the file's preamble named this column. */
  NAMED_BY_HINT(
      (heading, wanted) ->
          !wanted.hint().name().isEmpty() && Words.same(heading.name(), wanted.hint().name())),

  /** A property such as conductivity can only be a curve against temperature. */
  TEMPERATURE_FOR_THERMAL_PROPERTY(
      (heading, wanted) ->
          wanted.property().form() != Property.Form.THERMAL
              || heading.axis() == CurveAxis.TEMPERATURE),

  /** A single letter with no unit is weak evidence: beside a wavelength, T is a transmittance. */
  MORE_THAN_A_LETTER(
      (heading, wanted) -> heading.name().length() > 1 || !heading.axisUnit().isEmpty()),

  /** An axis usually has a unit, or else is the first column. */
  HAS_UNIT_OR_IS_FIRST(
      (heading, wanted) -> !heading.axisUnit().isEmpty() || heading == wanted.firstHeading()),

  /** Error bars have the unit of the value, and often its name too. */
  NOT_AN_UNCERTAINTY((heading, wanted) -> !heading.quantity().equals("uncertainty")),

  /** The heading is exactly the property's column name. */
  HAS_PROPERTY_KEY((heading, wanted) -> Words.same(heading.name(), wanted.property().key())),

  /** The unit suits the property, if the property has one. */
  HAS_SUITABLE_UNIT(
      (heading, wanted) ->
          !wanted.property().dimension().needsUnit()
              || Unit.tryParse(heading.valueUnit(), wanted.property().dimension()).isPresent()),

  /** The heading is another name or a symbol for the property. */
  IS_THE_PROPERTY(
      (heading, wanted) -> CurveConversion.isSame(heading.quantity(), wanted.property())),

  /** The quantity is the most direct of those that can be converted into the property. */
  CONVERTS_TO_THE_PROPERTY((heading, wanted) -> true) {
    @Override
    List<Choice> narrow(List<Choice> candidates, Wanted wanted) {
      List<Choice> kept = candidates;
      for (String source : CurveConversion.sources(wanted.property())) {
        kept =
            keep(
                kept,
                wanted,
                (heading, any) ->
                    heading.quantity().equals(source)
                        || CurveConversion.isSame(heading.quantity(), wanted.property()));
      }
      return kept;
    }
  },

  /** A column without a heading is probably a side calculation. */
  HAS_A_NAME((heading, wanted) -> !heading.name().isEmpty()),

  /** A second axis, such as a wavenumber beside a wavelength, is not a value. */
  NOT_A_SECOND_AXIS((heading, wanted) -> heading.axis() == null || !heading.quantity().isEmpty());

  /**
   * What a column is being chosen for.
   *
   * @param hint the heading that the user or the preamble gave; may be {@link CurveHeading#NONE}
   * @param firstHeading the heading object of the first available column
   */
  record Wanted(Property property, CurveHeading hint, CurveHeading firstHeading) {}

  /** The rules for the axis, strongest first. */
  static final List<ColumnPreference> FOR_AXIS =
      List.of(
          NAMED_BY_HINT,
          TEMPERATURE_FOR_THERMAL_PROPERTY,
          MORE_THAN_A_LETTER,
          HAS_UNIT_OR_IS_FIRST);

  /** The rules for the value, strongest first. */
  static final List<ColumnPreference> FOR_VALUE =
      List.of(
          NAMED_BY_HINT,
          NOT_AN_UNCERTAINTY,
          HAS_PROPERTY_KEY,
          HAS_SUITABLE_UNIT,
          IS_THE_PROPERTY,
          CONVERTS_TO_THE_PROPERTY,
          HAS_A_NAME,
          NOT_A_SECOND_AXIS);

  private final BiPredicate<CurveHeading, Wanted> prefers;

  ColumnPreference(BiPredicate<CurveHeading, Wanted> prefers) {
    this.prefers = prefers;
  }

  /** The candidates that remain after all the rules. */
  static List<Choice> applyAll(
      List<ColumnPreference> rules, List<Choice> candidates, Wanted wanted) {
    List<Choice> kept = candidates;
    for (ColumnPreference rule : rules) {
      kept = rule.narrow(kept, wanted);
    }
    return kept;
  }

  /** The candidates that remain after this rule. */
  List<Choice> narrow(List<Choice> candidates, Wanted wanted) {
    return keep(candidates, wanted, prefers);
  }

  private static List<Choice> keep(
      List<Choice> candidates, Wanted wanted, BiPredicate<CurveHeading, Wanted> test) {
    if (candidates.size() < 2) {
      return candidates;
    }
    List<Choice> kept =
        candidates.stream().filter(choice -> test.test(choice.heading(), wanted)).toList();
    return kept.isEmpty() ? candidates : kept;
  }
}
