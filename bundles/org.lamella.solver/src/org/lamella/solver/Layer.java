package org.lamella.solver;

/** One row of a stack. Constructors throw {@link InputException} for a value out of range. */
public sealed interface Layer permits Wall, Ambient, Screen, Gap, Blanket, Medium, Solid {
  /**
   * The kinds of layer, one for each record. More may be added: a switch expression over them then
   * fails to compile until it handles the new one.
   *
   * @since 1.1
   */
  enum Type {
    /** A {@link Wall}. */
    WALL,
    /** An {@link Ambient}. */
    AMBIENT,
    /** A {@link Screen}. */
    SCREEN,
    /** A {@link Gap}. */
    GAP,
    /** A {@link Blanket}. */
    BLANKET,
    /** A {@link Medium}. */
    MEDIUM,
    /** A {@link Solid}. */
    SOLID
  }

  /**
   * The kind of this layer.
   *
   * @since 1.1
   */
  Type type();

  /** The name of this kind in tables, such as {@code blanket}. */
  String kind();

  /** The thickness in m; 0 for a wall, a shield and the ambient. */
  default double thickness() {
    return 0;
  }
}
