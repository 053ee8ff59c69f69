package org.lamella.io.internal.read.table;

import java.util.List;
import org.lamella.model.Vessel;
import org.lamella.model.internal.words.Synonyms;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Reads a shape that includes its orientation, such as "horizontal cylinder". */
final class ShapeWords {
  private static final List<String> ORIENTATIONS = List.of("upright", "horizontal");

  private ShapeWords() {}

  /** Gives the vessel the orientation with which the cell starts, and returns the rest. */
  static String takeOrientation(String cell, Vessel vessel) {
    String[] words = cell.split("\\s+", 2);
    for (String orientation : ORIENTATIONS) {
      if (words.length == 2
          && (Words.same(words[0], orientation)
              || Synonyms.CHOICE.meanings(words[0]).contains(orientation))) {
        requireAgreement(vessel, Property.ORIENTATION, orientation);
        Parts.set(vessel, Property.ORIENTATION, orientation);
        return words[1];
      }
    }
    return cell;
  }

  /** Refuses an orientation that differs from the one that the vessel already has. */
  static void requireAgreement(Vessel vessel, Property property, String cell) {
    if (property == Property.ORIENTATION
        && Parts.isSet(vessel, property)
        && Parts.parse(vessel, property, cell, "", DecimalMark.POINT) != vessel.getOrientation()) {
      throw new InputException(
          Place.NOWHERE,
          "The shape and the orientation disagree on whether the vessel is upright.",
          "Keep one of the two.");
    }
  }
}
