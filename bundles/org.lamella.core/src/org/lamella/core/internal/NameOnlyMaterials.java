package org.lamella.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Materials;
import org.lamella.model.Design;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Fills the materials that a design file gives by name alone. */
public final class NameOnlyMaterials {
  private NameOnlyMaterials() {}

  /** See {@link Materials#complete}. */
  public static List<Finding> complete(Design design, Materials materials) {
    List<Finding> warnings = new ArrayList<>();
    List<Finding> findings = null;
    for (Part part : Designs.parts(design)) {
      if (!(part instanceof MaterialUser user) || !isBare(user)) {
        continue;
      }
      findings = findings == null ? Validation.check(design) : findings;
      if (findings.stream()
          .anyMatch(f -> f.isError() && Designs.partAt(design, f.place()) == part)) {
        Place place = Designs.placeOf(part).withField(Property.MATERIAL.key());
        fill(user, materials).forEach(warning -> warnings.add(warning.at(place)));
      }
    }
    return warnings;
  }

  private static boolean isBare(MaterialUser user) {
    return user.getMaterial() != null
        && user.getMaterial().eContents().isEmpty()
        && !Parts.text(user, Property.MATERIAL).isBlank();
  }

  private static List<Finding> fill(MaterialUser user, Materials materials) {
    String name = user.getMaterial().getName();
    try {
      user.setMaterial(materials.get(name));
    } catch (InputException unknown) {
      Finding why = unknown.findings().get(0);
      return List.of(Finding.warning(Place.NOWHERE, why.cause(), why.remedy()));
    }
    List<Finding> warnings = new ArrayList<>();
    warnings.add(
        Finding.warning(
            Place.NOWHERE,
            "The file holds only the name of "
                + name
                + ", so its values are taken from the current catalogue.",
            "Save or convert the design to store these values in it."));
    materials.assumption(name).ifPresent(warnings::add);
    return warnings;
  }
}
