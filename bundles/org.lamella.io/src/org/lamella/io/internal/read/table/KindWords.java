package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lamella.core.Materials;
import org.lamella.core.internal.catalogue.MaterialChoice;
import org.lamella.io.table.Table;
import org.lamella.io.table.Table.Column;
import org.lamella.io.table.Table.Row;
import org.lamella.model.Blanket;
import org.lamella.model.MaterialUser;
import org.lamella.model.Medium;
import org.lamella.model.Part;
import org.lamella.model.Solid;
import org.lamella.model.Vessel;
import org.lamella.model.internal.words.Synonyms;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Uses what a word such as "Cold wall" or "Tube" says beyond the kind of its row. */
final class KindWords {
  private KindWords() {}

  /**
   * The kind of a row. The place of the row settles a word with several meanings where only one of
   * them can stand there: a "Pipe" in the first row is a wall, and "Air" in the last an ambient.
   *
   * @throws InputException if the word is unknown, or still has several meanings
   */
  static Kind kindOf(Table table, LayerColumns columns, Row row, boolean isWholeStack) {
    List<Kind> meant = meanings(row.cell(columns.kind()));
    if (meant.size() > 1 && isWholeStack) {
      boolean isLastLayer =
          meant.stream().noneMatch(Kind::isLoad)
              && table.rows().stream()
                  .skip(row.number())
                  .map(below -> meanings(below.cell(columns.kind())))
                  .allMatch(kinds -> !kinds.isEmpty() && kinds.stream().allMatch(Kind::isLoad));
      if ((row.number() == 1 || isLastLayer) && meant.contains(Kind.WALL)) {
        return Kind.WALL;
      }
      if (isLastLayer && meant.contains(Kind.AMBIENT)) {
        return Kind.AMBIENT;
      }
    }
    Kind kind = Kind.parse(CellText.withoutFullWidth(row.cell(columns.kind())));
    Column count = columns.properties().get(Property.COUNT);
    boolean areSeveral = count != null && row.cell(count).matches("[2-9]|[1-9]\\d+");
    return kind == Kind.SCREEN && areSeveral && namesShields(row.cell(columns.kind()))
        ? Kind.BLANKET
        : kind;
  }

  private static List<Kind> meanings(String word) {
    List<String> keys = Synonyms.kindsOf(CellText.withoutFullWidth(word));
    return Arrays.stream(Kind.values())
        .filter(kind -> keys.contains(kind.key()) || Words.same(kind.key(), word))
        .toList();
  }

  /** Several free-standing shields are a blanket with no spacer. */
  private static boolean namesShields(String word) {
    return !Words.same(word, Kind.SCREEN.key()) && meanings(word).equals(List.of(Kind.SCREEN));
  }

  /**
   * Gives a row such as "Perlite" the catalogue's material of that name, if it has no other source
   * for its conductivity.
   *
   * @return the warnings about that choice
   */
  static List<Finding> supplyMaterial(String word, Part part, Materials materials) {
    boolean lacksData =
        (part instanceof Medium || part instanceof Solid)
            && Stream.of(Property.MATERIAL, Property.CONDUCTIVITY, Property.SPECIFIC_CONDUCTIVITY)
                .noneMatch(property -> Parts.has(part, property) && Parts.isSet(part, property));
    if (!lacksData || materials.find(word).isEmpty()) {
      return List.of();
    }
    MaterialChoice choice = MaterialChoice.of(materials, word, part);
    ((MaterialUser) part).setMaterial(choice.material());
    return choice.warnings();
  }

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
    if (part instanceof Blanket
        && namesShields(word)
        && Parts.text(part, Property.SPACER).isEmpty()
        && !Parts.isSet(part, Property.CONDUCTIVITY)) {
      Parts.set(part, Property.SPACER, "none");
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
