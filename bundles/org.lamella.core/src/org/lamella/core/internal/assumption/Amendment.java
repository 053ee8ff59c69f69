package org.lamella.core.internal.assumption;

import org.lamella.core.Stack;
import org.lamella.model.Design;

/** One change, which can be tried on a snapshot and then made to the design that it came from. */
interface Amendment {
  /**
   * The changed snapshot.
   *
   * @throws org.lamella.solver.InputException if the change does not go with the other values
   */
  Stack applyTo(Stack stack);

  void applyTo(Design design);
}
