package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.List;
import org.lamella.model.Part;
import org.lamella.model.Vessel;
import org.lamella.model.internal.words.Synonyms;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** Uses what a word such as "Cold wall" or "Tube" says beyond the kind of its row. */
final class KindWords {
  private KindWords() {}

  /**
   * Names an unnamed part after the word, and warns if the word promises a value that is missing.
   *
   * @param hasBore whether the row gives an inside diameter, from which a tube's wall follows
   */
  static List<Finding> apply(String word, Part part, Vessel vessel, boolean hasBore) {
    String kind = Kind.of(part).orElseThrow().key();
    List<Finding> warnings = new ArrayList<>();
    if (Words.same(word, kind) || Words.same(word, Kind.LOAD)) {
      return warnings;
    }
    if (!Parts.isSet(part, Property.NAME)) {
      Parts.set(part, Property.NAME, word);
    }
    for (String key : Synonyms.EXPECTS.meanings(word)) {
      Property expected = Property.byKey(key).orElseThrow();
      boolean implied =
          expected == Property.WALL_THICKNESS
                  && (hasBore || Parts.isSet(part, Property.CROSS_SECTION))
              || expected == Property.GAS && Parts.isSet(vessel, Property.VACUUM_GAS);
      if (!implied && Parts.text(part, expected).isEmpty()) {
        warnings.add(
            Finding.warning(
                Place.NOWHERE.withField(key),
                "This row is called "
                    + Numbers.quoted(word)
                    + ", but it is calculated with no "
                    + key
                    + ", because none is given.",
                "Give the " + key + ", or write " + kind + " as its kind."));
      }
    }
    return warnings;
  }
}
