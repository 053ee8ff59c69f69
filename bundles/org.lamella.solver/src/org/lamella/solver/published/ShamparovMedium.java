package org.lamella.solver.published;

import org.lamella.solver.Coefficient;
import org.lamella.solver.InputException;
import org.lamella.solver.internal.published.ArgumentChecks;
import org.lamella.solver.internal.published.SpectralMean;

/**
 * A medium that conducts and radiates, near one wall or between two walls of equal emissivity, by
 * the formulas of {@link Shamparov}'s paper. They are linear about one temperature. With a curve
 * against the spectrum, ⟨…⟩ is the mean weighted by ∂f/∂T; a curve against temperature is read at
 * that one temperature. Below, R = (16/3) σT³ a, β² = C / (C + R) and e = ε / (2 − ε).
 *
 * @param temperature T₀ in K
 * @param conductivity C, the conductive part, in W/(m K)
 * @param extinction 1/a in 1/m, with a the penetration depth; scattering counts as absorption
 */
public record ShamparovMedium(double temperature, double conductivity, Coefficient extinction) {
  /** Rejects negative values with an {@link InputException}. */
  public ShamparovMedium {
    ArgumentChecks.notNegative("temperature", temperature);
    ArgumentChecks.notNegative("conductivity", conductivity);
    ArgumentChecks.notNegative("extinction", extinction.min());
  }

  /** Eq. 48: the mean penetration depth ⟨a⟩ in m. */
  public double penetrationDepth() {
    return mean(Coefficient.ONE).of(at -> 1 / extinction.at(at, temperature));
  }

  /** Eq. 49: the radiative conductivity (16/3) σT³ ⟨a⟩ in W/(m K). */
  public double radiativeConductivity() {
    return Shamparov.blackConductance(temperature) * penetrationDepth();
  }

  /** Eq. 78 and 91: the relaxation thickness b = aβ in m, at one wavelength in m. */
  public double relaxationThickness(double wavelength) {
    Component part = component(wavelength, Coefficient.ONE);
    return conductivity == 0 ? 0 : Math.sqrt(conductivity / (part.extinction * part.total));
  }

  /** The mean relaxation thickness ⟨b⟩ in m. */
  public double relaxationThickness() {
    return mean(Coefficient.ONE).of(this::relaxationThickness);
  }

  /** Eq. 80 and 94: a wall's conductance in W/(m² K), (16/3) σT³ ⟨(β + e) / (1 − β²)²⟩. */
  public double surfaceConductance(Coefficient emissivity) {
    return mean(emissivity).of(at -> component(at, emissivity).surfaceConductance());
  }

  /**
   * Eq. 79 and 92: the temperature jump ⟨τ⟩ in K, by which the wall is warmer than the linear
   * profile far from the wall would make it.
   *
   * @param heatFlux in W/m², from the wall into the medium
   */
  public double temperatureJump(Coefficient emissivity, double heatFlux) {
    return mean(emissivity).of(at -> component(at, emissivity).jumpLength())
        * heatFlux
        / (conductivity + radiativeConductivity());
  }

  /**
   * Eq. 73 and 85: the temperature in K near the wall of a half-space, T₀ + γx + ⟨τ exp(−x/b)⟩.
   *
   * @param heatFlux in W/m², from the wall into the medium
   * @param distance x, from the wall, in m
   */
  public double temperatureNearWall(Coefficient emissivity, double heatFlux, double distance) {
    ArgumentChecks.notNegative("distance", distance);
    double excess =
        mean(emissivity)
            .of(
                at -> {
                  Component part = component(at, emissivity);
                  return part.jumpLength() * part.decay(distance);
                });
    return temperature + (excess - distance) * heatFlux / (conductivity + radiativeConductivity());
  }

  /**
   * Eq. 101: the conductance in W/(m² K) between two identical walls a thickness in m apart. It is
   * too high for thin layers, and grows without bound as one that conducts becomes clear.
   */
  public double slabConductance(Coefficient emissivity, double thickness) {
    requireSlab(thickness);
    return mean(emissivity).of(at -> component(at, emissivity).slabConductance(thickness));
  }

  /**
   * Eq. 97: the profile between two identical walls, as the share of their temperature difference
   * that is reached at each distance in m from the first.
   */
  public double[] slabProfile(Coefficient emissivity, double thickness, double... distances) {
    requireSlab(thickness);
    SpectralMean mean = mean(emissivity);
    double[] shares = new double[distances.length];
    for (int i = 0; i < shares.length; i++) {
      double distance = distances[i];
      ArgumentChecks.within("distance", distance, 0, thickness);
      double share = mean.of(at -> component(at, emissivity).slabShare(thickness, distance));
      shares[i] = Math.max(0, Math.min(1, share));
    }
    return shares;
  }

  private void requireSlab(double thickness) {
    ArgumentChecks.positive("thickness", thickness);
    if (conductivity > 0) {
      ArgumentChecks.positive("extinction", extinction.min());
    }
  }

  private SpectralMean mean(Coefficient emissivity) {
    ArgumentChecks.fraction("emissivity", emissivity);
    return new SpectralMean(temperature, extinction, emissivity);
  }

  private Component component(double wavelength, Coefficient emissivity) {
    double local = extinction.at(wavelength, temperature);
    double total = Shamparov.blackConductance(temperature) + conductivity * local;
    double beta = conductivity == 0 ? 0 : total == 0 ? 1 : Math.sqrt(conductivity * local / total);
    double radiative = total == 0 ? 0 : Shamparov.blackConductance(temperature) / total;
    double openness = Shamparov.openness(emissivity.at(wavelength, temperature));
    return new Component(local, total, beta, radiative / (beta + openness));
  }

  /**
   * One wavelength, in terms that stay finite where a is infinite or C is 0.
   *
   * @param extinction 1/a
   * @param total (R + C)/a
   * @param beta β
   * @param jump (1 − β²)/(β + e), the temperature jump over −aγ
   */
  private record Component(double extinction, double total, double beta, double jump) {
    double jumpLength() {
      return jump / extinction;
    }

    double surfaceConductance() {
      return total == 0 ? 0 : total / jump;
    }

    /** exp(−x/b). */
    double decay(double distance) {
      return distance == 0 ? 1 : beta == 0 ? 0 : Math.exp(-distance * extinction / beta);
    }

    double slabConductance(double thickness) {
      return total == 0 ? 0 : total / slabDepth(thickness);
    }

    double slabShare(double thickness, double distance) {
      if (Double.isInfinite(jump)) {
        return distance == 0 ? 0 : distance == thickness ? 1 : 0.5;
      }
      double edges = (decay(thickness - distance) - decay(distance)) / (1 + decay(thickness));
      return 0.5 + (extinction * (distance - thickness / 2) + jump * edges) / slabDepth(thickness);
    }

    /** Eq. 99 over aγ. */
    private double slabDepth(double thickness) {
      double depth = extinction * thickness;
      return depth + 2 * jump * (beta == 0 ? 1 : Math.tanh(depth / (2 * beta)));
    }
  }
}
