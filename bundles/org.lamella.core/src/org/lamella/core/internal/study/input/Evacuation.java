package org.lamella.core.internal.study.input;

import org.lamella.model.GasFilled;
import org.lamella.model.GasKind;
import org.lamella.model.Layer;
import org.lamella.model.Medium;
import org.lamella.model.property.Address;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;

/** Tells which rows are evacuated, and which of them gas could enter. */
public final class Evacuation {
  /** Above this pressure in Pa, a row counts as deliberately filled with gas. */
  public static final double FILLED = 1e4;

  private Evacuation() {}

  /** Whether a gap, blanket or powder has no gas, or only a residue. */
  public static boolean isEvacuated(Layer layer) {
    return Effective.gasIn((GasFilled) layer) == GasKind.NONE
        || DesignValues.current(new Address(layer, Property.PRESSURE)) < FILLED;
  }

  /** Whether gas conduction can be calculated for the row. A powder or fibre needs a pore size. */
  public static boolean canHoldGas(Layer layer) {
    return !(layer instanceof Medium) || Effective.of(layer, Property.PORE_SIZE).isPresent();
  }
}
