package org.lamella.solver.internal.network;

/**
 * A place that has radiation potentials, one for each stream.
 *
 * @param first the unknown of the first stream
 * @param streams its directions
 */
record Site(int first, Streams streams) {
  int last() {
    return first + streams.count - 1;
  }
}
