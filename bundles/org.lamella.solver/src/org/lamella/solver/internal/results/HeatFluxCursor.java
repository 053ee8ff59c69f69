package org.lamella.solver.internal.results;

import org.lamella.solver.Ambient;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.Solid;
import org.lamella.solver.internal.iteration.Newton;
import org.lamella.solver.internal.network.ConductionLink;
import org.lamella.solver.internal.network.GridRow;
import org.lamella.solver.internal.network.NetworkGrid;
import org.lamella.solver.internal.network.NetworkState;
import org.lamella.solver.internal.refinement.ResultVector;

/**
 * Follows the heat flux outward row by row, and splits it into radiation, solid and gas conduction.
 */
final class HeatFluxCursor {
  private final Newton newton;
  private final NetworkState state;
  private final NetworkGrid grid;
  private final ResultVector extrapolated;
  private final ResultVector onFinestMesh;
  private final StoredHeat stored;

  /**
   * The inward heat flux at the current face in W/m²: extrapolated, and as found on the finest
   * mesh.
   */
  private double flux;

  private double meshFlux;

  /** Starts at the inner wall. */
  HeatFluxCursor(Newton newton, ResultVector extrapolated, ResultVector onFinestMesh) {
    this.newton = newton;
    this.extrapolated = extrapolated;
    this.onFinestMesh = onFinestMesh;
    state = newton.state();
    grid = state.grid();
    stored = new StoredHeat(newton);
    flux = extrapolated.heat(0);
    meshFlux = onFinestMesh.heat(0);
  }

  double flux() {
    return flux;
  }

  double storedBefore(int conductor) {
    return stored.before(conductor);
  }

  /** Moves on to the outer face of the row. */
  void pass(GridRow row) {
    int index = row.number() - 1;
    if (index > 0) {
      flux += extrapolated.heat(index);
      meshFlux += onFinestMesh.heat(index);
    }
    stored.pass(row);
  }

  /**
   * The split at the inner face of a wall, shield or ambient. For the inner wall, at its outer
   * face.
   */
  HeatSplit splitBeside(GridRow row) {
    int conductor = row.number() == 1 ? 0 : row.outer().conductor() - 1;
    GridRow beside =
        row.number() == 1
            ? grid.row(1)
            : row.outer().conductor() > row.inner().conductor() ? row : grid.row(row.number() - 2);
    if (beside.layer() instanceof Solid) {
      return new HeatSplit(0, flux, 0);
    } else if (beside.law().correlation() != null) {
      return splitCorrelated(beside);
    }
    HeatSplit heat = split(conductor);
    boolean contact = beside.ownsNode() && !(beside.layer() instanceof Ambient);
    return contact ? new HeatSplit(heat.radiation(), heat.gas(), 0) : heat;
  }

  /** The split at the conductor with this index. Radiation is the total minus the conduction. */
  HeatSplit split(int index) {
    ConductionLink conductor = grid.conductor(index);
    double conducted = newton.flow(conductor);
    double here = flux + stored.before(index);
    if (Math.abs(flux - meshFlux) < 0.1 * Math.abs(here)) {
      conducted *= here / (meshFlux + stored.before(index));
    }
    double radiated = here - conducted;
    double gas = conducted * conductor.gasShare();
    return new HeatSplit(
        Math.abs(radiated) < 1e-13 * Math.abs(here) ? 0 : radiated,
        conducted - gas + 0.0,
        gas + 0.0);
  }

  HeatSplit splitCorrelated(GridRow row) {
    HeatSplit plane =
        row.law()
            .correlation()
            .heatFlux(state.temperature(row.innerNode()), state.temperature(row.outerNode()));
    if (plane.total() == 0) {
      return new HeatSplit(flux, 0, 0);
    }
    double scale = flux / plane.total();
    return new HeatSplit(scale * plane.radiation(), scale * plane.solid(), scale * plane.gas());
  }

  static HeatSplit between(HeatSplit a, HeatSplit b) {
    return new HeatSplit(
        (a.radiation() + b.radiation()) / 2, (a.solid() + b.solid()) / 2, (a.gas() + b.gas()) / 2);
  }

  /** A weighted sum of heat splits. */
  static final class Sum {
    private double radiation;
    private double solid;
    private double gas;

    HeatSplit add(HeatSplit heat, double weight) {
      radiation += weight * heat.radiation();
      solid += weight * heat.solid();
      gas += weight * heat.gas();
      return heat;
    }

    HeatSplit split() {
      return new HeatSplit(radiation, solid, gas);
    }
  }
}
