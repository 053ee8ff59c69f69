package org.lamella.solver;

/**
 * Black-body radiation into vacuum. Wavelengths are in m, from 0 to infinity, and temperatures in
 * K; every function is finite at all those ends.
 */
public final class Planck {
  /** The Stefan-Boltzmann constant in W/(m² K⁴). */
  public static final double SIGMA = 5.670374419e-8;

  /** The second radiation constant, hc/k, in m K. */
  public static final double C2 = 1.438776877e-2;

  private static final double NORM = 15 / (Math.PI * Math.PI * Math.PI * Math.PI);

  /** Beyond this C2/(λT), exp(−x) underflows. */
  private static final double UNDERFLOW_LIMIT = 700;

  /** B(2k)/(2k)!, the Taylor coefficients of x/(eˣ − 1). */
  private static final double[] BERNOULLI = {
    1.0 / 12,
    -1.0 / 720,
    1.0 / 30240,
    -1.0 / 1209600,
    1.0 / 47900160,
    -691.0 / 1307674368000.0,
    1.0 / 74724249600.0,
    -3617.0 / 10670622842880000.0,
    43867.0 / 5109094217170944000.0
  };

  private Planck() {}

  /** σT⁴, in W/m². */
  public static double emission(double temperature) {
    double square = temperature * temperature;
    return SIGMA * square * square;
  }

  /** The temperature whose σT⁴ is the given emission; 0 for a negative one. */
  public static double temperature(double emission) {
    return Math.sqrt(Math.sqrt(Math.max(0, emission) / SIGMA));
  }

  /** The emission per wavelength, in W/m² per m. */
  public static double spectralEmission(double wavelength, double temperature) {
    double x = reduced(wavelength, temperature);
    return x > UNDERFLOW_LIMIT ? 0 : emission(temperature) * density(x) / wavelength;
  }

  /** The fraction of σT⁴ at shorter wavelengths than the given one. */
  public static double fractionBelow(double wavelength, double temperature) {
    return fractionBeyond(reduced(wavelength, temperature));
  }

  /** The fraction of σT⁴ in a band. */
  public static double fraction(double shortest, double longest, double temperature) {
    return fractionBelow(longest, temperature) - fractionBelow(shortest, temperature);
  }

  /** The fraction of d(σT⁴)/dT at shorter wavelengths than the given one: the Rosseland weight. */
  public static double slopeFractionBelow(double wavelength, double temperature) {
    double x = reduced(wavelength, temperature);
    return fractionBeyond(x) + density(x) / 4;
  }

  /**
   * The fraction of d(σT⁴)/dT in a band. Times 4σT³, it is the derivative of the band's emission.
   */
  public static double slopeFraction(double shortest, double longest, double temperature) {
    return slopeFractionBelow(longest, temperature) - slopeFractionBelow(shortest, temperature);
  }

  private static double reduced(double wavelength, double temperature) {
    return wavelength == Double.POSITIVE_INFINITY ? 0 : C2 / Math.abs(wavelength * temperature);
  }

  /** The fraction of σT⁴ per unit of ln x. */
  private static double density(double x) {
    return x == 0 || x > UNDERFLOW_LIMIT ? 0 : NORM * x * x * x * x / Math.expm1(x);
  }

  /** 15/π⁴ ∫ t³/(eᵗ − 1) dt from x to infinity, by the series that converges faster. */
  private static double fractionBeyond(double x) {
    if (x > UNDERFLOW_LIMIT) {
      return 0;
    }
    double sum = 0;
    if (x < 1.2) {
      for (int k = BERNOULLI.length; k >= 1; k--) {
        sum = (sum + BERNOULLI[k - 1] / (2 * k + 3)) * x * x;
      }
      return 1 - NORM * x * x * x * (1.0 / 3 - x / 8 + sum);
    }
    double decay = Math.exp(-x);
    double power = decay;
    for (int n = 1; power > 1e-16 * decay; n++) {
      double inverse = 1.0 / n;
      sum +=
          power * inverse * (x * x * x + inverse * (3 * x * x + inverse * (6 * x + 6 * inverse)));
      power *= decay;
    }
    return NORM * sum;
  }
}
