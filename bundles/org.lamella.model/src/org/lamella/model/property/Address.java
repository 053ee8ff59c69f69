package org.lamella.model.property;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Design;
import org.lamella.model.Load;
import org.lamella.model.Part;
import org.lamella.model.internal.words.Synonyms;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * One property of one layer or load, written as {@code ROW.COLUMN}. The vessel's properties are
 * addressed through the first row, as in {@code 1.radius}.
 *
 * @param part the layer or load, which is in a design
 * @param property its property
 */
public record Address(Part part, Property property) {
  /**
   * Finds {@code ROW.COLUMN}, where ROW is a row number (the loads follow the layers), the name or
   * id of a layer or load, or the kind of the only one of that kind.
   *
   * @throws InputException if it names nothing, or more than one thing
   */
  public static Address parse(Design design, String text) {
    int dot = text.lastIndexOf('.');
    if (dot < 1) {
      throw failure(Numbers.quoted(text) + " is not ROW.COLUMN.", "Write it like 2.thickness.");
    }
    return of(
        RowLookup.find(RowLookup.of(design), text.substring(0, dot).strip()),
        text.substring(dot + 1));
  }

  /**
   * Finds the property that a saved study refers to by part id and column name.
   *
   * @throws InputException if the part is gone or has no such property
   */
  public static Address of(Design design, String partId, String column) {
    Part part =
        Designs.byId(design, partId)
            .filter(found -> Kind.of(found).isPresent())
            .orElseThrow(
                () ->
                    failure(
                        "It refers to a layer that has been deleted.", "Choose another layer."));
    return of(part, column == null ? "" : column);
  }

  private static Address of(Part part, String column) {
    List<String> keys = Arrays.stream(Property.values()).map(Property::key).toList();
    Property property =
        Property.byKey(column)
            .or(() -> bySynonym(part, column))
            .orElseThrow(
                () ->
                    failure(
                        Numbers.quoted(column) + " is not a column.",
                        Words.suggestion(column, keys)));
    Address address = new Address(part, property);
    try {
      Parts.feature(address.holder(), property);
    } catch (InputException e) {
      throw e.at(Designs.placeOf(part));
    }
    return address;
  }

  /** The property of this part that another word names, such as {@code layers} for the count. */
  private static Optional<Property> bySynonym(Part part, String word) {
    List<String> keys = new ArrayList<>(Synonyms.HEADING.meanings(word));
    if (keys.contains("outer_diameter")
        && (part instanceof Load || Designs.placeOf(part).row() == 1)) {
      keys.add(Property.DIAMETER.key());
    }
    List<Property> meant =
        Arrays.stream(Property.values())
            .filter(one -> keys.contains(one.key()) || Words.same(one.label(), word))
            .filter(one -> Parts.has(new Address(part, one).holder(), one))
            .toList();
    if (meant.size() > 1) {
      throw failure(
          Synonyms.ambiguity(Numbers.quoted(word), meant.stream().map(Property::key).toList()),
          "Write one of these.");
    }
    return meant.stream().findFirst();
  }

  private static InputException failure(String cause, String remedy) {
    return new InputException(Place.NOWHERE, cause, remedy);
  }

  /** The object that holds the property: the part, or the vessel. */
  public EObject holder() {
    return Designs.holder((Design) part.eContainer(), part, property);
  }

  /** Returns the place to name in an error or warning. */
  public Place place() {
    return Designs.placeOf(part).withField(property.key());
  }

  /** {@code 2.thickness} for a layer; for a load, its name or id stands before the dot. */
  @Override
  public String toString() {
    Place place = place();
    String load = Parts.isSet(part, Property.NAME) ? part.getName() : part.getId();
    return (place.row() > 0 ? Integer.toString(place.row()) : load) + "." + property.key();
  }
}
