package org.lamella.core.internal;

import org.lamella.model.property.Words;

/** Makes the British and American spellings of a material's name the same. */
public final class MaterialSpelling {
  private MaterialSpelling() {}

  /** The folded name, spelt as in the built-in catalogue and with no trade mark. */
  public static String key(String name) {
    return Words.fold(name)
        .replace("aluminum", "aluminium")
        .replace("ised", "ized")
        .replace("fiber", "fibre")
        .replace("®", "")
        .replace("™", "");
  }
}
