package org.lamella.solver.internal.network;

import org.lamella.solver.Coefficient;
import org.lamella.solver.Geometry;

/**
 * Conduction between two nodes, by the mean conductivity between their temperatures (Kirchhoff's
 * transform), which is exact however large the difference. Per area of the inner wall.
 */
final class Conductor {
  /** The conductance of layers that touch, in W/(m² K): a nanometre of diamond. */
  static final double CONTACT = 1e12;

  private static final double GAUSS = 0.5 - 0.5 / Math.sqrt(3);

  final int inner;
  final int outer;
  private final Conduction law;

  /** Area over length, in 1/m. */
  private final double shape;

  /** The spacer's conductance over its temperature factor. */
  private final double spacer;

  /** The conductance of free molecules or, with no gas, of convection. */
  private final double film;

  private double difference;
  private double solid;
  private double gas;
  private double byInner;
  private double byOuter;

  private Conductor(
      int inner, int outer, Conduction law, double shape, double spacer, double film) {
    this.inner = inner;
    this.outer = outer;
    this.law = law;
    this.shape = shape;
    this.spacer = spacer;
    this.film = film;
  }

  /** A shell that starts at a position. */
  static Conductor across(
      int inner, int outer, Conduction law, Geometry geometry, double position, double width) {
    double length = geometry.planeThickness(position, width);
    double spacer = law.spacerFactor();
    double film = law.free();
    if (!geometry.isPlane()) {
      double area = geometry.areaRatio(position);
      spacer *= width > 0 ? width / length : area;
      if (law.gas() != null) {
        // Molecules bounce between unequal faces as radiation does, with α for the emissivity.
        double alpha = law.gas().accommodation().orElse(law.gas().gas().defaultAccommodation());
        film *=
            area * (2 - alpha) / (1 + (1 - alpha) * area / geometry.areaRatio(position + width));
      }
    }
    double shape =
        length > 0 ? 1 / length : law.solid().max() > 0 ? CONTACT / law.solid().max() : 1e20;
    return new Conductor(inner, outer, law, Math.min(shape, 1e20), spacer, film);
  }

  /** A fixed conductance, counted as gas. */
  static Conductor film(int inner, int outer, double conductance) {
    return new Conductor(inner, outer, Conduction.NONE, 0, 0, conductance);
  }

  /**
   * Adds its heat flow and, if frozen, leaves the change of its conductance out of the Jacobian.
   */
  void addTo(State state, boolean frozen) {
    double a = state.temperature(inner);
    double b = state.temperature(outer);
    difference = state.offset[outer] - state.offset[inner];
    addSolid(a, b);
    if (law.gas() == null) {
      gas = film;
      byInner += film;
      byOuter += film;
    } else if (law.poreSize() > 0) {
      addPores(a, b);
    } else {
      addGas(a, b);
    }
    double total = solid + gas;
    byInner = frozen ? total : Math.max(byInner, 1e-6 * total);
    byOuter = frozen ? total : Math.max(byOuter, 1e-6 * total);
    Balance balance = state.balances[0];
    balance.heat[inner] += total * difference;
    balance.heat[outer] -= total * difference;
    balance.matrix.addPair(inner, outer, byOuter, byInner);
    state.conductive[inner] += byInner;
    state.conductive[outer] += byOuter;
  }

  /** The inward heat flow after the last Newton step, which keeps the digits of a stiff link. */
  double flow(double[] change) {
    return (solid + gas) * difference + (byOuter * change[outer] - byInner * change[inner]);
  }

  /** The part of the flow that the gas carries. */
  double gasShare() {
    return gas > 0 ? gas / (solid + gas) : 0;
  }

  private void addSolid(double a, double b) {
    Coefficient conductivity = law.solid();
    if (conductivity.isConstant()) {
      solid = conductivity.min() * shape;
      byInner = solid;
      byOuter = solid;
    } else {
      // A curve that touches 0 must not cut the network while the temperatures are still moving.
      double floor = 1e-14 * conductivity.max();
      solid = (conductivity.mean(a, b) + floor) * shape;
      byInner = (conductivity.at(a) + floor) * shape;
      byOuter = (conductivity.at(b) + floor) * shape;
    }
    if (spacer > 0) {
      double middle = Math.max((a + b) / 2, 1e-12);
      double value = spacer * law.spacer().temperatureFactor(middle);
      double rise = spacer * law.spacer().temperatureSlope(middle) * difference / 2;
      solid += value;
      byInner += value - rise;
      byOuter += value + rise;
    }
  }

  /** 1/h = 1/h_free + w/k. */
  private void addGas(double a, double b) {
    Coefficient table = law.gas().gas().conductivity();
    double mean = table.mean(a, b);
    double part = film / (film + mean * shape);
    gas = part * mean * shape;
    double gain = part * part * shape;
    // In high vacuum the gas's conductivity hardly counts, and the two look-ups would be wasted.
    boolean counts = part > 1e-5;
    byInner += gas + (counts ? gain * (table.at(a) - mean) : 0);
    byOuter += gas + (counts ? gain * (table.at(b) - mean) : 0);
  }

  /** The mean over the temperatures by the two-point Gauss rule. */
  private void addPores(double a, double b) {
    double near = a + GAUSS * (b - a);
    double far = b - GAUSS * (b - a);
    double atNear = law.poreConductivity(near);
    double atFar = law.poreConductivity(far);
    double nearRise = law.poreSlope(near, atNear) * difference * shape / 2;
    double farRise = law.poreSlope(far, atFar) * difference * shape / 2;
    gas = (atNear + atFar) / 2 * shape;
    byInner += gas - (1 - GAUSS) * nearRise - GAUSS * farRise;
    byOuter += gas + GAUSS * nearRise + (1 - GAUSS) * farRise;
  }
}
