package org.lamella.model.property;

import org.lamella.model.Curve;
import org.lamella.model.LamellaFactory;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Creates and checks curves. In an error, the row of the place is the number of the faulty point,
 * counted from 1.
 */
public final class Curves {
  private static final Unit NO_CONVERSION = new Unit("", 1, 0);

  private Curves() {}

  /**
   * A checked curve for the property, from points in rising or falling order.
   *
   * @throws InputException as {@link #inSi} does
   */
  public static Curve create(Property property, String axisUnit, String unit, Points points) {
    Curve curve = LamellaFactory.eINSTANCE.createCurve();
    curve.setAxisUnit(axisUnit.strip());
    curve.setUnit(unit.isBlank() ? null : unit.strip());
    curve.setPoints(points);
    // The conversion is only a check: the curve keeps the units in which it was entered.
    inSi(property, curve);
    curve.setPoints(ascending(points, NO_CONVERSION, NO_CONVERSION));
    return curve;
  }

  /**
   * The points of a curve in SI and in rising order.
   *
   * @throws InputException if a unit, the order or a value is wrong, or the property takes no such
   *     curve
   */
  public static Points inSi(Property property, Curve curve) {
    CurveAxis axis = CurveAxis.ofUnit(curve.getAxisUnit());
    if (!property.allowsCurve()) {
      throw failure(0, "The " + property.key() + " cannot be a curve.", "Give one value.");
    }
    if (property.form() == Property.Form.THERMAL && axis != CurveAxis.TEMPERATURE) {
      throw failure(0, "The " + property.key() + " can only be a curve against temperature.", "");
    }
    Points points = curve.getPoints();
    if (points == null || points.size() == 0) {
      throw failure(0, "The curve has no points.", "");
    }
    Unit xUnit = Unit.parse(curve.getAxisUnit(), axis.dimension());
    Unit yUnit = Unit.parse(curve.getUnit() == null ? "" : curve.getUnit(), property.dimension());
    for (int i = 0; i < points.size(); i++) {
      checkAbscissa(points, i, axis, xUnit);
      try {
        Values.requireAllowed(property, yUnit.toSi(points.y(i)), yUnit);
      } catch (InputException e) {
        throw e.at(Place.ofRow(i + 1));
      }
    }
    return ascending(points, xUnit, yUnit);
  }

  private static void checkAbscissa(Points points, int i, CurveAxis axis, Unit unit) {
    double x = points.x(i);
    double si = unit.toSi(x);
    // A frequency is checked in GHz, because in Hz ultraviolet light exceeds the upper limit.
    if (!Limits.NOT_NEGATIVE.contains(si / (axis == CurveAxis.FREQUENCY ? 1e9 : 1))) {
      throw failure(i + 1, "A " + axis.key() + " of " + unit.brief(si, 10) + " is impossible.", "");
    }
    if (i > 0 && (isDescending(points) ? x > points.x(i - 1) : x < points.x(i - 1))) {
      throw failure(
          i + 1,
          "The " + axis.key() + " " + Numbers.exact(x) + " is out of order.",
          "Sort the curve by its first column.");
    }
    if (i > 1 && x == points.x(i - 2)) {
      throw failure(
          i + 1,
          "The " + axis.key() + " " + Numbers.exact(x) + " appears three times.",
          "Use at most two points at the same value, which make a step.");
    }
  }

  private static boolean isDescending(Points points) {
    return points.x(0) > points.x(points.size() - 1);
  }

  /** The points in rising order of x, converted from the given units to SI. */
  private static Points ascending(Points points, Unit xUnit, Unit yUnit) {
    int size = points.size();
    boolean isDescending = isDescending(points);
    double[] xs = new double[size];
    double[] ys = new double[size];
    for (int i = 0; i < size; i++) {
      int from = isDescending ? size - 1 - i : i;
      xs[i] = xUnit.toSi(points.x(from));
      ys[i] = yUnit.toSi(points.y(from));
    }
    return new Points(xs, ys);
  }

  private static InputException failure(int point, String cause, String remedy) {
    return new InputException(Place.ofRow(point), cause, remedy);
  }
}
