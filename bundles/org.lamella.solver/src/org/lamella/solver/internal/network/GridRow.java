package org.lamella.solver.internal.network;

import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Layer;
import org.lamella.solver.Optics;
import org.lamella.solver.Screen;
import org.lamella.solver.Solid;
import org.lamella.solver.Wall;
import org.lamella.solver.internal.Layers;

/**
 * Where one row of the stack lies in a {@link NetworkGrid}.
 *
 * @param layer the layer in that row
 * @param number from 1
 * @param position of its inner face, in m
 * @param inner its inner face
 * @param outer its outer face
 * @param law its law of conduction
 * @param slab the cells of a medium; otherwise null
 */
public record GridRow(
    Layer layer,
    int number,
    double position,
    Face inner,
    Face outer,
    Conduction law,
    MediumRadiator slab) {
  /**
   * Where a face lies.
   *
   * @param node the unknown that holds its temperature
   * @param site its radiation potentials
   * @param conductor the index of the first conductor outside it
   * @param radiator the index of the first radiator outside it
   */
  public record Face(int node, RadiationSite site, int conductor, int radiator) {}

  /** The unknown that holds the temperature of its inner face. */
  public int innerNode() {
    return inner.node;
  }

  /** The unknown that holds the temperature of its outer face. */
  public int outerNode() {
    return outer.node;
  }

  /** The emissivity of its outer or its inner face; null if that face is not a surface. */
  public Coefficient emissivity(boolean outward) {
    return emissivity(layer, law.correlation() != null, outward);
  }

  /** A blanket that follows a correlation is opaque, with a reflector as each face. */
  static Coefficient emissivity(Layer layer, boolean correlated, boolean outward) {
    return switch (layer.type()) {
      case WALL -> ((Wall) layer).emissivity();
      case SOLID -> ((Solid) layer).emissivity();
      case SCREEN -> emissivity(((Screen) layer).optics(), outward);
      case BLANKET -> correlated ? emissivity(((Blanket) layer).optics(), outward) : null;
      case GAP, MEDIUM, AMBIENT -> null;
    };
  }

  private static Coefficient emissivity(Optics optics, boolean outward) {
    return outward ? optics.outerEmissivity() : optics.innerEmissivity();
  }

  /** Whether it is cut into cells: a medium, or a solid that stores heat. */
  public boolean hasCells() {
    return slab != null || layer instanceof Solid && outer.conductor - inner.conductor > 1;
  }

  /** Whether the row is a wall, a shield or the ambient, and so has a single node of its own. */
  public boolean ownsNode() {
    return Layers.isThin(layer);
  }
}
