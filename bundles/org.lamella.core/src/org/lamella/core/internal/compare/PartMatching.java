package org.lamella.core.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Finds which parts of several designs are versions of each other. A match is an array with one
 * part for each design, or null where the design has no such part.
 */
final class PartMatching {

  /** Beyond this many pairs, the parts between the equal ends are matched by position. */
  private static final long MOST_PAIRS = 250_000;

  private record Pair(int match, int part, double likeness) {}

  private PartMatching() {}

  /** Matches rows without changing their order, so that the total likeness is greatest. */
  static List<PartInputs[]> rows(List<List<PartInputs>> designs) {
    List<PartInputs[]> matches = new ArrayList<>();
    for (int design = 0; design < designs.size(); design++) {
      List<PartInputs> rows = designs.get(design);
      int[] partners = align(matches.stream().map(PartMatching::first).toList(), rows);
      List<PartInputs[]> merged = new ArrayList<>();
      int next = 0;
      for (int row = 0; row < rows.size(); row++) {
        if (partners[row] < 0) {
          merged.add(new PartInputs[designs.size()]);
        }
        while (next <= partners[row]) {
          merged.add(matches.get(next++));
        }
        merged.get(merged.size() - 1)[design] = rows.get(row);
      }
      merged.addAll(matches.subList(next, matches.size()));
      matches = merged;
    }
    return matches;
  }

  /** Matches loads of the same kind, the most alike first, because their order means nothing. */
  static List<PartInputs[]> loads(List<List<PartInputs>> designs) {
    List<PartInputs[]> matches = new ArrayList<>();
    for (int design = 0; design < designs.size(); design++) {
      List<PartInputs> loads = new ArrayList<>(designs.get(design));
      List<Pair> pairs = new ArrayList<>();
      for (int match = 0; match < matches.size(); match++) {
        PartInputs earlier = first(matches.get(match));
        for (int load = 0; load < loads.size(); load++) {
          if (earlier.isSameKind(loads.get(load))) {
            pairs.add(new Pair(match, load, earlier.likeness(loads.get(load))));
          }
        }
      }
      pairs.sort(Comparator.comparingDouble(Pair::likeness).reversed());
      for (Pair pair : pairs) {
        if (matches.get(pair.match)[design] == null) {
          matches.get(pair.match)[design] = loads.set(pair.part, null);
        }
      }
      loads.removeAll(Collections.singleton(null));
      for (PartInputs load : loads) {
        matches.add(new PartInputs[designs.size()]);
        matches.get(matches.size() - 1)[design] = load;
      }
    }
    return matches;
  }

  static PartInputs first(PartInputs[] match) {
    return Arrays.stream(match).filter(Objects::nonNull).findFirst().orElseThrow();
  }

  /** For each new row, the index of its partner among the old ones, or −1. */
  private static int[] align(List<PartInputs> old, List<PartInputs> rows) {
    int[] partners = new int[rows.size()];
    Arrays.fill(partners, -1);
    int start = 0;
    int oldEnd = old.size();
    int end = rows.size();
    while (start < Math.min(oldEnd, end) && isEqual(old.get(start), rows.get(start))) {
      partners[start] = start;
      start++;
    }
    while (start < Math.min(oldEnd, end) && isEqual(old.get(oldEnd - 1), rows.get(end - 1))) {
      partners[--end] = --oldEnd;
    }
    if ((long) (oldEnd - start) * (end - start) > MOST_PAIRS) {
      for (int row = start; row < Math.min(oldEnd, end); row++) {
        partners[row] = row;
      }
      return partners;
    }
    // This is the Needleman–Wunsch alignment: best[i][j] is the score of the rows from i and j on.
    double[][] best = new double[oldEnd - start + 1][end - start + 1];
    for (int i = oldEnd - start - 1; i >= 0; i--) {
      for (int j = end - start - 1; j >= 0; j--) {
        double paired = old.get(start + i).likeness(rows.get(start + j)) + best[i + 1][j + 1];
        best[i][j] = Math.max(paired, Math.max(best[i + 1][j], best[i][j + 1]));
      }
    }
    int i = 0;
    int j = 0;
    while (start + i < oldEnd && start + j < end) {
      if (best[i][j] == old.get(start + i).likeness(rows.get(start + j)) + best[i + 1][j + 1]) {
        partners[start + j++] = start + i++;
      } else if (best[i][j] == best[i + 1][j]) {
        i++;
      } else {
        j++;
      }
    }
    return partners;
  }

  private static boolean isEqual(PartInputs one, PartInputs other) {
    return one.isSameKind(other) && one.values().equals(other.values());
  }
}
