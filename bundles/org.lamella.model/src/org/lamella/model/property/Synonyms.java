package org.lamella.model.property;

import org.eclipse.emf.ecore.EClassifier;
import org.lamella.model.LamellaPackage.Literals;

/** Other words for the choices of a property, such as {@code LN2} for nitrogen. */
final class Synonyms {
  private Synonyms() {}

  /** The literal of the enumeration that the text stands for; empty for any other text. */
  static String of(EClassifier choices, String text) {
    String word = Words.fold(text).replace('₂', '2').replace('₄', '4');
    return choices == Literals.GAS_KIND || choices == Literals.CRYOGEN_KIND
        ? fluid(word)
        : other(word);
  }

  private static String fluid(String word) {
    return switch (word) {
      case "n2", "ln2", "gn2", "lin" -> "nitrogen";
      case "he", "lhe", "ghe" -> "helium";
      case "h2", "lh2", "gh2" -> "hydrogen";
      case "ph2", "parah2" -> "parahydrogen";
      case "ne", "lne" -> "neon";
      case "ar", "lar" -> "argon";
      case "kr", "lkr" -> "krypton";
      case "xe", "lxe" -> "xenon";
      case "o2", "lo2", "lox" -> "oxygen";
      case "ch4", "lch4" -> "methane";
      case "co2" -> "carbon-dioxide";
      case "h2o", "watervapour", "watervapor", "steam" -> "water";
      case "vacuum" -> "none";
      default -> "";
    };
  }

  private static String other(String word) {
    return switch (word) {
      case "true", "on", "y", "1" -> "yes";
      case "false", "off", "n", "0" -> "no";
      case "vertical", "standing" -> "upright";
      case "lying" -> "horizontal";
      case "vapor" -> "vapour";
      case "ellipsoidal", "2:1", "2:1elliptical", "semielliptical" -> "elliptical";
      case "hemi", "hemisphere" -> "hemispherical";
      default -> "";
    };
  }
}
