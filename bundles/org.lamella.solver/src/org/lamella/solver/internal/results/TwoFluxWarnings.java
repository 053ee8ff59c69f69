package org.lamella.solver.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;
import org.lamella.solver.Geometry;
import org.lamella.solver.Medium;
import org.lamella.solver.Place;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.internal.MessageNumbers;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.network.RadiationSite;

/**
 * Warns if the two-flux model of the method chain may be wrong by more than about 1 % in a medium.
 */
final class TwoFluxWarnings {
  private static final double TOLERATED = 0.01;

  /** Between these optical thicknesses, the radiation errs by up to {@link #THIN_ERROR}. */
  private static final double THINNEST = 0.003;

  private static final double THICKEST = 8;
  private static final double THIN_ERROR = 0.08;

  /**
   * The two-flux model absorbs with 3κ instead of 4κ, so a thin relaxation layer's conductance is
   * too low by 1 − √(3/4).
   */
  private static final double FACE_ERROR = 0.134;

  /** Media with a smaller share of the temperature drop do not matter. */
  private static final double MINOR = 0.04;

  /** The product λT in m K near which the Rosseland weight peaks. */
  private static final double PEAK = 4e-3;

  private final NetworkState state;
  private final List<GridRow> media;
  private final GridRow first;
  private final GridRow last;
  private final double inner;
  private final double outer;

  private TwoFluxWarnings(Newton newton, List<GridRow> media) {
    this.media = media;
    state = newton.state();
    first = media.get(0);
    last = media.get(media.size() - 1);
    inner = temperature(newton, first.innerNode(), first.inner().site());
    outer = temperature(newton, last.outerNode(), last.outer().site());
  }

  /** Adds the warnings for a solved state. Adjacent media are treated as one. */
  static void add(Problem problem, Newton newton, List<Finding> warnings) {
    NetworkGrid grid = newton.state().grid();
    for (int r = 0; r < grid.rowCount(); r++) {
      if (grid.row(r).slab() != null) {
        List<GridRow> media = new ArrayList<>();
        while (grid.row(r).slab() != null) {
          media.add(grid.row(r++));
        }
        new TwoFluxWarnings(newton, media).check(problem.geometry(), warnings);
      }
    }
  }

  private void check(Geometry geometry, List<Finding> warnings) {
    double dropShare =
        Math.min(1, Math.abs(outer - inner) / (state.range().highest() - state.reference()));
    if (!(dropShare > MINOR)) {
      return;
    }
    double conduction = conduction();
    double[] share = new double[state.bandCount()];
    state
        .grid()
        .bands()
        .fractions(
            0.25 * Math.min(inner, outer) + 0.75 * Math.max(inner, outer),
            new double[share.length],
            share);
    double total = conduction;
    double thin = 0;
    double thinThickness = 0;
    double faceError = 0;
    double excess = 0;
    for (int b = 0; b < share.length; b++) {
      double thickness = 0;
      double absorbing = 0;
      for (GridRow row : media) {
        thickness += row.slab().opticalThickness(state, b, true);
        absorbing += row.slab().absorbingThickness(state, b);
      }
      double conductance = share[b] / (1 + 0.75 * thickness);
      total += conductance;
      excess += geometry.isPlane() ? 0 : share[b] * excessOnACurve(geometry, conduction, thickness);
      if (thickness >= THICKEST) {
        faceError += share[b] * faceError(conduction, thickness, absorbing);
      } else if (thickness > THINNEST) {
        thin += conductance;
        thinThickness += conductance * thickness;
      }
    }
    double thinError = THIN_ERROR * thin / total;
    if (excess * dropShare > Math.max(TOLERATED, thinError / 2)) {
      warnings.add(
          Finding.warning(
              Place.ofRow(first.number()),
              "The heat flux may be too high by about "
                  + Math.round(100 * excess * dropShare)
                  + " %: in a curved layer of powder or fibre, the method chain is accurate only if the mean free path of the radiation is much smaller than the radius.",
              "If the layer is transparent, enter it as a gap, which is exact. Otherwise treat the result as an upper bound."));
    } else if (thinError + (faceError + excess) * dropShare > TOLERATED) {
      String why =
          thinError > faceError
              ? "the optical thickness is only " + MessageNumbers.number(thinThickness / thin)
              : "much of the resistance lies at shiny faces";
      warnings.add(
          Finding.warning(
              Place.ofRow(first.number()),
              "The method chain may be off by several per cent here: "
                  + why
                  + " and conduction is weak.",
              geometry.isPlane()
                  ? "Check the result with the method transport."
                  : "Compare chain with transport on a plane copy of the stack."));
    }
  }

  /**
   * The conductance of the media by conduction, divided by that of black-body radiation between the
   * faces.
   */
  private double conduction() {
    double resistance = 0;
    for (GridRow row : media) {
      resistance += row.layer().thickness() / row.law().conductivity((inner + outer) / 2);
    }
    double index = ((Medium) first.layer()).attenuation().refractiveIndex();
    double blackBody = Planck.SIGMA * (inner + outer) * (inner * inner + outer * outer);
    return 1 / (resistance * index * index * blackBody);
  }

  /**
   * The relative excess of the heat flux in a curved medium. The two-flux model lacks the
   * resistance that a gap has between faces of unequal area. How that resistance fades as the
   * medium becomes opaque is an estimate.
   */
  private double excessOnACurve(Geometry geometry, double conduction, double thickness) {
    double depth = last.position() + last.layer().thickness() - first.position();
    double area = geometry.areaRatio(first.position());
    double narrowing = area / geometry.areaRatio(first.position() + depth);
    double shape = area * geometry.planeThickness(first.position(), depth) / depth;
    double resistance =
        1 / emissivity(true)
            - 0.5
            + narrowing * (1 / emissivity(false) - 0.5)
            + 0.75 * thickness * shape;
    double radiusInPaths = thickness * (geometry.innerRadius() + first.position()) / depth;
    double missing = (1 - narrowing) / 2 / (1 + 1.5 * radiusInPaths);
    double conducted = conduction / shape;
    double excess = (1 / resistance + conducted) / (1 / (resistance + missing) + conducted) - 1;
    return excess > 0 ? excess : 0;
  }

  /** The emissivity of the surface at one end of the media; 1 if there is no surface. */
  private double emissivity(boolean atInner) {
    Coefficient curve =
        state.grid().row(atInner ? first.number() - 2 : last.number()).emissivity(atInner);
    double temperature = atInner ? inner : outer;
    return curve == null ? 1 : curve.at(PEAK / temperature, temperature);
  }

  /**
   * The error that the relaxation layers of a thick medium give its flux; see {@link
   * RelaxationLayer}.
   */
  private double faceError(double conduction, double thickness, double absorbing) {
    double bulk = conduction + 4 / (3 * thickness);
    double radiated = 1 - conduction / bulk;
    double relaxation = Math.sqrt(conduction / bulk * absorbing / thickness);
    double resistance = 1 / bulk;
    double uncertainResistance = 0;
    for (double emissivity : new double[] {emissivity(true), emissivity(false)}) {
      double conductance = emissivity / (2 - emissivity) + relaxation + 1e-12;
      double face = radiated * radiated / (2 * conductance);
      resistance += face;
      uncertainResistance += face * relaxation / conductance;
    }
    return FACE_ERROR * uncertainResistance / resistance;
  }

  private static double temperature(Newton newton, int node, RadiationSite site) {
    NetworkState state = newton.state();
    return newton.isDefined(node) ? state.temperature(node) : state.brightness(site);
  }
}
