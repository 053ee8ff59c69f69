package org.lamella.solver;

/** The shape of every surface in a stack. */
public enum Shape {
  /** Parallel planes. */
  PLANE,
  /** Long coaxial cylinders. */
  CYLINDER,
  /** Concentric spheres. */
  SPHERE
}
