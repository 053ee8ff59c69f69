package org.lamella.core.internal.catalogue;

import java.util.stream.IntStream;
import org.lamella.core.internal.ColdConductivity;
import org.lamella.model.Curve;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Part;
import org.lamella.model.Value;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Points;
import org.lamella.solver.Coefficient;

/** The values that a row needs in order to give the same result without its material. */
public final class InheritedValues {
  private InheritedValues() {}

  /**
   * The value to enter in the row itself. An entered conductivity is not continued below its lowest
   * point as a material's is, so the returned curve includes the points of that continuation.
   */
  public static Value asEntered(Part part, Property property, Effective effective) {
    if (property != Property.CONDUCTIVITY) {
      return effective.value();
    }
    return Kind.of(part)
        .flatMap(kind -> ColdConductivity.continuedCurve(kind, effective))
        .<Value>map(InheritedValues::conductivityCurve)
        .orElse(effective.value());
  }

  private static Curve conductivityCurve(Coefficient si) {
    Curve curve = LamellaFactory.eINSTANCE.createCurve();
    curve.setAxisUnit("K");
    curve.setUnit(Property.CONDUCTIVITY.dimension().baseUnit().symbol());
    curve.setPoints(
        new Points(
            IntStream.range(0, si.size()).mapToDouble(si::x).toArray(),
            IntStream.range(0, si.size()).mapToDouble(si::y).toArray()));
    return curve;
  }
}
