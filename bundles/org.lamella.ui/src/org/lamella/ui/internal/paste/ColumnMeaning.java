package org.lamella.ui.internal.paste;

import java.util.List;
import java.util.stream.Stream;
import org.lamella.model.internal.words.Synonyms;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/**
 * One possible meaning of a pasted column.
 *
 * @param heading its heading in a table
 * @param label its label in the drop-down list
 * @param dimension the dimension of its values, or null if they are text
 */
record ColumnMeaning(String heading, String label, Dimension dimension) {
  static ColumnMeaning of(String heading, String label, Property property) {
    return new ColumnMeaning(heading, label, property.isNumeric() ? property.dimension() : null);
  }

  boolean isCalled(String name) {
    return Words.same(heading, name)
        || Words.same(label, name)
        || Synonyms.HEADING.meanings(name).equals(List.of(heading));
  }

  /** The usual units, to choose from. */
  List<String> units() {
    if (dimension == null || dimension == Dimension.COUNT) {
      return List.of();
    }
    Stream<String> usual =
        Stream.of(
                dimension.unit(UnitSystem.SI), dimension.baseUnit(), dimension.unit(UnitSystem.US))
            .map(Unit::symbol);
    Stream<String> common =
        Stream.of("°C", "mbar", "%").filter(symbol -> Unit.tryParse(symbol, dimension).isPresent());
    return Stream.concat(usual, common).filter(symbol -> !symbol.isEmpty()).distinct().toList();
  }
}
