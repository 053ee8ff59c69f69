package org.lamella.solver;

/**
 * A net or paper between the reflectors of a blanket. The conductance of one gap is {@link
 * #densityFactor} times {@link #temperatureFactor}, in W/(m² K). Below, n is the layer density in
 * reflectors per cm, and T the mean temperature of the gap in K. The nets' coefficients are
 * second-hand, from public code that cites NASA CR-134477 and NASA/TM-2004-213175.
 */
public enum Spacer {
  /** 8.95e-8 · n^2.56 · T. */
  SILK_NET("silk-net", 8.95e-8, 2.56),
  /** 2.4e-4 · n^2.63 · (0.017 + 7e-6 (800 − T) + 0.0228 ln T). */
  DACRON_NET("dacron-net", 2.4e-4, 2.63),
  /**
   * 1.2e-7 · n^2.56 · T: an estimate. It has the form of silk net's law, scaled so that foil and
   * paper at 20 per cm have a typical 0.04 mW/(m K) between 77 and 300 K.
   *
   * @since 1.1
   */
  GLASS_PAPER("glass-paper", 1.2e-7, 2.56);

  private final String id;
  private final double factor;
  private final double exponent;

  Spacer(String id, double factor, double exponent) {
    this.id = id;
    this.factor = factor;
    this.exponent = exponent;
  }

  /** The name in files and tables, such as {@code silk-net}. */
  public String id() {
    return id;
  }

  /**
   * The conductance of one gap in W/(m² K), for reflectors per m and the gap's mean temperature.
   */
  public double conductance(double layerDensity, double temperature) {
    return densityFactor(layerDensity) * temperatureFactor(temperature);
  }

  /** The part of the conductance that depends on the layer density, given in reflectors per m. */
  public double densityFactor(double layerDensity) {
    return factor * Math.pow(layerDensity / 100, exponent);
  }

  /**
   * The part that depends on T. Dacron's fit would turn negative far outside its range, so it is
   * constant below 1 K and above 3000 K.
   */
  public double temperatureFactor(double temperature) {
    if (this != DACRON_NET) {
      return temperature;
    }
    double clamped = Math.min(Math.max(temperature, 1), 3000);
    return 0.017 + 7e-6 * (800 - clamped) + 0.0228 * Math.log(clamped);
  }

  /** The derivative of {@link #temperatureFactor} by the temperature. */
  public double temperatureSlope(double temperature) {
    if (this != DACRON_NET) {
      return 1;
    }
    return temperature < 1 || temperature > 3000 ? 0 : 0.0228 / temperature - 7e-6;
  }
}
