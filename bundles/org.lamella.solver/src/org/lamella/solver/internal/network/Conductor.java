package org.lamella.solver.internal.network;

import org.lamella.solver.Coefficient;
import org.lamella.solver.GasFill;
import org.lamella.solver.Geometry;
import org.lamella.solver.internal.gas.AirFilm;
import org.lamella.solver.internal.gas.Buoyancy;
import org.lamella.solver.internal.linear.LinkMatrix;

/**
 * Conduction between two nodes, by the mean conductivity between their temperatures (Kirchhoff's
 * transform), which is exact however large the difference. Per area of the inner wall.
 */
public final class Conductor {
  /** The conductance of layers that touch, in W/(m² K): a nanometre of diamond. */
  static final double CONTACT = 1e12;

  /** The area over the length, in 1/m, of a layer with no thickness: finite, for its gas. */
  private static final double THINNEST = 1e20;

  /** A derivative is at least this share of the conductance, so that no pivot changes sign. */
  private static final double LEAST_SLOPE = 1e-6;

  /** A curve that touches 0 must not cut the network while the temperatures are still moving. */
  private static final double LEAST_CONDUCTIVITY = 1e-14;

  /** Where the gas's conductivity is less of the resistance than this, its slope is left out. */
  private static final double HIGH_VACUUM = 1e-3;

  /** The relative change of temperature by which a correlation is differenced. */
  private static final double NUDGE = 1e-6;

  private final int inner;
  private final int outer;
  private final Conduction law;

  /** Area over length, in 1/m. */
  private final double shape;

  /** The spacer's conductance over its temperature factor. */
  private final double spacer;

  /** The conductance of free molecules or, with no gas, of convection. */
  private final double film;

  /** In m. */
  private final double width;

  /** The outside air, whose coefficient multiplies {@link #film}; otherwise null. */
  private AirFilm air;

  /** The area of the inner face over that of the outer. */
  private final double areaRatio;

  private double difference;
  private double solid;
  private double gas;
  private double byInner;
  private double byOuter;

  private Conductor(
      int inner,
      int outer,
      Conduction law,
      double shape,
      double spacer,
      double film,
      double width,
      double areaRatio) {
    this.areaRatio = areaRatio;
    this.width = width;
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
    double areaRatio = 1;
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
    return new Conductor(
        inner, outer, law, Math.min(shape, THINNEST), spacer, film, width, areaRatio);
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
  static Conductor film(int inner, int outer, double conductance) {
    return new Conductor(inner, outer, Conduction.NONE, 0, 0, conductance, 0, 1);
  }

  /** Convection to the outside air, from a surface of so many times the inner wall's area. */
  static Conductor toAir(int surface, int ambient, AirFilm air, double area) {
    Conductor conductor = film(surface, ambient, area);
    conductor.air = air;
    return conductor;
  }

  /**
   * Works out its heat flow and the derivatives, which if frozen leave out how its conductance
   * changes. With one band, it adds them to the balance.
   */
  void addTo(State state, boolean frozen) {
    double a = state.temperature(inner);
    double b = state.temperature(outer);
    difference = state.offset(outer) - state.offset(inner);
    if (law.correlation() == null) {
      addSolid(a, b);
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
      addGas(a, b);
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

  /** The inward heat flow after the last Newton step, which keeps the digits of a stiff link. */
  public double flow(double[] change) {
    return (solid + gas) * difference + gain(change);
  }

  /**
   * How much more it conducts than its derivative says, when a node goes between two temperatures.
   */
  public double surplus(double from, double to) {
    return shape * (law.solid().mean(from, to) - law.solid().at(from)) * (to - from);
  }

  /** Whether its solid's conductivity changes with temperature. */
  public boolean hasCurve() {
    return !law.solid().isConstant();
  }

  /** The part of the flow that the gas carries. */
  public double gasShare() {
    return gas > 0 ? gas / (solid + gas) : 0;
  }

  private void addSolid(double a, double b) {
    Coefficient conductivity = law.solid();
    if (conductivity.isConstant()) {
      solid = conductivity.min() * shape;
      byInner = solid;
      byOuter = solid;
    } else {
      double floor = LEAST_CONDUCTIVITY * conductivity.max();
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

  /** 1/h = 1/h_free + w/(Nu k), with the mean heat capacity between the surfaces in h_free. */
  private void addGas(double a, double b) {
    Coefficient table = law.dilute();
    Coefficient carried = law.carried();
    double share = carried == null ? 1 : carried.mean(a, b);
    Coefficient alpha = law.gas().faceAccommodation();
    double ofFaces = alpha.isConstant() ? film : filmBetween(alpha.at(a), alpha.at(b));
    double free = ofFaces * share;
    double mean = table.mean(a, b);
    double nusselt =
        law.circulates()
            ? Buoyancy.nusselt(Buoyancy.rayleigh(law.gas(), (a + b) / 2, difference, width))
            : 1;
    double path = nusselt * shape;
    double part = free / (free + mean * path);
    gas = part * mean * path;
    double gain = part * part * path;
    boolean counts = part > HIGH_VACUUM;
    byInner += gas + (counts ? gain * (table.at(a) - mean) : 0);
    byOuter += gas + (counts ? gain * (table.at(b) - mean) : 0);
    if (carried != null) {
      double byShare = (1 - part) * (1 - part) * ofFaces;
      byInner += byShare * (carried.at(a) - share);
      byOuter += byShare * (carried.at(b) - share);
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

  /** Nu grows as the cube root of the difference, and of what the mean temperature sets. */
  private void addCirculation(double middle, double byLogNusselt) {
    double byMean = difference / 2 * Buoyancy.rayleighSlope(law.gas(), middle);
    byInner += byLogNusselt * (1 - byMean) / 3;
    byOuter += byLogNusselt * (1 + byMean) / 3;
  }

  /** The flow is h ΔT, and h depends on both ΔT and the mean temperature. */
  private void addAir(double middle) {
    gas = film * air.coefficient(middle, difference);
    double byDifference = (film * air.coefficient(middle, difference * (1 + NUDGE)) - gas) / NUDGE;
    double step = NUDGE * Math.max(middle, 1);
    double byMean = (film * air.coefficient(middle + step, difference) - gas) / step;
    byInner += gas + byDifference - byMean * difference / 2;
    byOuter += gas + byDifference + byMean * difference / 2;
  }

  private void addPores(double a, double b) {
    gas = shape * law.pores().mean(a, b);
    byInner += shape * law.pores().conductivity(a);
    byOuter += shape * law.pores().conductivity(b);
  }

  /** All its heat counts as solid here. A curved blanket counts by its mean area. */
  private void addCorrelation(double a, double b, double floor) {
    Correlation fitted = law.correlation();
    double area = width * shape;
    double step = NUDGE * (Math.max(a, b) + floor);
    double flux = fitted.heatFlux(a, b).total();
    byInner = area * (flux - fitted.heatFlux(a + step, b).total()) / step;
    byOuter = area * (fitted.heatFlux(a, b + step).total() - flux) / step;
    solid = Math.abs(difference) > step ? area * flux / difference : (byInner + byOuter) / 2;
  }
}
