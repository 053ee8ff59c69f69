package org.lamella.ui.wizards;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Quantity;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Measure;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.PartLabels;

/**
 * The user's answers in the New Transfer Line wizard.
 *
 * @param typed the text of each field that applies, by its key
 */
record LineAnswers(String cryogen, Insulation insulation, Map<String, String> typed) {
  private static final int LENGTH_DIGITS = 5;

  /** Air freezes onto a pipe of these fluids, so the gas that remains in its vacuum is helium. */
  private static final List<String> FREEZING_AIR = List.of("helium", "hydrogen", "parahydrogen");

  /** The usual ways to insulate a line. Each has a table, {@code line-NAME.csv}. */
  enum Insulation {
    MULTILAYER("MLI in a vacuum jacket"),
    VACUUM("Vacuum jacket alone"),
    FOAM("Foam in still air");

    final String label;

    Insulation(String label) {
      this.label = label;
    }

    boolean has(Question question) {
      return switch (question) {
        case LAYERS -> this == MULTILAYER;
        case THICKNESS -> this == FOAM;
        case JACKET, VACUUM, SPACING, SECTION -> this != FOAM;
        case FLOW, PRESSURE, INLET, LENGTH, DIAMETER, SURROUNDINGS -> true;
      };
    }
  }

  /** The wizard's text fields in their order, with the values that they start with. */
  enum Question {
    FLOW("Flow", Property.FLOW, "0.02 kg/s"),
    PRESSURE("Pressure", Property.TANK_PRESSURE, "1 atm"),
    INLET("Inlet temperature", Property.TEMPERATURE, ""),
    LENGTH("Length", Property.LENGTH, "10 m"),
    DIAMETER("Pipe, outside diameter", Property.DIAMETER, "33.4 mm"),
    LAYERS("Layers", Property.COUNT, "20"),
    THICKNESS("Thickness", Property.THICKNESS, "50 mm"),
    JACKET("Jacket, inside diameter", Property.DIAMETER, "84 mm"),
    VACUUM("Vacuum pressure", Property.VACUUM_PRESSURE, "1e-4 mbar"),
    SPACING("G-10 spacers, one every", Property.SPACING, "2 m"),
    SECTION("Cross-section of a spacer", Property.CROSS_SECTION, "45 mm²"),
    SURROUNDINGS("Surroundings", Property.TEMPERATURE, "20 °C");

    final String label;
    final Property property;
    final String usual;

    Question(String label, Property property, String usual) {
      this.label = label;
      this.property = property;
      this.usual = usual;
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    private EObject holder(Design design) {
      List<Layer> rows = design.getLayers();
      return switch (this) {
        case FLOW, PRESSURE, LENGTH, DIAMETER, VACUUM -> design.getVessel();
        case INLET -> rows.get(0);
        case LAYERS, THICKNESS -> rows.get(1);
        case JACKET, SURROUNDINGS -> rows.get(rows.size() - 1);
        case SPACING, SECTION -> design.getLoads().get(0);
      };
    }
  }

  /** Creates the design, or throws an {@link InputException} that names the invalid field. */
  Design design() {
    Design design = StarterTables.read("line-" + insulation.name().toLowerCase(Locale.ROOT));
    design.setName(PartLabels.choice(cryogen) + " transfer line");
    Parts.set(design.getVessel(), Property.CRYOGEN, cryogen);
    if (insulation != Insulation.FOAM && FREEZING_AIR.contains(cryogen)) {
      Parts.set(design.getVessel(), Property.VACUUM_GAS, "helium");
    }
    for (Question question : Question.values()) {
      if (insulation.has(question)) {
        answer(design, question);
      }
    }
    if (!insulation.has(Question.SPACING) || text(Question.SPACING).isBlank()) {
      design.getLoads().clear();
    } else {
      Parts.set(design.getLoads().get(0), Property.LENGTH, radialGap(design));
    }
    return design;
  }

  private void answer(Design design, Question question) {
    try {
      if (text(question).isBlank()
          && (question == Question.JACKET || question == Question.DIAMETER)) {
        throw new InputException(Place.NOWHERE, "The diameter is missing.", "");
      }
      Parts.set(question.holder(design), question.property, text(question));
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(question.key()));
    }
  }

  /** A spacer reaches straight from the pipe to the jacket. */
  private static String radialGap(Design design) {
    Measure jacket = diameter(design, Question.JACKET);
    double gap = (jacket.si() - diameter(design, Question.DIAMETER).si()) / 2;
    if (gap <= 0) {
      throw new InputException(
          Place.NOWHERE.withField(Question.JACKET.key()),
          "The jacket must be wider than the pipe.",
          "");
    }
    return jacket.unit().brief(gap, LENGTH_DIGITS);
  }

  private static Measure diameter(Design design, Question question) {
    EObject part = question.holder(design);
    Quantity value = (Quantity) part.eGet(Parts.feature(part, Property.DIAMETER));
    return Values.measure(Property.DIAMETER, Values.text(value));
  }

  private String text(Question question) {
    return typed.getOrDefault(question.key(), "");
  }
}
