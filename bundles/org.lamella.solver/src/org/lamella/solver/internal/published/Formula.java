package org.lamella.solver.internal.published;

import org.lamella.solver.Settings;
import org.lamella.solver.Solution;

/** A printed formula applied to one stack. Its constructor rejects a stack that does not fit. */
interface Formula {
  /** Solves the stack. */
  Solution solve(Settings settings);
}
