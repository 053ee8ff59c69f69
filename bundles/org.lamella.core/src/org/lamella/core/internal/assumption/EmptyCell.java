package org.lamella.core.internal.assumption;

import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/**
 * A decision that was left to Lamella, before anything is solved.
 *
 * @param row from 1, counting the layers and then the loads
 * @param statement a sentence on what is assumed, and why
 * @param remedy what to type, for an assumption that is a warning; empty for a note
 * @param confirmation types the assumed value
 */
record EmptyCell(
    int row,
    Property column,
    Place place,
    String statement,
    String remedy,
    Amendment confirmation,
    Alternative alternative) {
  /**
   * What the user may have meant instead.
   *
   * @param preposition opens a sentence before the name, as in "In still air"
   */
  record Alternative(String preposition, String name, Amendment change) {}

  boolean isWarning() {
    return !remedy.isEmpty();
  }

  /** The warning without a figure. */
  Finding warning() {
    return Finding.warning(place, statement, remedy);
  }
}
