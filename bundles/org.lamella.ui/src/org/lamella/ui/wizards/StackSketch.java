package org.lamella.ui.wizards;

import java.util.List;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.lamella.model.Design;
import org.lamella.model.property.Kind;

/**
 * Draws a stack as a strip of bands that show the kinds of layer and their order. It is not to
 * scale.
 */
final class StackSketch {
  private static final int PITCH = 6;

  private StackSketch() {}

  static void draw(GC gc, Rectangle area, Design design) {
    List<Kind> kinds = design.getLayers().stream().flatMap(row -> Kind.of(row).stream()).toList();
    double whole = kinds.stream().mapToDouble(StackSketch::weight).sum();
    double before = 0;
    gc.setLineWidth(1);
    for (Kind kind : kinds) {
      int left = area.x + (int) Math.round(area.width * before / whole);
      before += weight(kind);
      int right = area.x + (int) Math.round(area.width * before / whole);
      band(gc, new Rectangle(left, area.y, Math.max(1, right - left - 1), area.height), kind);
    }
    gc.setAlpha(255);
  }

  /** Fills are translucent, so that they suit both a light and a dark background. */
  private static void band(GC gc, Rectangle band, Kind kind) {
    gc.setBackground(colour(kind));
    gc.setAlpha(
        switch (kind) {
          case WALL, SCREEN -> 255;
          case SOLID -> 150;
          case GAP, AMBIENT -> 36;
          case BLANKET, MEDIUM, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> 64;
        });
    gc.fillRectangle(band);
    gc.setAlpha(255);
    for (int x = band.x + PITCH / 2; x < band.x + band.width - 2; x += PITCH) {
      if (kind == Kind.BLANKET) {
        gc.fillRectangle(x, band.y, 1, band.height);
      } else if (kind == Kind.MEDIUM) {
        int first = 2 + (x - band.x) / PITCH % 2 * PITCH / 2;
        for (int y = first; y < band.height - 2; y += PITCH) {
          gc.fillRectangle(x, band.y + y, 2, 2);
        }
      }
    }
  }

  private static double weight(Kind kind) {
    return switch (kind) {
      case SCREEN -> 0.4;
      case WALL -> 0.8;
      case GAP, AMBIENT -> 3;
      case SOLID -> 5;
      case BLANKET, MEDIUM, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> 10;
    };
  }

  private static Color colour(Kind kind) {
    return switch (kind) {
      case BLANKET, SCREEN -> new Color(59, 130, 224);
      case MEDIUM -> new Color(214, 140, 40);
      case SOLID -> new Color(84, 168, 120);
      case WALL, AMBIENT, GAP, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> new Color(120, 132, 148);
    };
  }
}
