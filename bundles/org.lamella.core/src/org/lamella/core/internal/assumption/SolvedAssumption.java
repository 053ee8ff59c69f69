package org.lamella.core.internal.assumption;

import org.lamella.core.Assumption;
import org.lamella.model.Design;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/**
 * An empty cell whose alternative has been tried.
 *
 * @param effect null if the alternative has no answer
 */
record SolvedAssumption(EmptyCell cell, double totalHeatFlow, Effect effect) implements Assumption {
  @Override
  public int row() {
    return cell.row();
  }

  @Override
  public Property column() {
    return cell.column();
  }

  @Override
  public Place place() {
    return cell.place();
  }

  @Override
  public String text(UnitSystem units) {
    String outcome = effect == null ? "Lamella finds no answer to compare" : effect.text(units);
    return String.join(
        " ", cell.statement(), cell.alternative().preposition(), alternative(), outcome + ".");
  }

  @Override
  public String alternative() {
    return cell.alternative().name();
  }

  @Override
  public boolean isWarning() {
    return cell.isWarning();
  }

  @Override
  public void accept(Design design) {
    cell.confirmation().applyTo(design);
  }

  @Override
  public void takeAlternative(Design design) {
    cell.alternative().change().applyTo(design);
  }

  /** The warning with its figure. */
  Finding warning() {
    return Finding.warning(place(), text(UnitSystem.SI), cell.remedy());
  }
}
