package org.lamella.solver.internal.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class RootsTest {
  @Test
  void invertsARisingFunctionOfAnySize() {
    assertEquals(Math.cbrt(2), Roots.whereReaches(x -> x * x * x, 2, 0, 5, 1e-13), 1e-12);
    assertEquals(
        Math.cbrt(2), Roots.whereReaches(x -> 1e-250 * x * x * x, 2e-250, 0, 5, 1e-13), 1e-12);
  }

  @Test
  void findsAStep() {
    assertEquals(0.3, Roots.whereReaches(x -> x < 0.3 ? 0 : 1, 0.5, 0, 1, 1e-13), 1e-12);
  }

  @Test
  void returnsTheNearerEndForATargetOutOfReach() {
    assertEquals(1, Roots.whereReaches(x -> x, -4, 1, 2, 1e-9));
    assertEquals(2, Roots.whereReaches(x -> x, 4, 1, 2, 1e-9));
  }
}
