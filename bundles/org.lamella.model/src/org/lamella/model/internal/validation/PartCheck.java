package org.lamella.model.internal.validation;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.CoolerMap;
import org.lamella.model.Curve;
import org.lamella.model.Material;
import org.lamella.model.MaterialUser;
import org.lamella.model.Quantity;
import org.lamella.model.Range;
import org.lamella.model.Value;
import org.lamella.model.internal.part.CoolerMaps;
import org.lamella.model.internal.value.FitRecord;
import org.lamella.model.internal.value.RatedPoints;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.internal.vessel.IgnoredSizes;
import org.lamella.model.internal.vessel.Sizes;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Effective.Origin;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Ranges;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Checks the values of one layer, load, vessel or material, and records errors and warnings at its
 * place.
 */
record PartCheck(EObject part, Place place, ValidationFindings findings) implements Sizes.Given {
  /**
   * Checks the unit and range of every value that the part or its material supplies. Returns
   * whether all are valid.
   */
  boolean checkValues() {
    int before = findings.errors();
    for (Property property : Parts.properties(part)) {
      Effective effective = Effective.of(part, property).orElse(null);
      if (effective != null && effective.origin() != Origin.DEFAULT) {
        checkValue(property, effective);
      }
    }
    return findings.errors() == before;
  }

  private void checkValue(Property property, Effective effective) {
    Value value = effective.value();
    try {
      if (value instanceof Curve curve) {
        Curves.inSi(property, curve);
      } else if (value instanceof CoolerMap map) {
        if (property != Property.COOLER) {
          throw new InputException(Place.NOWHERE, "Only a cooler can be a capacity map.", "");
        }
        CoolerMaps.inSi(map);
      } else if (property == Property.COOLER && RatedPoints.areIn(Values.text(value))) {
        // The editor keeps points that it could not read as text.
        RatedPoints.parse(Values.text(value), "", DecimalMark.UNKNOWN);
      } else {
        Finding assumed =
            Values.measure(property, Values.text(value)).unit().assumption().orElse(null);
        if (assumed != null) {
          warn(property, assumed.cause(), assumed.remedy());
        }
      }
      Uncertainties.of(property, value);
      if (Uncertainties.isOutdated(value)) {
        warn(property, whyOutdated((Quantity) value), "Fit it again, or clear the value.");
      } else if (!FitRecord.changedConditions(value).isEmpty()) {
        warn(
            property,
            outdatedBy(FitRecord.changedConditions(value))
                + " The fitted value is still used, with the uncertainty that its tests support.",
            "Fit it again to confirm it, or save the row to your catalogue and use it as a material.");
      }
      for (Range range : value.getRanges()) {
        Ranges.of(range);
      }
    } catch (InputException e) {
      Finding fault = e.findings().get(0);
      String point = fault.place().row() > 0 ? "Point " + fault.place().row() + ": " : "";
      String owner = effective.origin() == Origin.MATERIAL ? "In its material: " : "";
      error(property, owner + point + fault.cause(), fault.remedy());
    }
  }

  /** Returns whether the property has a value, from the part itself, its material or a default. */
  boolean hasValue(Property property) {
    return Effective.of(part, property).isPresent();
  }

  boolean hasOwn(Property property) {
    return Parts.isSet(part, property);
  }

  /** Whether the part gives the numeric property, and it is not one of the {@link IgnoredSizes}. */
  boolean counts(Property property) {
    return hasOwn(property)
        && !IgnoredSizes.contains((EObject) part.eGet(Parts.feature(part, property)));
  }

  boolean isCurve(Property property) {
    return hasOwn(property) && part.eGet(Parts.feature(part, property)) instanceof Curve;
  }

  @Override
  public double given(Property property) {
    return counts(property) ? number(property) : Double.NaN;
  }

  /**
   * Returns the SI value of a quantity that is known to be valid. Returns NaN for a curve or a
   * missing value.
   */
  double number(Property property) {
    Effective effective = Effective.of(part, property).orElse(null);
    return effective != null && effective.value() instanceof Quantity quantity
        ? Values.si(property, quantity)
        : Double.NaN;
  }

  /** Reports an error unless exactly one of the property and its alternative is available. */
  void require(Property property) {
    require(property, "");
  }

  /**
   * As {@link #require(Property)}, with extra advice added to the remedy. The advice must start
   * with a space.
   */
  void require(Property property, String advice) {
    Property other = Parts.alternative(part, property).orElse(null);
    if (hasValue(property) || other != null && hasValue(other)) {
      refuseBoth(property);
      return;
    }
    String cause = "The " + property.key() + " is missing";
    String remedy =
        other == null ? "Enter a value" : "Enter a value for it or for the " + other.key();
    boolean fromMaterial =
        property.allowsCurve()
            || property == Property.PORE_SIZE
            || property == Property.SOLAR_ABSORPTANCE;
    Material material = part instanceof MaterialUser user ? user.getMaterial() : null;
    if (!fromMaterial) {
      error(property, cause + ".", remedy + "." + advice);
    } else if (material == null) {
      error(property, cause + ".", remedy + ", or choose a material." + advice);
    } else if (material.eContents().isEmpty()) {
      error(
          property,
          cause
              + ": the design holds only the name of "
              + material.getName()
              + ", and none of its values.",
          remedy + ", or choose the material from the catalogue, which copies them in.");
    } else {
      error(property, cause + ", and " + material.getName() + " has none.", remedy + "." + advice);
    }
  }

  void refuseBoth(Property property) {
    Property other = Parts.alternative(part, property).orElse(null);
    if (other != null && hasOwn(property) && hasOwn(other)) {
      error(other, "Both " + property.key() + " and " + other.key() + " are given.", "Keep one.");
    }
  }

  void error(Property property, String cause, String remedy) {
    findings.add(Finding.error(place.withField(property.key()), cause, remedy));
  }

  void warn(Property property, String cause, String remedy) {
    findings.add(Finding.warning(place.withField(property.key()), cause, remedy));
  }

  private String whyOutdated(Quantity fitted) {
    String make = Uncertainties.makeOf((MaterialUser) part);
    if (!make.equals(fitted.getFittedWith())) {
      return "This value was fitted with "
          + fitted.getFittedWith()
          + ", but the row now has "
          + make
          + ", so it counts as an estimate.";
    }
    return outdatedBy(FitRecord.changedSince(fitted))
        + " The fitted value now counts as an estimate.";
  }

  private static String outdatedBy(List<Property> properties) {
    String changed =
        properties.stream()
            .map(other -> other.label().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(" and "));
    return "The fit is outdated, because you have changed the row's " + changed + ".";
  }
}
