package org.lamella.ui.wizards;

import java.util.List;
import java.util.Locale;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;

/** The text fields of the New Cryostat wizard, with the values that they start with. */
enum CryostatQuestion {
  STAGES("Stage temperatures", Property.TEMPERATURE, "50 K; 4.2 K"),
  MASS("Cold mass", Property.MASS, "10 kg"),
  TARGET("Time a cool-down to", Property.TEMPERATURE, "4 K", "no cool-down"),
  POWER("Heat load on the cold mass", Property.POWER, "", "none"),
  DIAMETER("Diameter of the cold mass", Property.DIAMETER, "250 mm"),
  LENGTH("Length of the cold mass", Property.LENGTH, "300 mm"),
  GAP("Gap between stages", Property.THICKNESS, "40 mm"),
  SHIELD_MASS("Mass of the copper shield", Property.MASS, "5 kg"),
  LAYERS("Layers of MLI", Property.COUNT, "30", "no MLI"),
  VACUUM("Vacuum pressure (helium)", Property.VACUUM_PRESSURE, "1e-7 mbar"),
  SURROUNDINGS("Surroundings", Property.TEMPERATURE, "20 °C"),
  SUPPORTS("Number of supports", Property.COUNT, "4", "no supports"),
  SUPPORT_DIAMETER("Support diameter", Property.DIAMETER, "12 mm"),
  SUPPORT_WALL("Support wall thickness", Property.WALL_THICKNESS, "1 mm", "a solid rod"),
  SUPPORT_LENGTH("Support length per stage", Property.LENGTH, "150 mm"),
  WIRES("Number of wires", Property.COUNT, "24", "no wires"),
  WIRE_DIAMETER("Wire diameter", Property.DIAMETER, "36 AWG"),
  WIRE_LENGTH("Wire length per stage", Property.LENGTH, "500 mm"),
  LEADS("Number of current leads", Property.COUNT, "", "no leads"),
  CURRENT("Current in each lead", Property.CURRENT, "10 A");

  final String label;
  final Property property;
  final String usual;

  /** What an empty field means. If this is empty too, the field needs a value. */
  final String whenEmpty;

  CryostatQuestion(String label, Property property, String usual) {
    this(label, property, usual, "");
  }

  CryostatQuestion(String label, Property property, String usual, String whenEmpty) {
    this.label = label;
    this.property = property;
    this.usual = usual;
    this.whenEmpty = whenEmpty;
  }

  /** The key of the field that a finding is about. Several parts have a length or a diameter. */
  static String keyOf(Finding finding) {
    String part = finding.place().partName().toLowerCase(Locale.ROOT);
    if (part.isEmpty()) {
      return finding.place().field();
    }
    List<CryostatQuestion> asked =
        switch (part.substring(part.lastIndexOf(' ') + 1)) {
          case "supports" -> List.of(SUPPORTS, SUPPORT_DIAMETER, SUPPORT_WALL, SUPPORT_LENGTH);
          case "wires" -> List.of(WIRES, WIRE_DIAMETER, WIRE_LENGTH);
          case "leads" -> List.of(LEADS, CURRENT);
          case "mli" -> List.of(LAYERS);
          case "vacuum" -> List.of(GAP);
          case "shield" -> List.of(SHIELD_MASS);
          default -> List.of(MASS, POWER, DIAMETER, LENGTH, VACUUM);
        };
    return asked.stream()
        .filter(question -> question.property.key().equals(finding.place().field()))
        .map(CryostatQuestion::key)
        .findFirst()
        .orElse("");
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
