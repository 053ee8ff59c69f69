package org.lamella.solver.internal.ordinates;

/** The directions in which radiation is followed: one for each pair of opposite cones. */
public final class Streams {
  /** The two-flux model: one stream at μ = 2/3 with a flux weight of 1. */
  public static final Streams SINGLE = new Streams(new double[] {2.0 / 3}, new double[] {0.75}, 1);

  final int count;

  /** μ, the cosine of the angle to the normal. */
  final double[] cosine;

  /** The quadrature weights w over μ. */
  final double[] weight;

  /** W = 2wμ, which add up to 1. */
  final double[] fluxWeight;

  /** The weights of the mean intensity, which add up to 1. */
  final double[] meanWeight;

  /** The highest odd power of μ that the quadrature rule integrates exactly. */
  final int degree;

  /** The coupling last calculated on any thread. Most cases of a study need the same one. */
  volatile Coupling lastCoupling;

  Streams(double[] cosine, double[] weight, int degree) {
    this.degree = degree;
    this.cosine = cosine;
    this.weight = weight;
    count = cosine.length;
    fluxWeight = new double[count];
    for (int m = 0; m < count; m++) {
      fluxWeight[m] = 2 * weight[m] * cosine[m];
    }
    meanWeight = count == 1 ? fluxWeight : weight;
  }

  /** The number of streams. */
  public int count() {
    return count;
  }

  /** The quadrature weight of one stream. */
  public double weight(int stream) {
    return weight[stream];
  }

  /**
   * The weights with which the streams add up to the heat flux. Do not change this shared array.
   */
  public double[] fluxWeight() {
    return fluxWeight;
  }

  /** The weights of the mean intensity. Do not change this shared array. */
  public double[] meanWeight() {
    return meanWeight;
  }
}
