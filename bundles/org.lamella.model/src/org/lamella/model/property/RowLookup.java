package org.lamella.model.property;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.Wall;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Finds a row from the number or name that a user types, and names the rows to which loads are
 * attached.
 */
final class RowLookup {
  private static final String DELETED_ROW = "(a deleted row)";

  private RowLookup() {}

  /** The layers, then the loads: the rows of a table. */
  static List<Part> of(Design design) {
    List<Part> parts = new ArrayList<>(design.getLayers());
    parts.addAll(design.getLoads());
    return parts;
  }

  /** The part with this number, name or id, or the only one of this kind. */
  static Part find(List<? extends Part> parts, String row) {
    if (row.matches("\\d{1,9}(\\.0+)?")) {
      int number = (int) Double.parseDouble(row);
      if (number < 1 || number > parts.size()) {
        throw failure("There is no row " + number + ".", "The rows are 1 to " + parts.size() + ".");
      }
      return parts.get(number - 1);
    }
    List<? extends Part> found = parts.stream().filter(part -> row.equals(part.getName())).toList();
    if (found.isEmpty()) {
      found = parts.stream().filter(part -> matchesName(part, row)).toList();
    }
    if (found.isEmpty()) {
      // A word for a wall, such as jacket, does not say which wall it is.
      List<Kind> meant = Kind.meantBy(row);
      found =
          parts.stream()
              .filter(
                  part ->
                      !(part instanceof Wall) && meant.equals(List.of(Kind.of(part).orElseThrow())))
              .toList();
    }
    if (found.size() > 1) {
      throw failure(
          Numbers.quoted(row) + " names " + found.size() + " parts.", "Use the row number.");
    }
    if (found.isEmpty()) {
      List<String> names = parts.stream().map(Parts::label).distinct().limit(30).toList();
      throw failure("No row is named " + Numbers.quoted(row) + ".", Words.suggestion(row, names));
    }
    return found.get(0);
  }

  /**
   * Returns the id of the layer that the text names in the load's design, assigning an id if
   * necessary.
   */
  static String idOf(EObject load, String text) {
    if (!(load.eContainer() instanceof Design design)) {
      throw failure("A load can name a row only once it is in a design.", "");
    }
    Part layer = find(design.getLayers(), text);
    if (layer.getId() == null) {
      Designs.assignIds(design);
    }
    return layer.getId();
  }

  /**
   * Returns the name of the layer with this id, or its row number if the name is missing or
   * ambiguous.
   */
  static String text(EObject load, String id) {
    List<Layer> layers =
        load.eContainer() instanceof Design design ? design.getLayers() : List.of();
    int row = number(layers, id);
    if (row == 0) {
      return DELETED_ROW;
    }
    String name = layers.get(row - 1).getName();
    boolean plain = name != null && name.matches("\\p{L}.*\\S");
    return plain && layers.stream().filter(layer -> name.equals(layer.getName())).count() == 1
        ? name
        : Integer.toString(row);
  }

  /** The row, from 1, of the layer with the id; 0 if there is none. */
  static int number(List<Layer> layers, String id) {
    for (int i = 0; i < layers.size(); i++) {
      if (id.equals(layers.get(i).getId())) {
        return i + 1;
      }
    }
    return 0;
  }

  private static boolean matchesName(Part part, String word) {
    Kind kind = Kind.of(part).orElseThrow();
    return word.equals(part.getId())
        || Words.same(Parts.label(part), word)
        || Words.same(kind.key(), word)
        || kind == Kind.FIXED_LOAD && Words.same(Kind.LOAD, word);
  }

  private static InputException failure(String cause, String remedy) {
    return new InputException(Place.NOWHERE, cause, remedy);
  }
}
