package org.lamella.solver.internal.method;

import org.lamella.solver.Method;

/** What all of Lamella's own methods have in common. */
public interface BuiltInMethod extends Method {
  /** The fixed facts about a method, as {@link Method} defines them. */
  record MethodLabel(String id, String description, int exactness) {}

  /** The id, the description and the rank of this method. */
  MethodLabel label();

  @Override
  default String id() {
    return label().id();
  }

  @Override
  default String description() {
    return label().description();
  }

  @Override
  default int exactness() {
    return label().exactness();
  }

  @Override
  default boolean knowsVessels() {
    return true;
  }

  @Override
  default boolean knowsOutsideAir() {
    return true;
  }
}
