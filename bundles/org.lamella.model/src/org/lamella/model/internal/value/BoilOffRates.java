package org.lamella.model.internal.value;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Design;
import org.lamella.model.Quantity;
import org.lamella.model.ShapeKind;
import org.lamella.model.Vessel;
import org.lamella.model.Wall;
import org.lamella.model.internal.vessel.Sizes;
import org.lamella.model.property.Cryogen;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Converts a load that is given as a boil-off, in %/day, L/day or kg/day, to a power. */
public final class BoilOffRates {
  private static final List<Dimension> RATES =
      List.of(Dimension.LOSS_RATE, Dimension.VOLUME_FLOW, Dimension.MASS_FLOW);

  private BoilOffRates() {}

  /** Whether the text, or failing that the heading's unit, is in a unit of boil-off. */
  public static boolean isRate(String text, String headingUnit) {
    return dimension(text, headingUnit) != null;
  }

  private static Dimension dimension(String text, String headingUnit) {
    for (Dimension rate : RATES) {
      try {
        Measure.parse(text, rate, headingUnit, DecimalMark.POINT);
        return rate;
      } catch (InputException anotherUnit) {
        continue;
      }
    }
    return null;
  }

  /**
   * The power that evaporates the liquid of the load's design at this rate, with the rate as its
   * source. It is the mass rate times the latent heat at the tank pressure.
   *
   * @throws InputException if the design has no cryogen, or lacks the volume for a percentage
   */
  public static Quantity power(EObject load, String text, String headingUnit, DecimalMark clue) {
    Dimension dimension = dimension(text, headingUnit);
    Measure rate = Measure.parse(text, dimension, headingUnit, clue);
    if (rate.si() < 0) {
      throw new InputException(Place.NOWHERE, "A boil-off cannot be negative.", "");
    }
    if (!(load.eContainer() instanceof Design design)
        || !Parts.isSet(
            design.getVessel() == null ? design : design.getVessel(), Property.CRYOGEN)) {
      throw new InputException(
          Place.NOWHERE,
          Numbers.quoted(rate.text()) + " is a boil-off, but the vessel has no cryogen.",
          "Give the first row a cryogen, or give the load in W.");
    }
    Cryogen liquid = Cryogen.in(design.getVessel()).orElseThrow();
    double massRate = rate.si();
    if (dimension != Dimension.MASS_FLOW) {
      massRate *=
          liquid.liquidDensity() * (dimension == Dimension.LOSS_RATE ? liquidVolume(design) : 1);
    }
    Quantity power = Values.quantity(Numbers.brief(massRate * liquid.latentHeat(), 9) + " W");
    power.setSource(
        "a boil-off of " + rate.text() + " of " + design.getVessel().getCryogen().getLiteral());
    return power;
  }

  /** The volume in m³ to which results refer a boil-off in per cent. */
  private static double liquidVolume(Design design) {
    Vessel vessel = design.getVessel();
    Sizes.Given given =
        property ->
            Parts.isSet(vessel, property)
                ? Values.si(property, (Quantity) vessel.eGet(Parts.feature(vessel, property)))
                : Double.NaN;
    double volume = given.given(Property.VOLUME);
    if (Double.isNaN(volume)) {
      double fill = Parts.isSet(vessel, Property.FILL) ? given.given(Property.FILL) : 1;
      volume = fill * capacity(design, given);
    }
    if (Double.isNaN(volume)) {
      throw new InputException(
          Place.NOWHERE,
          "A boil-off in per cent needs the volume of the liquid.",
          "Give the first row a volume, or give the boil-off in L/day or kg/day.");
    }
    return volume;
  }

  private static double capacity(Design design, Sizes.Given given) {
    Vessel vessel = design.getVessel();
    boolean endless =
        vessel.getShape() == ShapeKind.CYLINDER
            && !Parts.isSet(vessel, Property.LENGTH)
            && !Parts.isSet(vessel, Property.HEIGHT);
    if (endless || Parts.isSet(vessel, Property.CAPACITY)) {
      return given.given(Property.CAPACITY);
    }
    double wall =
        !design.getLayers().isEmpty()
                && design.getLayers().get(0) instanceof Wall inner
                && inner.getThickness() != null
            ? Values.si(Property.THICKNESS, inner.getThickness())
            : 0;
    return Sizes.of(vessel.getShape(), vessel.getHeads(), given, wall).inside();
  }
}
