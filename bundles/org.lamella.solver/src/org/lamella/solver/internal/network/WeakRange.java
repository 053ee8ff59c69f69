package org.lamella.solver.internal.network;

import java.util.List;
import org.lamella.solver.Finding;
import org.lamella.solver.Geometry;
import org.lamella.solver.Medium;
import org.lamella.solver.Place;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;

/** Says where the two-flux model of a medium errs by more than about 1 %. */
final class WeakRange {
  private static final double THINNEST = 0.003;
  private static final double THICKEST = 8;

  /**
   * Below this part of the heat, or of the temperature drop, a medium's radiation does not matter.
   */
  private static final double MINOR = 0.12;

  private WeakRange() {}

  /** Media that touch count as one. */
  static void add(Problem problem, Refinement refinement, List<Finding> warnings) {
    List<Row> rows = refinement.state.grid.rows;
    for (int first = 0; first < rows.size(); first++) {
      int end = first;
      while (rows.get(end).slab != null) {
        end++;
      }
      if (end > first) {
        check(problem.geometry(), refinement, rows.subList(first, end), warnings);
        first = end;
      }
    }
  }

  private static void check(
      Geometry geometry, Refinement refinement, List<Row> media, List<Finding> warnings) {
    State state = refinement.state;
    Row first = media.get(0);
    Row last = media.get(media.size() - 1);
    double inner = temperature(refinement, first.innerNode, first.innerSite);
    double outer = temperature(refinement, last.outerNode, last.outerSite);
    if (!(Math.abs(outer - inner) > 0.3 * MINOR * (state.highest - state.reference))) {
      return;
    }
    double resistance = 0;
    for (Row row : media) {
      resistance += row.layer.thickness() / row.law.conductivity((inner + outer) / 2);
    }
    double index = ((Medium) first.layer).attenuation().refractiveIndex();
    double black = index * index * Planck.SIGMA * (inner + outer) * (inner * inner + outer * outer);
    double widening =
        1
            - geometry.areaRatio(first.position)
                / geometry.areaRatio(last.position + last.layer.thickness());
    int bands = state.balances.length;
    double[] share = new double[bands];
    state.grid.bands.fractions(
        0.25 * Math.min(inner, outer) + 0.75 * Math.max(inner, outer), new double[bands], share);
    double total = 1 / resistance;
    double weak = 0;
    double weakThickness = 0;
    for (int b = 0; b < bands; b++) {
      double thickness = 0;
      for (Row row : media) {
        thickness += row.slab.opticalThickness(state, b, true);
      }
      double conductance = share[b] * black / (1 + 0.75 * thickness);
      total += conductance;
      // A clear, curved medium lacks the resistance that a gap has between unequal faces.
      if (thickness < THICKEST && (thickness > THINNEST || widening > 0.03)) {
        weak += conductance;
        weakThickness += conductance * thickness;
      }
    }
    if (weak > MINOR * total) {
      warnings.add(
          Finding.warning(
              Place.ofRow(first.number),
              "The method chain may be off by several per cent here: the optical thickness is only "
                  + Words.number(weakThickness / weak)
                  + " and conduction is weak.",
              geometry.isPlane()
                  ? "Check the result with the method transport."
                  : "Compare chain with transport on a plane copy of the stack; make a clear layer a gap."));
    }
  }

  private static double temperature(Refinement refinement, int node, Site site) {
    State state = refinement.state;
    return refinement.newton.isDefined(node)
        ? state.temperature(node)
        : state.brightness(site.first(), site.streams());
  }
}
