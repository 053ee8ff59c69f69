package org.lamella.solver.internal.published;

import org.lamella.solver.Settings;
import org.lamella.solver.Solution;

/**
 * A published formula applied to one stack. Its constructor rejects a stack that it cannot solve.
 */
interface Formula {
  /** Solves the stack. */
  Solution solve(Settings settings);
}
