package org.lamella.solver.internal.results;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Coefficient;
import org.lamella.solver.FaceResult;
import org.lamella.solver.Geometry;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Medium;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.Solution;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.MediumRadiator;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.refinement.ResultVector;

/** Builds the results of a medium: its temperature profile and the boundary layers at its faces. */
final class MediumRows {
  private final Geometry geometry;
  private final NetworkGrid grid;
  private final ResultVector extrapolated;
  private final Temperatures temperatures;
  private final MeanProperties means;
  private final HeatFluxCursor walk;
  private final Solution.Builder solution;

  MediumRows(
      Geometry geometry,
      NetworkGrid grid,
      ResultVector extrapolated,
      Temperatures temperatures,
      MeanProperties means,
      HeatFluxCursor walk,
      Solution.Builder solution) {
    this.geometry = geometry;
    this.grid = grid;
    this.extrapolated = extrapolated;
    this.temperatures = temperatures;
    this.means = means;
    this.walk = walk;
    this.solution = solution;
  }

  HeatSplit addMedium(GridRow row, LayerResult.Builder result) {
    MediumRadiator slab = row.slab();
    int last = slab.pointCount() - 1;
    HeatFluxCursor.Sum sum = new HeatFluxCursor.Sum();
    List<ProfilePoint> points = new ArrayList<>();
    HeatSplit before = null;
    for (int j = 0; j <= last; j++) {
      HeatSplit after = before;
      if (j < last) {
        double share =
            (slab.position(j + 1) - slab.position(j)) / (slab.position(last) - slab.position(0));
        after =
            sum.add(
                walk.split(row.inner().conductor() + j), Double.isNaN(share) ? 1.0 / last : share);
      }
      // With no conduction, the medium does not have the temperature of what it touches.
      int node = slab.node(row.law().conducts() ? j : Math.max(1, Math.min(last - 1, j)));
      HeatSplit heat = j == 0 ? after : HeatFluxCursor.between(before, after);
      points.add(
          new ProfilePoint(
              slab.position(j),
              row.number(),
              temperatures.at(node),
              temperatures.brightness(slab.site(j)),
              heat));
      solution.add(points.get(j));
      before = after;
    }
    double middle = temperatures.ofOffset(extrapolated.middle(row.number() - 1));
    double brightness =
        Temperatures.meanBrightness(
            points.get(last / 2).brightnessTemperature(),
            points.get(last / 2 + 1).brightnessTemperature());
    result.temperatures(
        temperatures.face(row.innerNode(), row.inner().site()),
        middle,
        temperatures.face(row.outerNode(), row.outer().site()));
    result.brightnessTemperature(brightness);
    Medium medium = (Medium) row.layer();
    result.penetrationDepth(
        1
            / means
                .attenuation(medium.attenuation(), Double.isNaN(middle) ? brightness : middle)
                .transport());
    result.faces(face(row, points.get(0), true), face(row, points.get(last), false));
    return sum.split();
  }

  private FaceResult face(GridRow row, ProfilePoint point, boolean inner) {
    Coefficient emissivity = grid.row(inner ? row.number() - 2 : row.number()).emissivity(inner);
    double temperature =
        inner
            ? temperatures.face(row.innerNode(), row.inner().site())
            : temperatures.face(row.outerNode(), row.outer().site());
    RelaxationLayer layer = new RelaxationLayer(row, means, temperature);
    double atFace = inner ? walk.flux() : walk.flux() + extrapolated.heat(row.number() - 1);
    double local = atFace / geometry.areaRatio(point.position());
    return emissivity == null
        ? layer.openFace(point.brightnessTemperature() - temperature, local)
        : layer.coveredFace(means.surface(emissivity, temperature), local);
  }
}
