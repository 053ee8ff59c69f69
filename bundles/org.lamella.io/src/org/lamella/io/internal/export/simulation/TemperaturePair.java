package org.lamella.io.internal.export.simulation;

import org.lamella.model.quantity.Numbers;

/** The temperatures of the two boundaries in K. */
record TemperaturePair(double inner, double outer) {
  double difference() {
    return outer - inner;
  }

  double warmer() {
    return Math.max(inner, outer);
  }

  @Override
  public String toString() {
    return Numbers.brief(inner, 5) + " K inside and " + Numbers.brief(outer, 5) + " K outside";
  }
}
