package org.lamella.core.internal;

import java.util.ArrayList;
import java.util.List;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;
import org.lamella.solver.Geometry;
import org.lamella.solver.InputException;
import org.lamella.solver.Layer;
import org.lamella.solver.Optics;
import org.lamella.solver.Place;
import org.lamella.solver.Screen;
import org.lamella.solver.Solid;
import org.lamella.solver.Wall;

/**
 * Gives the solver the emissivities of faces for which the design gives none, or gives something
 * else in their place.
 *
 * <p>A blanket with an effective emittance ε* is solved as an empty gap, with ε* as the emissivity
 * of the surface inside it and a black surface outside it. That gives exactly q = ε* σ (T₂⁴ − T₁⁴)
 * on any shape, in every method and in time.
 */
public final class ImpliedEmissivities {
  /** For a face that touches a powder. Its resistance 1/ε is midway between those tested. */
  public static final double AT_POWDER = 0.1;

  private final List<PartValues> rows;
  private final Layer[] layers;

  /** For the rows of a stack and their layers, which {@link #apply} replaces. */
  public ImpliedEmissivities(List<PartValues> rows, Layer[] layers) {
    this.rows = rows;
    this.layers = layers;
  }

  /** Whether any row may need this, so that other designs can skip it. */
  public static boolean mayApply(List<PartValues> rows) {
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).has(Property.EFFECTIVE_EMITTANCE) || touchesPowder(rows, i)) {
        return true;
      }
    }
    return isCombinedCoefficient(rows);
  }

  /** Whether the row has no emissivity for a face that touches a powder or fibre. */
  static boolean touchesPowder(List<PartValues> rows, int index) {
    return lacksEmissivity(rows.get(index))
        && (isPowder(rows, index - 1)
            || isPowder(rows, index + 1) && !rows.get(index).has(Property.EMISSIVITY_OUTER));
  }

  private static boolean isPowder(List<PartValues> rows, int index) {
    return index >= 0 && index < rows.size() && rows.get(index).kind() == Kind.MEDIUM;
  }

  private static boolean lacksEmissivity(PartValues row) {
    return (row.kind() == Kind.WALL || row.kind() == Kind.SCREEN || row.kind() == Kind.SOLID)
        && !row.has(Property.EMISSIVITY);
  }

  private static boolean isCombinedCoefficient(List<PartValues> rows) {
    PartValues face = rows.get(rows.size() - 2);
    return rows.get(rows.size() - 1).gives(Property.CONVECTION)
        && lacksEmissivity(face)
        && !face.has(Property.EMISSIVITY_OUTER);
  }

  /**
   * Replaces the layers whose faces are affected.
   *
   * @throws InputException if an effective emittance cannot hold between its neighbours
   */
  public void apply(Geometry geometry, double atPowder) {
    for (int i = 0; i < rows.size(); i++) {
      if (touchesPowder(rows, i)) {
        setFace(i, false, atPowder);
        if (!rows.get(i).has(Property.EMISSIVITY_OUTER)) {
          setFace(i, true, atPowder);
        }
      }
    }
    if (isCombinedCoefficient(rows)) {
      setFace(rows.size() - 2, true, 0);
    }
    double position = 0;
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).has(Property.EFFECTIVE_EMITTANCE)) {
        applyEmittance(i, geometry, position);
      }
      position += layers[i].thickness();
    }
  }

  private void applyEmittance(int index, Geometry geometry, double position) {
    int inner = surface(rows, index, -1);
    int outer = surface(rows, index, 1);
    double innerFace = position;
    for (int i = inner + 1; i < index; i++) {
      innerFace -= layers[i].thickness();
    }
    double emissivity =
        rows.get(index).number(Property.EFFECTIVE_EMITTANCE)
            * (geometry.areaRatio(position) / geometry.areaRatio(Math.max(0, innerFace)));
    Place place = rows.get(index).place().withField(Property.EFFECTIVE_EMITTANCE.key());
    if (emissivity > 1) {
      throw new InputException(
          place,
          "This is more heat than a black surface in row " + (inner + 1) + " could exchange.",
          "Check the effective emittance and the gap inside the blanket.");
    }
    requireOneFace(inner, inner - 1, place);
    requireOneFace(outer, outer + 1, place);
    setFace(inner, true, emissivity);
    setFace(outer, false, 1);
  }

  /** A solid has one emissivity for both faces, so its other face must be covered. */
  private void requireOneFace(int index, int beyond, Place place) {
    if (!(layers[index] instanceof Solid)) {
      return;
    }
    boolean covered =
        layers[beyond] instanceof Wall
            || layers[beyond] instanceof Solid
            || layers[beyond] instanceof Screen screen
                && screen.optics().transmittance().max() == 0;
    if (!covered) {
      throw new InputException(
          place,
          "The effective emittance replaces the emissivity of the solid in row "
              + (index + 1)
              + ", whose other face needs its own.",
          "Put a shield between the blanket and the solid.");
    }
  }

  /** The index of the first row that is no gap, inside (−1) or outside (1) the given one. */
  private static int surface(List<PartValues> rows, int index, int side) {
    int at = index + side;
    while (rows.get(at).kind() == Kind.GAP) {
      at += side;
    }
    return at;
  }

  private void setFace(int index, boolean outward, double emissivity) {
    Coefficient value = Coefficient.constant(emissivity);
    if (layers[index] instanceof Wall wall) {
      layers[index] = new Wall(wall.condition(), value);
    } else if (layers[index] instanceof Solid solid) {
      layers[index] = new Solid(solid.thickness(), solid.conductivity(), value);
    } else if (layers[index] instanceof Screen screen) {
      Optics old = screen.optics();
      Optics optics =
          new Optics(
              outward ? old.innerEmissivity() : value,
              outward ? value : old.outerEmissivity(),
              Coefficient.ZERO);
      layers[index] = new Screen(optics, screen.condition());
    }
  }

  /** Tells the reader of a result what each effective emittance covers. */
  public static List<String> notes(List<PartValues> rows) {
    List<String> notes = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).has(Property.EFFECTIVE_EMITTANCE)) {
        notes.add(
            "The effective emittance of row "
                + (i + 1)
                + " gives all the heat between rows "
                + (surface(rows, i, -1) + 1)
                + " and "
                + (surface(rows, i, 1) + 1)
                + ". It includes their emissivities, and any gas or contact between them. The blanket stores no heat, and the temperatures inside it are only nominal.");
      }
    }
    return notes;
  }

  /** Adds a warning for each emissivity that the design leaves out. */
  public void warn(List<Finding> warnings) {
    for (int i = 0; i < rows.size(); i++) {
      if (touchesPowder(rows, i)) {
        warnings.add(
            Finding.warning(
                rows.get(i).place().withField(Property.EMISSIVITY.key()),
                "No emissivity is given, so it is taken as "
                    + AT_POWDER
                    + ". The powder or fibre is so thick that any value from 0.05 to 0.9 gives the same result within 2 %.",
                ""));
      }
    }
    if (isCombinedCoefficient(rows)) {
      warnings.add(
          Finding.warning(
              rows.get(rows.size() - 2).place().withField(Property.EMISSIVITY.key()),
              "The outer face has no emissivity, so the convection coefficient is taken to include radiation.",
              "If the coefficient is for convection alone, give the emissivity."));
    }
  }
}
