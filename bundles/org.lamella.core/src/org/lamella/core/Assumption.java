package org.lamella.core;

import org.lamella.model.Design;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Place;

/**
 * A decision that Lamella made because a cell was left empty, and what a likely alternative would
 * give. Immutable.
 *
 * @noimplement This interface is not intended to be implemented by clients.
 * @since 1.2
 */
public interface Assumption {
  /** The row of the empty cell, from 1, counted as in a table: the layers, then the loads. */
  int row();

  /** The column of the empty cell. */
  Property column();

  /** The part and the field, as a finding names them. */
  Place place();

  /** What was assumed and why, and what the alternative would give, in whole sentences. */
  String text(UnitSystem units);

  /** The alternative in a few words, such as "air at 1 atm". */
  String alternative();

  /** The {@link Budget#total} in W with the alternative; NaN if that has no answer. */
  double totalHeatFlow();

  /** Whether it is among the result's {@link Result#warnings} too. Otherwise it is only a note. */
  boolean isWarning();

  /**
   * Types the assumed value into the design that was solved. The result stays the same, and no
   * longer lists this assumption.
   */
  void accept(Design design);

  /** Changes the design that was solved to the alternative. */
  void takeAlternative(Design design);
}
