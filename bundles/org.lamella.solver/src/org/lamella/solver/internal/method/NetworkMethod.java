package org.lamella.solver.internal.method;

import java.util.Map;
import java.util.Optional;
import org.lamella.solver.Finding;
import org.lamella.solver.Medium;
import org.lamella.solver.Methods;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Session;
import org.lamella.solver.Settings;
import org.lamella.solver.Shape;
import org.lamella.solver.Solution;

/** The two methods that solve a stack as a network of temperatures and radiation potentials. */
public enum NetworkMethod implements BuiltInMethod {
  /** Uses the two-flux model in media. */
  CHAIN(
      Methods.CHAIN,
      "Chain of surface, shield and powder resistances: fast, and fits every stack",
      80),
  /** Uses discrete ordinates in media, with as many streams as the tolerance needs. */
  TRANSPORT(
      Methods.TRANSPORT,
      "Radiative transfer by discrete ordinates: the reference, for all but curved layers of powder or fibre",
      100);

  private final MethodLabel label;

  NetworkMethod(String id, String description, int exactness) {
    label = new MethodLabel(id, description, exactness);
  }

  @Override
  public MethodLabel label() {
    return label;
  }

  @Override
  public Optional<Finding> misfit(Problem problem) {
    if (this == CHAIN || problem.geometry().isPlane()) {
      return Optional.empty();
    }
    for (int i = 0; i < problem.layers().size(); i++) {
      if (problem.layers().get(i) instanceof Medium) {
        return Optional.of(
            Finding.error(
                Place.ofRow(1).withField("shape"),
                "The method transport does not fit "
                    + body(problem.geometry().shape())
                    + " with a powder or fibre, as in row "
                    + (i + 1)
                    + ": it solves these in plane stacks only.",
                "Use chain, or set the shape to plane."));
      }
    }
    return Optional.empty();
  }

  private static String body(Shape shape) {
    return switch (shape) {
      case PLANE -> "a plane";
      case CYLINDER -> "a cylinder";
      case SPHERE -> "a sphere";
      case CONVEX -> "a tank or a box";
    };
  }

  @Override
  public Solution solve(Problem problem, Settings settings) {
    return new NetworkSession(this, settings, Map.of()).solveInFull(id(), problem);
  }

  @Override
  public Session session(Settings settings) {
    return new NetworkSession(this, settings, Map.of());
  }
}
