package org.lamella.ui.wizards;

import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Design;
import org.lamella.model.Vessel;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.PartLabels;

/**
 * The user's answers in the New Tank wizard.
 *
 * @param heads the ends of a cylinder, or {@link #SPHERE}
 * @param orientation that of a cylinder
 * @param typed the text of each field that applies; the temperature is that of the surroundings
 */
record TankAnswers(
    String cryogen,
    String heads,
    String orientation,
    Insulation insulation,
    Map<Property, String> typed) {
  static final String SPHERE = "sphere";

  /** The usual ways to insulate a tank. Each has a table of three rows, {@code tank-NAME.csv}. */
  enum Insulation {
    MULTILAYER("MLI blanket in vacuum"),
    POWDER("Perlite powder in vacuum"),
    VACUUM("Vacuum alone"),
    FOAM("Foam in air");

    final String label;

    Insulation(String label) {
      this.label = label;
    }

    Design starterDesign() {
      return StarterTables.read("tank-" + name().toLowerCase(Locale.ROOT));
    }
  }

  /** The part of a starter design that holds the property. */
  static EObject holder(Design design, Property property) {
    return switch (property) {
      case WALL_THICKNESS -> design.getLayers().get(0);
      case COUNT, THICKNESS -> design.getLayers().get(1);
      case TEMPERATURE -> design.getLayers().get(2);
      default -> design.getVessel();
    };
  }

  /**
   * Creates the design, or throws an {@link InputException} that names the field with an invalid
   * value.
   */
  Design design() {
    Design design = insulation.starterDesign();
    design.setName(PartLabels.choice(cryogen) + " tank");
    Vessel vessel = design.getVessel();
    Parts.set(vessel, Property.CRYOGEN, cryogen);
    Parts.set(vessel, Property.SHAPE, heads.equals(SPHERE) ? SPHERE : "cylinder");
    Parts.set(vessel, Property.HEADS, heads.equals(SPHERE) ? "" : heads);
    Parts.set(vessel, Property.ORIENTATION, heads.equals(SPHERE) ? "" : orientation);
    typed.forEach(
        (property, text) -> {
          try {
            Parts.set(holder(design, property), property, text);
          } catch (InputException e) {
            throw e.at(Place.NOWHERE.withField(property.key()));
          }
        });
    return design;
  }
}
