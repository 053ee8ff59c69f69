package org.lamella.io.internal.present.chart;

import java.awt.Color;
import org.lamella.model.property.Kind;

/**
 * The colours for one background. The series colours can be told apart by readers with red-green
 * colour blindness.
 */
public final class Palette {
  public static final int MUTED = -1;
  public static final int RADIATION = -2;
  public static final int SOLID = -3;
  public static final int GAS = -4;
  public static final int INK = -5;

  /** The number of series colours. */
  public static final int SERIES = 8;

  private static final int[] ON_LIGHT = {
    0x1C5FB8, 0xD9700A, 0x12876A, 0x9048B8, 0xC53048, 0x2499C4, 0x8A7612, 0x5A6675
  };
  private static final int[] ON_DARK = {
    0x6DB1FF, 0xFFAA4F, 0x4CCFA8, 0xCB9BF2, 0xFF7F8F, 0x7FDBF2, 0xDBC65A, 0xB4BEC9
  };

  public final Color background;
  public final Color ink;
  public final Color muted;
  private final boolean dark;

  /** The colours on a background given as 0xRRGGBB. */
  public Palette(int backgroundRgb, boolean dark) {
    this.dark = dark;
    background = new Color(backgroundRgb);
    ink = new Color(dark ? 0xE6E9ED : 0x1D2630);
    muted = new Color(dark ? 0xA6AFBA : 0x5E6977);
  }

  Color of(int colour) {
    return switch (colour) {
      case MUTED -> tint(ink, 0.52);
      case INK -> ink;
      case RADIATION -> new Color(dark ? 0xD9964A : 0xF3B166);
      case SOLID -> new Color(dark ? 0x66788F : 0x71849C);
      case GAS -> new Color(dark ? 0x6CC7B8 : 0x8ED6C8);
      default -> new Color((dark ? ON_DARK : ON_LIGHT)[colour % SERIES]);
    };
  }

  public Color accent() {
    return of(0);
  }

  public Color grid() {
    return translucent(ink, 0.10);
  }

  public Color frame() {
    return tint(ink, 0.38);
  }

  /** The background colour for a kind of layer. Narrow bands use a strength above 1. */
  public Color zone(String kind, double strength) {
    return switch (Kind.parseLayer(kind)) {
      case WALL -> tint(muted, 0.45 * strength);
      case AMBIENT -> tint(of(5), 0.22);
      case BLANKET -> tint(of(0), 0.08 * strength);
      case MEDIUM -> tint(new Color(0xD6B03A), (dark ? 0.07 : 0.13) * strength);
      case SOLID -> tint(of(2), 0.12 * strength);
      case SCREEN -> tint(muted, 0.14 * strength);
      case GAP, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> background;
    };
  }

  /** The colour of a kind of line in a heat budget, or of {@code cooling}. */
  public Color heat(String kind) {
    return switch (kind) {
      case "insulation" -> of(0);
      case "strut" -> of(1);
      case "cooling" -> of(2);
      case "seam" -> of(3);
      case "aperture" -> of(4);
      case "lead" -> of(5);
      case "fixed_load", "heat_input" -> of(6);
      default -> of(MUTED);
    };
  }

  /** The fill colour of a cryogenic liquid. */
  public Color liquid() {
    return tint(of(5), 0.25);
  }

  public static Color translucent(Color colour, double opacity) {
    int alpha = (int) Math.round(255 * opacity);
    return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), alpha);
  }

  private Color tint(Color colour, double share) {
    return new Color(
        mix(background.getRed(), colour.getRed(), share),
        mix(background.getGreen(), colour.getGreen(), share),
        mix(background.getBlue(), colour.getBlue(), share));
  }

  private static int mix(int from, int to, double share) {
    return (int) Math.round(from + share * (to - from));
  }
}
