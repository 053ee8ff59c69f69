package org.lamella.core.internal;

import java.util.List;
import org.lamella.core.Stack;
import org.lamella.model.HeadKind;

/** Gives the internal packages the values inside a {@link Stack}, which it shows to no client. */
public final class Stacks {
  /** What {@link Stack} lends them when its class is loaded. */
  public interface Access {
    List<PartValues> parts(Stack stack);

    Stack with(Stack stack, PartValues[] parts);

    Stack with(Stack stack, PartValues[] parts, HeadKind heads);
  }

  private static volatile Access access;

  private Stacks() {}

  public static void lend(Access granted) {
    access = granted;
  }

  /** The layers, then the loads, then the vessel. */
  public static List<PartValues> parts(Stack stack) {
    return access.parts(stack);
  }

  /**
   * The same stack with other values. It keeps the array.
   *
   * @throws org.lamella.solver.InputException if they do not go together
   */
  public static Stack with(Stack stack, PartValues[] parts) {
    return access.with(stack, parts);
  }

  /** As {@link #with(Stack, PartValues[])}, with other heads too. */
  public static Stack with(Stack stack, PartValues[] parts, HeadKind heads) {
    return access.with(stack, parts, heads);
  }
}
