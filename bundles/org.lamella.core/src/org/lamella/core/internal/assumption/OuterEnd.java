package org.lamella.core.internal.assumption;

import org.lamella.core.Stack;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackInternals;
import org.lamella.model.Design;
import org.lamella.model.property.Property;

/**
 * Moves the outer end of a support to another row.
 *
 * @param index of the support, counting the layers and then the loads from 0
 */
record OuterEnd(int index, int row) implements Amendment {
  @Override
  public Stack applyTo(Stack stack) {
    PartValues[] parts = StackInternals.parts(stack).toArray(new PartValues[0]);
    parts[index] = parts[index].between(parts[index].innerRow(), row);
    return StackInternals.with(stack, parts);
  }

  @Override
  public void applyTo(Design design) {
    TypedCells.of(index, Property.OUTER, Integer.toString(row)).applyTo(design);
  }
}
