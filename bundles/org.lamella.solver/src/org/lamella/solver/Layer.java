package org.lamella.solver;

/** One row of a stack. Constructors throw {@link InputException} for a value out of range. */
public sealed interface Layer permits Wall, Ambient, Screen, Gap, Blanket, Medium, Solid {
  /** The name of this kind in tables, such as {@code blanket}. */
  String kind();

  /** In m; 0 for a wall, a screen and the ambient. */
  default double thickness() {
    return 0;
  }
}
