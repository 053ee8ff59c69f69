package org.lamella.solver.internal.published;

import java.util.List;
import org.lamella.solver.Figure;
import org.lamella.solver.internal.network.Correlation;

/** A published empirical equation, applied to one MLI blanket. */
interface BlanketLaw extends Correlation {
  /** The highest pressure that counts as high vacuum: 1e-4 torr, in Pa. */
  double HIGH_VACUUM = 0.01334;

  /**
   * The values that the equation derived from the blanket's inputs, to be shown with the result.
   */
  List<Figure> figures();
}
