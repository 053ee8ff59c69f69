package org.lamella.solver.internal.text;

import java.util.Locale;

/** Capitalises labels and sentences in the same way in every locale. */
public final class Capitals {
  private Capitals() {}

  /** Returns the text with a capital first letter. Empty text stays empty. */
  public static String capitalised(String text) {
    return text.isEmpty()
        ? text
        : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }
}
