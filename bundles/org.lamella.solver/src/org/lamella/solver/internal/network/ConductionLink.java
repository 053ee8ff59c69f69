package org.lamella.solver.internal.network;

import org.lamella.solver.Coefficient;
import org.lamella.solver.GasFill;
import org.lamella.solver.Geometry;
import org.lamella.solver.internal.gas.AirFilm;
import org.lamella.solver.internal.gas.Buoyancy;
import org.lamella.solver.internal.linear.LinkMatrix;

/**
 * Conduction between two neighbouring nodes: q = S ∫k dT + (h_spacer + h_gas) ΔT, in W per m² of
 * the inner wall. S is the area ratio divided by the length, in 1/m. The conductivity integral is
 * exact for any temperature difference.
 */
public final class ConductionLink {
  /**
   * The contact conductance of layers that touch, in W/(m² K). It is large enough to be perfect.
   */
  static final double CONTACT = 1e12;

  /** The S of a layer with no thickness, in 1/m. It must be finite for the gas conduction. */
  private static final double THINNEST = 1e20;

  /** A derivative is at least this share of the conductance, so that no pivot changes sign. */
  private static final double LEAST_SLOPE = 1e-6;

  /**
   * This fraction of the largest conductivity is added, so that a curve that touches 0 cannot split
   * the network.
   */
  private static final double LEAST_CONDUCTIVITY = 1e-14;

  /**
   * If continuum conduction makes up less of the gas's resistance than this, its slope is ignored.
   */
  private static final double HIGH_VACUUM = 1e-3;

  /** The relative temperature step for the numerical derivative of an empirical equation. */
  private static final double DERIVATIVE_STEP = 1e-6;

  private final int inner;
  private final int outer;
  private Conduction law = Conduction.NONE;

  /** S, the area ratio divided by the length, in 1/m. */
  private double shapeFactor;

  /** The spacer's conductance divided by its temperature factor. */
  private double spacer;

  /** The conductance of free molecules or, with no gas, of convection. */
  private double film;

  /** The distance between the nodes, in m. */
  private double width;

  /** The outside air, whose coefficient multiplies {@link #film}; otherwise null. */
  private AirFilm air;

  /** The area of the inner face over that of the outer. */
  private double areaRatio = 1;

  private double difference;
  private double solid;
  private double gas;
  private double byInner;
  private double byOuter;

  private ConductionLink(int inner, int outer) {
    this.inner = inner;
    this.outer = outer;
  }

  /**
   * Conduction across a shell of the given width whose inner face is at the given position, in m.
   */
  static ConductionLink across(
      int inner, int outer, Conduction law, Geometry geometry, double position, double width) {
    ConductionLink conductor = new ConductionLink(inner, outer);
    conductor.span(law, geometry, position, width);
    return conductor;
  }

  /** Gives it the law and the shell of {@link #across}. */
  void span(Conduction newLaw, Geometry geometry, double position, double newWidth) {
    law = newLaw;
    width = newWidth;
    double length = geometry.planeThickness(position, width);
    spacer = law.spacerFactor();
    film = law.free();
    areaRatio = 1;
    if (!geometry.isPlane()) {
      double area = geometry.areaRatio(position);
      spacer *= width > 0 ? width / length : area;
      if (law.gas() != null) {
        areaRatio = area / geometry.areaRatio(position + width);
        double alpha = warmAccommodation(law);
        film *= area * exchange(alpha, alpha, areaRatio) / exchange(alpha, alpha, 1);
      }
    }
    double shape =
        length > 0 ? 1 / length : law.solid().max() > 0 ? CONTACT / law.solid().max() : THINNEST;
    shapeFactor = Math.min(shape, THINNEST);
  }

  private static double warmAccommodation(Conduction law) {
    return law.gas().faceAccommodation().at(GasFill.GAUGE_TEMPERATURE);
  }

  /**
   * Molecules bounce between two faces as radiation does, with α for the emissivity: 1/(1/α₁ +
   * (S₁/S₂)(1/α₂ − 1)).
   */
  private static double exchange(double innerAlpha, double outerAlpha, double areaRatio) {
    return 1 / (1 / innerAlpha + areaRatio * (1 / outerAlpha - 1));
  }

