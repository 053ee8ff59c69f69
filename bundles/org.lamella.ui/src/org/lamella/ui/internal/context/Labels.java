package org.lamella.ui.internal.context;

import java.util.Arrays;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Blanket;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Material;
import org.lamella.model.Part;
import org.lamella.model.Quantity;
import org.lamella.model.Screen;
import org.lamella.model.Strut;
import org.lamella.model.Vessel;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.Methods;

/** What to call the parts of a design. */
public final class Labels {
  private Labels() {}

  /** The name of a part, or else its kind. */
  public static String name(EObject object) {
    if (object instanceof Part part) {
      return Parts.label(part);
    }
    if (object instanceof Material material && isGiven(material.getTitle())) {
      return material.getTitle();
    }
    String name = Parts.text(object, Property.NAME);
    return name.isBlank() ? object.eClass().getName() : name;
  }

  /** The one or two values that tell a part from its neighbours, as they were typed. */
  public static String gist(EObject part) {
    if (part instanceof Design design) {
      return isGiven(design.getMethod()) ? design.getMethod() : Methods.CHAIN;
    }
    if (part instanceof Blanket) {
      String count = Parts.text(part, Property.COUNT);
      return count.isEmpty() ? "" : count + ("1".equals(count) ? " screen" : " screens");
    }
    if (part instanceof Vessel vessel) {
      String size = first(part, Property.VOLUME, Property.AREA, Property.RADIUS);
      return vessel.getShape().getLiteral() + (size.isEmpty() ? "" : ", " + size);
    }
    if (part instanceof Strut) {
      return first(part, Property.COUNT) + " × " + first(part, Property.LENGTH);
    }
    if (part instanceof Screen && !Parts.isSet(part, Property.TEMPERATURE)) {
      return part.eGet(Literals.FOIL__EMISSIVITY) instanceof Quantity own
          ? "ε " + Values.text(own)
          : "";
    }
    return first(
        part,
        Property.THICKNESS,
        Property.TEMPERATURE,
        Property.HEAT_INPUT,
        Property.LENGTH,
        Property.POWER);
  }

  private static String first(EObject part, Property... properties) {
    return Arrays.stream(properties)
        .flatMap(property -> Effective.of(part, property).stream())
        .map(effective -> Values.text(effective.value()))
        .findFirst()
        .orElse("");
  }

  private static boolean isGiven(String text) {
    return text != null && !text.isBlank();
  }
}
