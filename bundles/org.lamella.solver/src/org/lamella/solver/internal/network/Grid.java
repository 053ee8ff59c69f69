package org.lamella.solver.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lamella.solver.internal.Memory;
import org.lamella.solver.internal.spectrum.Bands;

/**
 * A stack as a network. Its unknowns are numbered from the inside out: the temperature of each
 * node, and the radiation potential of each stream at each site. The arrays serve one case after
 * another.
 */
final class Grid {
  final List<Row> rows = new ArrayList<>();
  final List<Conductor> conductors = new ArrayList<>();
  final List<Radiator> radiators = new ArrayList<>();
  final List<Site> sites = new ArrayList<>();
  Bands bands;

  /** Whether a radiative property changes with temperature. */
  boolean opticsVary;

  int size;
  int nodeCount;

  /** The unknown of each node. */
  int[] nodes = new int[64];

  boolean[] isNode = new boolean[64];

  /** Whether an unknown is a fixed temperature. */
  boolean[] isFixed = new boolean[64];

  /** A node's fixed temperature in K, or else its heat input per area of the inner wall. */
  double[] given = new double[64];

  /** Rises with the unknown, and marks the same place on every mesh. */
  double[] mark = new double[64];

  /** The envelope of the Jacobian; see {@link LinkMatrix#reset}. */
  int[] start = new int[65];

  /** The last unknown that each is linked to. */
  int[] reach = new int[64];

  void clear(Bands newBands) {
    bands = newBands;
    rows.clear();
    conductors.clear();
    radiators.clear();
    sites.clear();
    opticsVary = false;
    size = 0;
    nodeCount = 0;
  }

  int addNode(double at) {
    int node = add(at, true);
    nodes[nodeCount++] = node;
    return node;
  }

  Site addSite(Streams streams, double at) {
    Site site = new Site(size, streams);
    for (int m = 0; m < streams.count; m++) {
      add(at, false);
    }
    sites.add(site);
    return site;
  }

  /** Makes room in the Jacobian for links among the unknowns from the first to the last. */
  void span(int first, int last) {
    reach[first] = Math.max(reach[first], last);
  }

  /** Works out the envelope, once every part has been added. */
  void close() {
    long entries = 0;
    int furthest = 0;
    for (int k = 0; k < size; k++) {
      start[k] = (int) entries;
      furthest = Math.max(furthest, reach[k]);
      reach[k] = furthest;
      entries += furthest - k;
    }
    require(entries);
    start[size] = (int) entries;
  }

  private void require(long entries) {
    Memory.require(120L * size + bands.count() * (16 * entries + 40L * size));
  }

  private int add(double at, boolean node) {
    if (size == mark.length) {
      require(2L * size);
      int room = size + size / 2;
      nodes = Arrays.copyOf(nodes, room);
      isNode = Arrays.copyOf(isNode, room);
      isFixed = Arrays.copyOf(isFixed, room);
      given = Arrays.copyOf(given, room);
      mark = Arrays.copyOf(mark, room);
      reach = Arrays.copyOf(reach, room);
      start = new int[room + 1];
    }
    isNode[size] = node;
    isFixed[size] = false;
    given[size] = 0;
    mark[size] = at;
    reach[size] = size;
    return size++;
  }
}