  /** A fixed conductance, counted as gas. */
  static ConductionLink film(int inner, int outer, double conductance) {
    ConductionLink conductor = new ConductionLink(inner, outer);
    conductor.film = conductance;
    return conductor;
  }

  /** Convection to the outside air, from a surface of so many times the inner wall's area. */
  static ConductionLink toAir(int surface, int ambient, AirFilm air, double area) {
    ConductionLink conductor = film(surface, ambient, area);
    conductor.air = air;
    return conductor;
  }

  /**
   * Calculates the heat flow and its derivatives. If {@code frozen}, the derivatives leave out how
   * the conductance changes with temperature. With a single band, they are added to the balance.
   */
  void addTo(NetworkState state, boolean frozen) {
    double a = state.temperature(inner);
    double b = state.temperature(outer);
    difference = state.offset(outer) - state.offset(inner);
    if (law.correlation() == null) {
      addSolid(a, b, state.softening());
    } else {
      addCorrelation(a, b, state.floor());
    }
    if (air != null) {
      addAir((a + b) / 2);
    } else if (law.gas() == null) {
      gas = film;
      byInner += film;
      byOuter += film;
    } else if (law.pores() != null) {
      addPores(a, b);
    } else {
      addGas(a, b, state.gasConductivity, state.gasCarried);
    }
    double total = solid + gas;
    byInner = frozen ? total : Math.max(byInner, LEAST_SLOPE * total);
    byOuter = frozen ? total : Math.max(byOuter, LEAST_SLOPE * total);
    if (state.bandCount() == 1) {
      state.balance(0).addFlow(inner, outer, total * difference, byOuter, byInner);
    }
    state.addConductive(inner, byInner);
    state.addConductive(outer, byOuter);
  }

  /** The unknown of its inner node. */
  public int inner() {
    return inner;
  }

  /** The unknown of its outer node. */
  public int outer() {
    return outer;
  }

  /** The distance between its nodes, in m. */
  public double width() {
    return width;
  }

  /** Adds its derivatives to a matrix in which its nodes have the given places. */
  public void addTo(LinkMatrix matrix, int innerPlace, int outerPlace) {
    matrix.addPair(innerPlace, outerPlace, byOuter, byInner);
  }

  /** How its inward heat flow changes with the given changes of temperature. */
  public double gain(double[] change) {
    return byOuter * change[outer] - byInner * change[inner];
  }

  /**
   * The inward heat flow after the last Newton step. Linearising it keeps the digits of a stiff
   * link.
   */
  public double flow(double[] change) {
    return (solid + gas) * difference + gain(change);
  }

  /**
   * The nonlinear part of the change in the heat flow, in W/m², when one node goes from one
   * temperature to another: S (∫k dT − k(from) ΔT).
   */
  public double nonlinearPart(double from, double to) {
    return shapeFactor * (law.solid().mean(from, to) - law.solid().at(from)) * (to - from);
  }

  /** Whether its solid's conductivity changes with temperature. */
  public boolean hasCurve() {
    return !law.solid().isConstant();
  }

  /** The part of the flow that the gas carries. */
  public double gasShare() {
    return gas > 0 ? gas / (solid + gas) : 0;
  }

