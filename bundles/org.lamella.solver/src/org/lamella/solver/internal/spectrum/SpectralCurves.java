package org.lamella.solver.internal.spectrum;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Layer;
import org.lamella.solver.Medium;
import org.lamella.solver.Optics;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.Solid;
import org.lamella.solver.Wall;

/**
 * The distinct spectral curves of a stack.
 *
 * @param surfaces emissivities and transmittances
 * @param slabs media with at least one spectral curve
 */
public record SpectralCurves(List<Coefficient> surfaces, List<SpectralMedium> slabs) {
  private static final SpectralCurves NONE = new SpectralCurves(List.of(), List.of());

  /**
   * The properties of a medium that affect the choice of bands.
   *
   * @param attenuation its curves
   * @param thickness in m, rounded to a power of 2 so that the bands seldom change with it
   */
  public record SpectralMedium(Attenuation attenuation, double thickness) {
    static SpectralMedium of(Medium medium) {
      return new SpectralMedium(
          medium.attenuation(), Math.scalb(1.5, Math.getExponent(medium.thickness())));
    }
  }

  /** Collects the spectral curves of a stack. */
  public static SpectralCurves of(Problem problem) {
    Set<Coefficient> surfaces = new LinkedHashSet<>();
    Set<SpectralMedium> slabs = new LinkedHashSet<>();
    for (Layer layer : problem.layers()) {
      if (layer instanceof Medium medium) {
        if (medium.attenuation().isSpectral()) {
          slabs.add(SpectralMedium.of(medium));
        }
      } else {
        for (Coefficient curve : radiative(layer)) {
          if (curve.isSpectral()) {
            surfaces.add(curve);
          }
        }
      }
    }
    return surfaces.isEmpty() && slabs.isEmpty()
        ? NONE
        : new SpectralCurves(new ArrayList<>(surfaces), new ArrayList<>(slabs));
  }

  /** A layer's radiative coefficients, in the order of their columns in a layer table. */
  public static List<Coefficient> radiative(Layer layer) {
    return switch (layer.type()) {
      case WALL -> List.of(((Wall) layer).emissivity());
      case SOLID -> List.of(((Solid) layer).emissivity());
      case SCREEN -> of(((Screen) layer).optics());
      case BLANKET -> of(((Blanket) layer).optics());
      case MEDIUM -> of(((Medium) layer).attenuation());
      case GAP, AMBIENT -> List.of();
    };
  }

  static List<Coefficient> of(Attenuation medium) {
    return List.of(medium.extinction(), medium.albedo(), medium.asymmetry());
  }

  private static List<Coefficient> of(Optics optics) {
    return List.of(optics.innerEmissivity(), optics.outerEmissivity(), optics.transmittance());
  }

  /** Whether the stack is grey. */
  public boolean isEmpty() {
    return surfaces.isEmpty() && slabs.isEmpty();
  }
}
