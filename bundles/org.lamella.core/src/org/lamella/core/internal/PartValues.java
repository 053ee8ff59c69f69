package org.lamella.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Basis;
import org.lamella.model.Blanket;
import org.lamella.model.Curve;
import org.lamella.model.GasFilled;
import org.lamella.model.GasKind;
import org.lamella.model.Quantity;
import org.lamella.model.Range;
import org.lamella.model.SpacerKind;
import org.lamella.model.Value;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Limits;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Ranges;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Points;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Gas;
import org.lamella.solver.Place;
import org.lamella.solver.Spacer;

/**
 * The values that count for one valid layer, load or vessel, in SI and free of EMF. Never changed.
 *
 * @param kind null for the vessel
 * @param values by the ordinal of the property; null where there is none
 * @param gas null for none
 * @param spacer null for none
 */
public record PartValues(
    Kind kind,
    Place place,
    Coefficient[] values,
    Gas gas,
    Spacer spacer,
    List<Validity> validities,
    List<Property> estimates) {
  private static final double SPEED_OF_LIGHT = 299_792_458;
  private static final int PROPERTIES = Property.values().length;

  /** The range in which one value holds, with its wording. */
  public record Validity(Property property, Dimension of, Limits limits, String text) {}

  /** Reads a part that has passed validation. */
  public static PartValues of(EObject part, Place place) {
    Coefficient[] values = new Coefficient[PROPERTIES];
    List<Validity> validities = new ArrayList<>();
    List<Property> estimates = new ArrayList<>();
    for (Property property : Parts.properties(part)) {
      Effective effective = Effective.of(part, property).orElse(null);
      if (effective == null) {
        continue;
      }
      Value value = effective.value();
      values[property.ordinal()] = coefficient(property, value);
      for (Range range : value.getRanges()) {
        validities.add(
            new Validity(property, Ranges.dimension(range), Ranges.of(range), Ranges.text(range)));
      }
      if (value.getBasis() == Basis.ESTIMATE) {
        estimates.add(property);
      }
    }
    GasKind gas = part instanceof GasFilled filled ? filled.getGas() : GasKind.NONE;
    SpacerKind spacer = part instanceof Blanket blanket ? blanket.getSpacer() : SpacerKind.NONE;
    return new PartValues(
        Kind.of(part).orElse(null),
        place,
        values,
        gas == GasKind.NONE ? null : Gas.valueOf(gas.name()),
        spacer == SpacerKind.NONE ? null : Spacer.valueOf(spacer.name()),
        List.copyOf(validities),
        List.copyOf(estimates));
  }

  private static Coefficient coefficient(Property property, Value value) {
    if (!(value instanceof Curve curve)) {
      return Coefficient.constant(Values.si(property, (Quantity) value));
    }
    CurveAxis axis = CurveAxis.ofUnit(curve.getAxisUnit());
    Points points = Curves.inSi(property, curve);
    double[] xs = new double[points.size()];
    double[] ys = new double[points.size()];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = axis == CurveAxis.FREQUENCY ? points.x(i) / SPEED_OF_LIGHT : points.x(i);
      ys[i] = points.y(i);
    }
    return Coefficient.curve(
        switch (axis) {
          case TEMPERATURE -> Axis.TEMPERATURE;
          case WAVELENGTH -> Axis.WAVELENGTH;
          case WAVENUMBER, FREQUENCY -> Axis.WAVENUMBER;
        },
        xs,
        ys);
  }

  /** Whether there is a value for the property. */
  public boolean has(Property property) {
    return values[property.ordinal()] != null;
  }

  /** The constant or curve; null if there is none. */
  public Coefficient get(Property property) {
    return values[property.ordinal()];
  }

  /** The constant; NaN for a curve or for none. */
  public double number(Property property) {
    Coefficient value = get(property);
    return value != null && value.isConstant() ? value.min() : Double.NaN;
  }

  /** A copy with one constant changed. */
  public PartValues with(Property property, double si) {
    Coefficient[] changed = values.clone();
    changed[property.ordinal()] = Coefficient.constant(si);
    return new PartValues(kind, place, changed, gas, spacer, validities, estimates);
  }
}
