package org.lamella.solver.internal.spectrum;

import java.util.ArrayList;
import java.util.List;

/**
 * Sorts wavelength samples into groups with similar properties, wherever they lie in the spectrum.
 * It repeatedly splits the group with the largest weighted variance at its mean, so a noisy curve
 * needs no more groups than a smooth one. The k-means of Commons Math is random and far slower, and
 * its groups are not nested.
 */
final class WavelengthGrouping {
  /** A range of indices in {@code order}, and the feature in which its samples vary most. */
  private record SampleGroup(int from, int to, int feature, double mean, double spread) {}

  private final float[][] features;
  private final double[] weight;
  private final int[] order;
  private final List<SampleGroup> groups = new ArrayList<>();

  WavelengthGrouping(float[][] features, double[] weight) {
    this.features = features;
    this.weight = weight;
    order = new int[weight.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = i;
    }
    groups.add(measure(0, order.length));
  }

  /** Splits groups until their number reaches the count, or each is uniform. */
  void splitTo(int count) {
    while (groups.size() < count && !isUniform()) {
      int widest = widest();
      SampleGroup group = groups.get(widest);
      float[] feature = features[group.feature()];
      int cut = group.from();
      for (int i = cut; i < group.to(); i++) {
        int sample = order[i];
        if (feature[sample] <= group.mean()) {
          order[i] = order[cut];
          order[cut++] = sample;
        }
      }
      if (cut == group.from() || cut == group.to()) {
        groups.set(widest, new SampleGroup(group.from(), group.to(), 0, 0, 0));
      } else {
        groups.set(widest, measure(group.from(), cut));
        groups.add(measure(cut, group.to()));
      }
    }
  }

  /** Whether all samples within each group are equal. */
  boolean isUniform() {
    return groups.get(widest()).spread() == 0;
  }

  int count() {
    return groups.size();
  }

  /** The group of each sample. */
  int[] membership() {
    int[] member = new int[order.length];
    for (int g = 0; g < groups.size(); g++) {
      for (int i = groups.get(g).from(); i < groups.get(g).to(); i++) {
        member[order[i]] = g;
      }
    }
    return member;
  }

  private int widest() {
    int widest = 0;
    for (int g = 1; g < groups.size(); g++) {
      if (groups.get(g).spread() > groups.get(widest).spread()) {
        widest = g;
      }
    }
    return widest;
  }

  private SampleGroup measure(int from, int to) {
    SampleGroup best = new SampleGroup(from, to, 0, 0, 0);
    for (int f = 0; f < features.length; f++) {
      float[] feature = features[f];
      double origin = feature[order[from]];
      double total = 0;
      double sum = 0;
      double squares = 0;
      for (int i = from; i < to; i++) {
        double offset = feature[order[i]] - origin;
        double part = weight[order[i]];
        total += part;
        sum += part * offset;
        squares += part * offset * offset;
      }
      double spread = squares - sum * sum / total;
      if (spread > best.spread()) {
        best = new SampleGroup(from, to, f, origin + sum / total, spread);
      }
    }
    return best;
  }
}
