package org.lamella.core.internal.catalogue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.Materials;
import org.lamella.core.internal.MaterialSpelling;
import org.lamella.model.Blanket;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/**
 * The material that a typed name means on a row. Engineers say "Mylar" or "Kapton" for the bare
 * plastic, but in a blanket they mean the aluminised film.
 *
 * @param material a copy, ready to embed
 * @param warnings what was assumed, with no place
 */
public record MaterialChoice(Material material, List<Finding> warnings) {
  private static final String BARE = "bare";
  private static final Pattern PLASTIC =
      Pattern.compile("(?:bare)?(mylar|kapton)(?:film)?(?:,?bare|\\(bare\\))?");

  /**
   * Looks the name up for the given row.
   *
   * @throws org.lamella.solver.InputException if it is not in the catalogue
   */
  public static MaterialChoice of(Materials materials, String text, EObject row) {
    String key = MaterialSpelling.key(text);
    Matcher plastic = PLASTIC.matcher(key);
    if (!plastic.matches()) {
      return new MaterialChoice(materials.get(text), materials.assumption(text).stream().toList());
    }
    Material listed = materials.find(text).orElseGet(() -> materials.get(plastic.group(1)));
    if (!(row instanceof Blanket) || key.contains(BARE) || suitsBlankets(listed)) {
      return new MaterialChoice(listed, List.of());
    }
    String coated = "aluminized-" + plastic.group(1);
    Finding warning =
        Finding.warning(
            Place.NOWHERE,
            Numbers.quoted(text) + " in a blanket is taken as the aluminised film, " + coated + ".",
            "Write "
                + coated
                + " to confirm that, or \"bare "
                + plastic.group(1)
                + "\" for film with no coating.");
    return new MaterialChoice(materials.get(coated), List.of(warning));
  }

  /** The name to write in a table, so that the blanket reads back with the material that it has. */
  public static String nameIn(Blanket blanket) {
    String name = blanket.getMaterial().getName();
    String key = MaterialSpelling.key(name);
    boolean misread =
        PLASTIC.matcher(key).matches()
            && !key.contains(BARE)
            && !suitsBlankets(blanket.getMaterial());
    return misread ? BARE + " " + name : name;
  }

  /** A user's own catalogue may list a reflector under the plastic's name. */
  private static boolean suitsBlankets(Material material) {
    return material.getUses().isEmpty() || material.getUses().contains(MaterialUse.SCREEN);
  }
}
