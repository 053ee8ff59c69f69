package org.lamella.solver.internal.network;

import java.util.List;
import org.lamella.solver.Finding;
import org.lamella.solver.HeatSplit;

/** An empirical equation for the heat flux through a whole blanket, given its face temperatures. */
public interface Correlation {
  /** The inward heat flux through a plane blanket in W/m², for face temperatures in K. */
  HeatSplit heatFlux(double inner, double outer);

  /** Warnings if the temperatures or the blanket lie outside the range for which it was fitted. */
  List<Finding> warnings(double inner, double outer);
}
