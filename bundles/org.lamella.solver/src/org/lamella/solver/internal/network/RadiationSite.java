package org.lamella.solver.internal.network;

import org.lamella.solver.internal.ordinates.Streams;

/**
 * A place that has radiation potentials, one for each stream.
 *
 * @param first the unknown of the first stream
 * @param streams its directions
 */
public record RadiationSite(int first, Streams streams) {
  /** The unknown of the last stream. */
  public int last() {
    return first + streams.count() - 1;
  }
}
