package org.lamella.io.output;

import org.lamella.io.internal.report.ProductVersion;

/** Which release of Lamella this is. */
public final class Release {
  private Release() {}

  /** Such as {@code 1.0.0}. */
  public static String version() {
    return ProductVersion.read();
  }
}