  private void addSolid(double a, double b, double softening) {
    Coefficient conductivity = law.solid();
    if (conductivity.isConstant()) {
      solid = conductivity.min() * shapeFactor;
      byInner = solid;
      byOuter = solid;
    } else {
      double floor = (LEAST_CONDUCTIVITY + softening) * conductivity.max();
      solid = (conductivity.mean(a, b) + floor) * shapeFactor;
      byInner = (conductivity.at(a) + floor) * shapeFactor;
      byOuter = (conductivity.at(b) + floor) * shapeFactor;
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

  /**
   * Adds the gas conductance h in W/(m² K), from 1/h = 1/h_free + w/(Nu k). Here h_free is the
   * free-molecular conductance, w the width in m, k the continuum conductivity and Nu the Nusselt
   * number. Both h_free and k are averaged between the two temperatures.
   */
  private void addGas(double a, double b, CurveWalk table, CurveWalk shares) {
    Coefficient carried = law.carried();
    double share = carried == null ? 1 : shares.mean(carried, a, b);
    Coefficient alpha = law.gas().faceAccommodation();
    double ofFaces = alpha.isConstant() ? film : filmBetween(alpha.at(a), alpha.at(b));
    double free = ofFaces * share;
    double mean = table.mean(law.dilute(), a, b);
    double nusselt =
        law.circulates()
            ? Buoyancy.nusselt(Buoyancy.rayleigh(law.gas(), (a + b) / 2, difference, width))
            : 1;
    double path = nusselt * shapeFactor;
    double part = free / (free + mean * path);
    gas = part * mean * path;
    double gain = part * part * path;
    boolean counts = part > HIGH_VACUUM;
    byInner += gas + (counts ? gain * (table.atStart() - mean) : 0);
    byOuter += gas + (counts ? gain * (table.atEnd() - mean) : 0);
    if (carried != null) {
      double byShare = (1 - part) * (1 - part) * ofFaces;
      byInner += byShare * (shares.atStart() - share);
      byOuter += byShare * (shares.atEnd() - share);
    }
    if (!alpha.isConstant()) {
      addAccommodation(a, b, gas * (1 - part) * difference);
    }
    if (nusselt > 1) {
      addCirculation((a + b) / 2, gain * mean);
    }
  }

  /** The conductance of free molecules between faces with these accommodation coefficients. */
  private double filmBetween(double innerAlpha, double outerAlpha) {
    double warm = warmAccommodation(law);
    return film * exchange(innerAlpha, outerAlpha, areaRatio) / exchange(warm, warm, areaRatio);
  }

  /** Adds the derivatives that come from each face's α following its temperature. */
  private void addAccommodation(double a, double b, double flowByLogFree) {
    Coefficient alpha = law.gas().faceAccommodation();
    double atInner = alpha.at(a);
    double atOuter = alpha.at(b);
    double weight = flowByLogFree * exchange(atInner, atOuter, areaRatio);
    byInner -= weight * alpha.slopeAt(a) / (atInner * atInner);
    byOuter += weight * areaRatio * alpha.slopeAt(b) / (atOuter * atOuter);
  }

  /**
   * Adds the derivatives due to convection. Nu is proportional to Ra^⅓, and Ra depends on both the
   * temperature difference and the mean temperature.
   */
  private void addCirculation(double middle, double byLogNusselt) {
    double byMean = difference / 2 * Buoyancy.rayleighSlope(law.gas(), middle);
    byInner += byLogNusselt * (1 - byMean) / 3;
    byOuter += byLogNusselt * (1 + byMean) / 3;
  }

  /** The flow is h ΔT, and h depends on both ΔT and the mean temperature. */
  private void addAir(double middle) {
    gas = film * air.coefficient(middle, difference);
    double byDifference =
        (film * air.coefficient(middle, difference * (1 + DERIVATIVE_STEP)) - gas)
            / DERIVATIVE_STEP;
    double step = DERIVATIVE_STEP * Math.max(middle, 1);
    double byMean = (film * air.coefficient(middle + step, difference) - gas) / step;
    byInner += gas + byDifference - byMean * difference / 2;
    byOuter += gas + byDifference + byMean * difference / 2;
  }

  private void addPores(double a, double b) {
    gas = shapeFactor * law.pores().mean(a, b);
    byInner += shapeFactor * law.pores().conductivity(a);
    byOuter += shapeFactor * law.pores().conductivity(b);
  }

  /**
   * An empirical blanket equation. Its heat counts as solid conduction, on the blanket's mean area.
   */
  private void addCorrelation(double a, double b, double floor) {
    Correlation fitted = law.correlation();
    double area = width * shapeFactor;
    double step = DERIVATIVE_STEP * (Math.max(a, b) + floor);
    double flux = fitted.heatFlux(a, b).total();
    byInner = area * (flux - fitted.heatFlux(a + step, b).total()) / step;
    byOuter = area * (fitted.heatFlux(a, b + step).total() - flux) / step;
    solid = Math.abs(difference) > step ? area * flux / difference : (byInner + byOuter) / 2;
  }
}
