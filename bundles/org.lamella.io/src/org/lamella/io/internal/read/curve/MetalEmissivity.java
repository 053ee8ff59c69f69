package org.lamella.io.internal.read.curve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.complex.Complex;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The hemispherical emissivity of a smooth, opaque metal, from its complex refractive index. */
public final class MetalEmissivity {
  /**
   * The smallest extinction index that counts as opaque. At k = 1, intensity falls to a tenth
   * within a fifth of a wavelength. Metals exceed this throughout the infrared, whereas plastics,
   * glass and ceramics are far below it outside their absorption bands.
   */
  private static final double MIN_K = 1;

  private static final double MAX_EXCEPTIONS = 0.1;
  private static final double INFRARED = 1e-6;
  private static final double SPEED_OF_LIGHT = 299_792_458;
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(48, 0, 1);

  private MetalEmissivity() {}

  /**
   * Calculates the emissivity at each point from the complex refractive index n + ik.
   *
   * @throws InputException if the property is not an emissivity, or the material is not a metal
   */
  public static Measurement emissivity(
      String axisUnit,
      double[] xs,
      double[] n,
      double[] k,
      Property property,
      Place origin,
      FindingCollector problems) {
    if (!CurveConversion.isSame(CurveConversion.EMISSIVITY, property)) {
      throw new InputException(
          origin,
          "Optical constants n and k give a metal's emissivity, not the " + property.key() + ".",
          "");
    }
    for (int i = 0; i < xs.length; i++) {
      if (!(n[i] >= 0 && k[i] >= 0 && n[i] + k[i] > 0 && n[i] + k[i] < 1e9)) {
        throw new InputException(
            origin,
            "At " + Numbers.brief(xs[i], 6) + " " + axisUnit + ", n or k is impossible.",
            "Neither may be negative.");
      }
    }
    requireOpaque(axisUnit, xs, k, origin);
    problems.warn(
        origin,
        "The optical constants are used as the hemispherical emissivity of a smooth, clean metal.",
        "A rough or oxidised surface emits more, and a cold one less.");
    double[] ys = new double[xs.length];
    Arrays.setAll(ys, i -> CurveConversion.rounded(hemispherical(n[i], k[i])));
    return new Measurement(
        axisUnit, CurveConversion.EMISSIVITY, "", xs, ys, origin, (point, value) -> origin);
  }

  /** The error for a material that is not opaque. */
  public static InputException transparent(Place origin) {
    return new InputException(
        origin,
        "This material is not an opaque metal: it absorbs so weakly that its emissivity depends on its thickness.",
        "Give a measured emissivity or reflectance of the real part.");
  }

  /**
   * Checks k at wavelengths from 1 µm up, or at the longest wavelength if the data end before that.
   */
  private static void requireOpaque(String axisUnit, double[] xs, double[] k, Place origin) {
    CurveAxis axis = CurveAxis.ofUnit(axisUnit);
    Unit unit = Unit.parse(axisUnit, axis.dimension());
    double[] wavelengths = Arrays.stream(xs).map(x -> wavelength(axis, unit.toSi(x))).toArray();
    double from = Math.min(INFRARED, Arrays.stream(wavelengths).max().orElse(0));
    int[] judged = IntStream.range(0, xs.length).filter(i -> wavelengths[i] >= from).toArray();
    if (Arrays.stream(judged).filter(i -> k[i] < MIN_K).count() > MAX_EXCEPTIONS * judged.length) {
      throw transparent(origin);
    }
  }

  private static double wavelength(CurveAxis axis, double si) {
    return switch (axis) {
      case WAVELENGTH -> si;
      case WAVENUMBER -> 1 / si;
      case FREQUENCY -> SPEED_OF_LIGHT / si;
      case TEMPERATURE -> INFRARED;
    };
  }

  /**
   * ε = 2 ∫ (1 − R(μ)) μ dμ from 0 to 1, where μ is the cosine of the angle to the normal, and R is
   * the mean of the Fresnel reflectances for the two polarisations. A metal's emission peaks near μ
   * = 1/|n + ik|, so the substitution μ = t³ concentrates the quadrature points at small μ.
   */
  static double hemispherical(double n, double k) {
    Complex permittivity = new Complex(n * n - k * k, 2 * n * k);
    return RULE.integrate(
        t -> {
          double cosine = t * t * t;
          Complex normal = permittivity.subtract(1 - cosine * cosine).sqrt();
          double sPolarised = absorbed(new Complex(cosine), normal);
          double pPolarised = absorbed(permittivity.multiply(cosine), normal);
          return (sPolarised + pPolarised) * cosine * 3 * t * t;
        });
  }

  /**
   * The absorbed fraction 1 − |(a − b)/(a + b)|², written as 4 Re(a b*)/|a + b|² to avoid
   * cancellation.
   */
  private static double absorbed(Complex a, Complex b) {
    double sum = a.add(b).abs();
    return 4 * (a.getReal() * b.getReal() + a.getImaginary() * b.getImaginary()) / (sum * sum);
  }
}
