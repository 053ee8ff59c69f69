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
   * Works out its heat flow and the derivatives, which if frozen leave out how its conductance
   * changes. With one band, it adds them to the balance.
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
    if (state.balances.length == 1) {
      Balance balance = state.balances[0];
      balance.heat[inner] += total * difference;
      balance.heat[outer] -= total * difference;
      addTo(balance.matrix, inner, outer);
    }
    state.conductive[inner] += byInner;
    state.conductive[outer] += byOuter;
  }

  /** Adds its derivatives to a matrix in which its nodes have the given places. */
  void addTo(LinkMatrix matrix, int innerPlace, int outerPlace) {
    matrix.addPair(innerPlace, outerPlace, byOuter, byInner);
  }

  /** How its inward heat flow changes with the given changes of temperature. */
  double gain(double[] change) {
    return byOuter * change[outer] - byInner * change[inner];
  }

  /** The inward heat flow after the last Newton step, which keeps the digits of a stiff link. */
  double flow(double[] change) {
    return (solid + gas) * difference + gain(change);
  }

  /**
   * How much more it conducts than its derivative says, when a node goes between two temperatures.
   */
  double surplus(double from, double to) {
    return shape * (law.solid().mean(from, to) - law.solid().at(from)) * (to - from);
  }

  boolean hasCurve() {
    return !law.solid().isConstant();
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
    boolean counts = part > 1e-3;
    byInner += gas + (counts ? gain * (table.at(a) - mean) : 0);
    byOuter += gas + (counts ? gain * (table.at(b) - mean) : 0);
  }

  /**
   * The mean over the temperatures, by the two-point Gauss rule in √T, in which the free molecules'
   * part is smooth. The gas's table has kinks, so it is shifted to its exact mean.
   */
  private void addPores(double a, double b) {
    Coefficient table = law.gas().gas().conductivity();
    double from = Math.sqrt(a);
    double to = Math.sqrt(b);
    double near = from + GAUSS * (to - from);
    double far = to - GAUSS * (to - from);
    double weight = near + far > 0 ? near / (near + far) : 0.5;
    double atNear = table.at(near * near);
    double atFar = table.at(far * far);
    double shift = table.mean(a, b) - weight * atNear - (1 - weight) * atFar;
    gas =
        shape
            * (weight * law.inPores(near, atNear + shift)
                + (1 - weight) * law.inPores(far, atFar + shift));
    byInner += shape * law.inPores(from, table.at(a));
    byOuter += shape * law.inPores(to, table.at(b));
  }
}
