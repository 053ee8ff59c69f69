package org.lamella.model.internal.value;

import java.util.Map;
import org.lamella.model.Part;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/**
 * The names of rows in JSON and CSV. A row without a name keeps the word that earlier releases
 * wrote for its kind, because programs may look for it.
 */
public final class ProgramNames {
  private static final Map<Kind, String> RELEASED =
      Map.of(
          Kind.SCREEN,
          "Screen",
          Kind.BLANKET,
          "Blanket",
          Kind.MEDIUM,
          "Medium",
          Kind.STRUT,
          "Strut");

  private ProgramNames() {}

  /** The part's own name, or else the word for its kind. */
  public static String of(Part part) {
    return Kind.of(part)
        .map(kind -> of(Parts.text(part, Property.NAME), kind))
        .orElseGet(() -> Parts.label(part));
  }

  /** The name, or the word for the kind if the name is blank. */
  public static String of(String name, Kind kind) {
    return name.isBlank() ? RELEASED.getOrDefault(kind, kind.label()) : name;
  }
}
