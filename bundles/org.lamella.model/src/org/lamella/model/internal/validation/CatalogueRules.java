package org.lamella.model.internal.validation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lamella.model.Alias;
import org.lamella.model.Basis;
import org.lamella.model.Catalogue;
import org.lamella.model.Material;
import org.lamella.model.Value;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;

/**
 * Validates a catalogue. Names and aliases must be unique, and each value must be valid and have a
 * source.
 */
public final class CatalogueRules {
  private CatalogueRules() {}

  /** Returns the errors and warnings of the catalogue. */
  public static List<Finding> check(Catalogue catalogue) {
    ValidationFindings findings = new ValidationFindings();
    Set<String> names = new HashSet<>();
    Set<String> aliases = new HashSet<>();
    for (Material material : catalogue.getMaterials()) {
      PartCheck entry = new PartCheck(material, Designs.placeOf(material), findings);
      if (material.getName() == null || material.getName().isBlank()) {
        entry.error(Property.NAME, "A material has no name.", "");
      } else if (!names.add(Words.fold(material.getName()))) {
        entry.error(
            Property.NAME,
            "Two materials have this name.",
            "Rename one. Letter case, spaces and hyphens are ignored when names are compared.");
      }
      checkAliases(material, entry, aliases);
      entry.checkValues();
      CoolerRules.check(entry);
      entry.refuseBoth(Property.EXTINCTION);
      entry.refuseBoth(Property.CONDUCTIVITY);
      for (Property property : Property.values()) {
        if (Effective.of(material, property).filter(e -> !isCredited(e.value())).isPresent()) {
          entry.warn(property, "The value has no source.", "Add one, or mark it as an estimate.");
        }
      }
    }
    return findings.list();
  }

  private static void checkAliases(Material material, PartCheck entry, Set<String> taken) {
    for (Alias alias : material.getAliases()) {
      if (alias.getName() == null || Words.fold(alias.getName()).isEmpty()) {
        entry.error(Property.NAME, "An alias has no name.", "");
      } else if (!taken.add(Words.fold(alias.getName()))) {
        entry.error(
            Property.NAME,
            "The alias " + Numbers.quoted(alias.getName()) + " is used twice.",
            "Keep one. Letter case, spaces and hyphens are ignored when names are compared.");
      }
    }
  }

  private static boolean isCredited(Value value) {
    return value.getBasis() == Basis.ESTIMATE
        || value.getSource() != null && !value.getSource().isBlank();
  }
}
