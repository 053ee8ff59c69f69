package org.lamella.core.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.lamella.core.Materials;
import org.lamella.model.Design;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;

/**
 * Warns of a material that is used for something it is not listed for, and names the likely one.
 */
public final class MaterialUseCheck {
  private static final int MOST = 100;

  private MaterialUseCheck() {}

  /** The warnings of a design, valid or not. */
  public static List<Finding> check(Design design) {
    List<Finding> warnings = new ArrayList<>();
    for (Part part : Designs.parts(design)) {
      if (part instanceof MaterialUser user
          && user.getMaterial() != null
          && warnings.size() < MOST) {
        MaterialUse use = Kind.of(part).orElseThrow().materialUse().orElse(null);
        if (use != null && isMisused(user, use)) {
          warnings.add(warning(user, use));
        }
      }
    }
    return warnings;
  }

  /** A misplaced powder is left to validation. A row that gives its own value needs no warning. */
  private static boolean isMisused(MaterialUser user, MaterialUse use) {
    List<MaterialUse> listed = user.getMaterial().getUses();
    if (listed.isEmpty() || listed.contains(use) || listed.contains(MaterialUse.MEDIUM)) {
      return false;
    }
    return switch (use) {
      case WALL, SCREEN -> !Parts.isSet(user, Property.EMISSIVITY);
      case SOLID, STRUT, MEDIUM -> !Parts.isSet(user, Property.CONDUCTIVITY);
      case COOLER -> false;
    };
  }

  private static Finding warning(MaterialUser user, MaterialUse use) {
    String name = Parts.text(user, Property.MATERIAL);
    String listed =
        user.getMaterial().getUses().stream()
            .map(MaterialUse::getLiteral)
            .collect(Collectors.joining(" or "));
    String likely = likely(name, use);
    return Finding.warning(
        Designs.placeOf(user).withField(Property.MATERIAL.key()),
        "The material "
            + name
            + " is listed for a "
            + listed
            + ", not for a "
            + use.getLiteral()
            + ".",
        likely == null
            ? "Check that its values apply here, or change the material or the kind of the row."
            : "Did you mean " + likely + "?");
  }

  /** The first built-in material for the use that has a word of the name; null if there is none. */
  private static String likely(String name, MaterialUse use) {
    List<String> words = words(name);
    for (Material material : Materials.builtIn().all()) {
      if (material.getUses().contains(use)
          && !Collections.disjoint(words, words(material.getName()))) {
        return material.getName();
      }
    }
    return null;
  }

  private static List<String> words(String name) {
    return List.of(name.toLowerCase(Locale.ROOT).split("[-_ ]"));
  }
}
