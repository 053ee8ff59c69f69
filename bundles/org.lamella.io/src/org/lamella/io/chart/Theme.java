package org.lamella.io.chart;

/**
 * The colours of a chart, which follow from its background.
 *
 * @param background as 0xRRGGBB
 */
public record Theme(int background) {
  /** For paper and light windows. */
  public static final Theme LIGHT = new Theme(0xFFFFFF);

  /** For dark windows. */
  public static final Theme DARK = new Theme(0x24272B);

  /** Whether the background needs light text. */
  public boolean isDark() {
    int red = background >> 16 & 0xFF;
    int green = background >> 8 & 0xFF;
    return 0.299 * red + 0.587 * green + 0.114 * (background & 0xFF) < 128;
  }
}
