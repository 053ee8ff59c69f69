package org.lamella.model.internal.validation;

import java.util.List;
import org.lamella.model.Ambient;
import org.lamella.model.Blanket;
import org.lamella.model.Foil;
import org.lamella.model.Gap;
import org.lamella.model.GasFilled;
import org.lamella.model.GasKind;
import org.lamella.model.Layer;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.MaterialUser;
import org.lamella.model.Medium;
import org.lamella.model.Solid;
import org.lamella.model.Wall;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Effective.Origin;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;

/** What each kind of layer needs, and which of its values must agree. */
final class LayerRules {
  private static final double ROUNDING = 1e-12;

  /** A thickness and a layer density that were both rounded by hand differ by less than this. */
  private static final double AGREEMENT = 0.01;

  private LayerRules() {}

  /** Checks a row; rules that compare numbers are skipped unless its values are sound. */
  static void check(Inspection row, boolean sound, Layer before, Layer after) {
    Object layer = row.part();
    if (layer instanceof Wall || layer instanceof Ambient) {
      row.require(Property.TEMPERATURE);
    }
    if (layer instanceof Foil
        || (layer instanceof Wall || layer instanceof Solid) && (sees(before) || sees(after))) {
      row.require(Property.EMISSIVITY);
    }
    if (layer instanceof Gap || layer instanceof Medium || layer instanceof Solid) {
      row.require(Property.THICKNESS);
      row.require(Property.CONDUCTIVITY);
    }
    if (layer instanceof Blanket) {
      checkBlanket(row, sound);
    }
    if (layer instanceof Medium) {
      checkMedium(row);
    }
    if (layer instanceof Foil && sound) {
      checkOptics(row);
    }
    if (layer instanceof GasFilled filled) {
      checkGas(row, filled);
    }
    checkMaterial(row);
  }

  /** Whether radiation reaches an opaque face from this neighbour. */
  private static boolean sees(Layer neighbour) {
    return neighbour != null && !(neighbour instanceof Solid || neighbour instanceof Wall);
  }

  private static void checkBlanket(Inspection row, boolean sound) {
    row.require(Property.COUNT);
    if (!row.gives(Property.THICKNESS) || !row.gives(Property.LAYER_DENSITY)) {
      row.require(Property.THICKNESS);
    } else if (sound) {
      double implied = row.number(Property.THICKNESS) * row.number(Property.LAYER_DENSITY);
      if (Math.abs(implied - row.number(Property.COUNT)) > AGREEMENT * implied) {
        row.error(
            Property.LAYER_DENSITY,
            "The thickness and layer_density give "
                + Numbers.brief(implied, 4)
                + " screens, which is not the count.",
            "Keep one of the two.");
      }
    }
    if (!sound) {
      return;
    }
    if (row.number(Property.CONDUCTIVITY) != 0) {
      row.refuseBoth(Property.CONDUCTIVITY);
    } else if (!row.gives(Property.SPACER) && row.number(Property.CONTACT_FACTOR) != 1) {
      row.warn(
          Property.CONTACT_FACTOR,
          "The contact factor has no effect without solid conduction.",
          "Choose a spacer or give a conductivity.");
    }
    if (row.number(Property.COUNT) == 0 && !row.gives(Property.THICKNESS)) {
      row.error(Property.COUNT, "A blanket of 0 screens needs a thickness.", "");
    }
  }

  private static void checkMedium(Inspection row) {
    row.require(Property.EXTINCTION);
    boolean specific =
        row.knows(Property.SPECIFIC_EXTINCTION) || row.knows(Property.SPECIFIC_CONDUCTIVITY);
    if (specific && !row.knows(Property.DENSITY)) {
      row.error(Property.DENSITY, "The density is missing.", "A specific property needs it.");
    }
    boolean fixedByMaterial =
        Effective.of(row.part(), Property.EXTINCTION)
            .filter(extinction -> extinction.origin() == Origin.MATERIAL)
            .isPresent();
    if (fixedByMaterial && row.gives(Property.DENSITY)) {
      row.warn(
          Property.DENSITY,
          "The material's extinction does not follow the density.",
          "Give a specific_extinction to make it follow.");
    }
    if (row.gives(Property.GAS)) {
      row.require(Property.PORE_SIZE);
    }
  }

  /** Curves are compared point by point when the problem is built. */
  private static void checkOptics(Inspection row) {
    double passed = row.number(Property.TRANSMITTANCE);
    for (Property face : List.of(Property.EMISSIVITY, Property.EMISSIVITY_OUTER)) {
      double sum = row.number(face) + passed;
      if (sum > 1 + ROUNDING) {
        row.error(
            Property.TRANSMITTANCE,
            "The " + face.key() + " and transmittance add up to " + Numbers.brief(sum, 6) + ".",
            "They may add up to 1 at most: the emissivity is per whole area, holes included.");
      }
    }
  }

  private static void checkGas(Inspection row, GasFilled filled) {
    if (filled.getGas() != GasKind.NONE) {
      row.require(Property.PRESSURE);
    } else if (row.gives(Property.PRESSURE)) {
      row.error(
          Property.GAS,
          "A pressure is given, but no gas.",
          "Name it: air, nitrogen, helium, hydrogen or argon.");
    } else if (row.gives(Property.ACCOMMODATION)) {
      row.warn(Property.ACCOMMODATION, "The accommodation has no effect without a gas.", "");
    }
  }

  static void checkMaterial(Inspection row) {
    Material material = ((MaterialUser) row.part()).getMaterial();
    if (material == null) {
      return;
    }
    Kind kind = Kind.of(row.part()).orElseThrow();
    MaterialUse use = kind.materialUse().orElse(null);
    if (use == null) {
      row.warn(Property.MATERIAL, "A row of kind " + kind.key() + " uses no material.", "");
    } else if (material.getUses().contains(MaterialUse.MEDIUM)
        && !material.getUses().contains(use)) {
      row.warn(
          Property.MATERIAL,
          "As a " + kind.key() + ", " + material.getName() + " carries no radiation and no gas.",
          "Make it a row of kind medium.");
    }
  }
}
