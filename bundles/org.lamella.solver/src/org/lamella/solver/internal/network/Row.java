package org.lamella.solver.internal.network;

import org.lamella.solver.Ambient;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Layer;
import org.lamella.solver.Screen;
import org.lamella.solver.Solid;
import org.lamella.solver.Wall;

/** Where one row of the stack lies in a {@link Grid}. */
final class Row {
  final Layer layer;

  /** Its number, from 1. */
  final int number;

  /** The position of its inner face, in m. */
  final double position;

  int innerNode;
  int outerNode;
  Site innerSite;
  Site outerSite;

  /** Its conductors in the grid's list, from the first to just before the end. */
  int firstConductor;

  int endConductor;

  /** Its radiators in the grid's list, likewise. */
  int firstRadiator;

  int endRadiator;

  /** Its law of conduction. */
  Conduction law = Conduction.NONE;

  /** The cells of a medium; otherwise null. */
  Slab slab;

  Row(Layer layer, int number, double position) {
    this.layer = layer;
    this.number = number;
    this.position = position;
  }

  /** The emissivity of its outer or its inner face; null if that face is not a surface. */
  Coefficient emissivity(boolean outer) {
    if (layer instanceof Screen screen) {
      return outer ? screen.optics().outerEmissivity() : screen.optics().innerEmissivity();
    }
    return layer instanceof Wall wall
        ? wall.emissivity()
        : layer instanceof Solid solid ? solid.emissivity() : null;
  }

  /** Whether its outer node is its own, with its temperature or its heat input. */
  boolean ownsNode() {
    return layer instanceof Wall || layer instanceof Screen || layer instanceof Ambient;
  }
}
