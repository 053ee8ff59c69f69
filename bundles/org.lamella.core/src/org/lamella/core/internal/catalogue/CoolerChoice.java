package org.lamella.core.internal.catalogue;

import java.util.List;
import org.lamella.core.Materials;
import org.lamella.model.CoolerMap;
import org.lamella.model.Material;
import org.lamella.model.Value;
import org.lamella.model.internal.value.RatedPoints;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Finds the coolers of the catalogue, which are the entries that have a {@code cooler}. */
public final class CoolerChoice {
  private CoolerChoice() {}

  /** Whether text that names no file is meant as the name of a cooler in the catalogue. */
  public static boolean isNamedBy(Materials materials, Property property, String text) {
    return property == Property.COOLER
        && !text.isBlank()
        && !RatedPoints.areIn(text)
        && (!Numbers.startsWithNumber(text) || materials.find(text).isPresent());
  }

  /** A copy of each entry that is a cooler. */
  public static List<Material> entries(Materials materials) {
    return materials.all().stream().filter(entry -> entry.getCooler() != null).toList();
  }

  /** See {@link Materials#cooler}. */
  public static Value find(Materials materials, String name) {
    Material entry = materials.find(name).orElse(null);
    if (entry == null || entry.getCooler() == null) {
      List<String> known = entries(materials).stream().map(Material::getName).toList();
      throw new InputException(
          Place.NOWHERE,
          Numbers.quoted(name) + " is not a cooler in the catalogue.",
          Words.suggestion(name, known)
              + " For another cooler, name a file or give points, as in "
              + RatedPoints.EXAMPLE
              + ".");
    }
    Value cooler = entry.getCooler();
    entry.setCooler(null);
    if (cooler instanceof CoolerMap map) {
      map.setName(entry.getName());
    }
    return cooler;
  }
}
