package org.lamella.solver.internal.network;

import java.util.List;
import java.util.Map;
import org.lamella.solver.Ambient;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Condition;
import org.lamella.solver.Gap;
import org.lamella.solver.Geometry;
import org.lamella.solver.InputException;
import org.lamella.solver.Layer;
import org.lamella.solver.Medium;
import org.lamella.solver.Optics;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;
import org.lamella.solver.Solid;
import org.lamella.solver.Wall;
import org.lamella.solver.internal.Layers;
import org.lamella.solver.internal.gas.AirFilm;
import org.lamella.solver.internal.ordinates.Streams;
import org.lamella.solver.internal.spectrum.Bands;
import org.lamella.solver.internal.vessel.FittingBalance;

/** Walks a stack from the inside out, and lays its network into a {@link Grid}. */
public final class GridBuilder {
  /** How far a row of no thickness advances the marks. */
  private static final double THIN = 1e-6;

  /** A run of plane gaps shares one site for at most so many unknowns, to keep the band narrow. */
  private static final int SHARED_SITE = 3;

  private final Grid grid;
  private final Bands bands;
  private final Geometry geometry;
  private final List<Layer> layers;
  private final Resolution resolution;
  private final Map<Integer, Correlation> correlations;

  /** The row being laid, from 1, and the position of its inner face. */
  private int number;

  private double position;

  /** The node and the site at the face that the walk has reached. */
  private int node;

  private Site site;
  private double mark;

  /** Whether a wall or a screen already has that node. */
  private boolean taken;

  /** The cells of the row being laid, if it is a medium. */
  private Slab slab;

  /** A row with a fixed temperature that touches this face, directly or through others; or 0. */
  private int anchor;

  private GridBuilder(
      Grid grid, Problem problem, Resolution resolution, Map<Integer, Correlation> correlations) {
    this.grid = grid;
    this.resolution = resolution;
    this.correlations = correlations;
    bands = resolution.bands();
    geometry = problem.geometry();
    layers = problem.layers();
  }

  /**
   * Fills the grid.
   *
   * @param correlations by row, the laws that stand for blankets; mostly empty
   * @param fittings those that are in the balance, whose free rows become ports; or null
   */
  public static void build(
      Grid grid,
      Problem problem,
      Resolution resolution,
      Map<Integer, Correlation> correlations,
      FittingBalance fittings) {
    grid.clear(resolution.bands());
    new GridBuilder(grid, problem, resolution, correlations).addRows();
    for (int i = 0; fittings != null && i < fittings.size(); i++) {
      if (fittings.isPort(i)) {
        grid.makePort(grid.row(fittings.row(i) - 1).outerNode());
      }
    }
    grid.close();
  }

  private void addRows() {
    number = 1;
    node = grid.addNode(0);
    site = grid.addSite(streamsAfter(), 0);
    for (; number <= layers.size(); number++) {
      Layer layer = layers.get(number - 1);
      add(layer);
      position += layer.thickness();
    }
  }

  private void add(Layer layer) {
    addRefraction(layer);
    Row.Face inner = face();
    slab = null;
    Conduction law =
        switch (layer.type()) {
          case WALL -> addWall((Wall) layer);
          case SCREEN -> addScreen((Screen) layer);
          case GAP -> addGap(Conduction.of((Gap) layer), position, layer.thickness(), ++mark);
          case BLANKET -> addBlanket((Blanket) layer);
          case MEDIUM -> addMedium((Medium) layer);
          case SOLID -> addOpaque(layer, Conduction.of((Solid) layer));
          case AMBIENT -> addAmbient((Ambient) layer);
        };
    if (taken) {
      // A wall or a screen has one node, though a contact may lead to it.
      inner = new Row.Face(node, inner.site(), inner.conductor(), inner.radiator());
    } else if (layer.thickness() > 0 || law.solid().max() == 0) {
      anchor = 0;
    }
    grid.add(new Row(layer, number, position, inner, face(), law, slab));
  }

  private Row.Face face() {
    return new Row.Face(node, site, grid.conductorCount(), grid.radiatorCount());
  }

  /** The law that stands for the row with a number; or null. */
  private Correlation correlation(int row) {
    return correlations.isEmpty() ? null : correlations.get(row);
  }

  private Conduction addWall(Wall wall) {
    take(wall.condition());
    addSurface(wall.emissivity(), position, number == 1 ? 1 : number - 2);
    return Conduction.NONE;
  }

  private Conduction addScreen(Screen screen) {
    take(screen.condition());
    mark += THIN;
    Foil.Sheet sheet = sheet(screen.optics(), index(number - 2), index(number));
    addFoil(sheet, position, streamsAfter(), mark);
    return Conduction.NONE;
  }

  /**
   * Where no surface parts unlike refractive indices, only what fits into the thinner side passes,
   * and the rest is totally reflected. That is a resistance of |1/n₁² − 1/n₂²| / 2.
   */
  private void addRefraction(Layer layer) {
    if (number == 1
        || Row.emissivity(layer, correlation(number) != null, false) != null
        || grid.row(number - 2).emissivity(true) != null) {
      return;
    }
    double step = Math.abs(1 / index(number - 2) - 1 / index(number - 1));
    if (step > 0) {
      mark += THIN;
      addShunt(step / 2 / geometry.areaRatio(position), mark);
    }
  }

  private void addShunt(double resistance, double at) {
    Site next = grid.addSite(site.streams(), at);
    grid.add(new Shunt(site, next, resistance));
    grid.span(site.first(), next.last());
    site = next;
  }

  /** Gives a wall or a screen its own node, in contact with any that it touches. */
  private void take(Condition condition) {
    if (taken) {
      mark += THIN;
      advance(Conductor.film(node, grid.addNode(mark), Conductor.CONTACT));
    }
    taken = true;
    if (!condition.isFixed()) {
      grid.heat(node, condition.heatInput() * geometry.areaRatio(position));
      return;
    }
    if (anchor > 0 && Layers.fixedTemperature(layers.get(anchor - 1)) != condition.temperature()) {
      throw new InputException(
          Place.ofRow(number).withField("temperature"),
          "This row touches row " + anchor + ", which is held at another temperature.",
          "Put a gap, or a layer with some thickness, between them.");
    }
    grid.fix(node, condition.temperature());
    anchor = number;
  }

  private void advance(Conductor conductor) {
    grid.add(conductor);
    node = conductor.outer();
    taken = false;
  }

  private void addSurface(Coefficient emissivity, double place, int touchingLayer) {
    double area = geometry.areaRatio(place) * index(touchingLayer);
    grid.add(new Surface(node, site, bands.of(emissivity), area));
    grid.span(Math.min(node, site.first()), Math.max(node, site.last()));
  }

  private Foil.Sheet sheet(Optics optics, double innerIndex, double outerIndex) {
    return new Foil.Sheet(
        bands.of(optics.innerEmissivity()),
        bands.of(optics.outerEmissivity()),
        bands.of(optics.transmittance()),
        innerIndex,
        outerIndex);
  }

  private void addFoil(Foil.Sheet sheet, double place, Streams beyond, double at) {
    Site next = grid.addSite(beyond, at);
    grid.add(new Foil(node, site, next, sheet, geometry.areaRatio(place)));
    grid.span(Math.min(node, site.first()), next.last());
    site = next;
  }

  private Conduction addGap(Conduction law, double from, double width, double at) {
    if (!geometry.isPlane() || grid.size() - site.last() > SHARED_SITE) {
      addShunt((1 / geometry.areaRatio(from) - 1 / geometry.areaRatio(from + width)) / 2, at);
    }
    advance(Conductor.across(node, grid.addNode(at), law, geometry, from, width));
    return law;
  }

  private Conduction addBlanket(Blanket blanket) {
    if (correlation(number) != null) {
      return addOpaque(blanket, Conduction.of(correlation(number)));
    }
    Conduction law = Conduction.of(blanket);
    Foil.Sheet sheet = sheet(blanket.optics(), 1, 1);
    int count = blanket.count();
    double part = 1.0 / (count + 1);
    double width = blanket.thickness() * part;
    for (int i = 1; i <= count; i++) {
      addGap(law, position + (i - 1) * width, width, mark + i * part);
      Streams beyond = i == count ? streamsAfter() : Streams.SINGLE;
      addFoil(sheet, position + i * width, beyond, mark + (i + 0.5) * part);
    }
    return addGap(law, position + count * width, width, ++mark);
  }

  private Conduction addMedium(Medium medium) {
    Conduction law = Conduction.of(medium);
    double[] widths = resolution.meshes()[number - 1].widths(resolution.level());
    int cells = widths.length;
    slab = new Slab(cells, resolution.streams(), bands.of(medium), law.conducts());
    slab.setPoint(0, node, site, position);
    double end = position + medium.thickness();
    for (int j = 0; j <= cells; j++) {
      double before = j == 0 ? 0 : widths[j - 1] / 2;
      double after = j == cells ? 0 : widths[j] / 2;
      double from = slab.position(j);
      double at = j == cells ? mark + 1 : mark + (j + 0.5) / cells;
      int first = Math.min(node, site.first());
      site = grid.addSite(resolution.streams(), at);
      advance(Conductor.across(node, grid.addNode(at), law, geometry, from, before + after));
      grid.span(first, node);
      slab.setStretch(j, geometry, before, after);
      slab.setPoint(j + 1, node, site, j == cells ? end : Math.min(end, from + before + after));
    }
    mark++;
    grid.add(slab);
    return law;
  }

  /** Conduction between two surfaces, through cells if it has a mesh. */
  private Conduction addOpaque(Layer layer, Conduction law) {
    addSurface(Row.emissivity(layer, true, false), position, number - 2);
    Mesh mesh = resolution.meshes()[number - 1];
    double[] widths = mesh == null ? new double[0] : mesh.widths(resolution.level());
    double from = position;
    for (int j = 0; j < widths.length; j++) {
      double width = (j == 0 ? 0 : widths[j - 1] / 2) + widths[j] / 2;
      int centre = grid.addNode(mark + (j + 0.5) / widths.length);
      advance(Conductor.across(node, centre, law, geometry, from, width));
      from += width;
    }
    double rest = mesh == null ? layer.thickness() : widths[widths.length - 1] / 2;
    advance(Conductor.across(node, grid.addNode(++mark), law, geometry, from, rest));
    site = grid.addSite(streamsAfter(), mark);
    addSurface(Row.emissivity(layer, true, true), position + layer.thickness(), number);
    return law;
  }

  private Conduction addAmbient(Ambient ambient) {
    double area = geometry.areaRatio(position);
    int outside = grid.addNode(++mark);
    advance(
        ambient.air().isPresent()
            ? Conductor.toAir(
                node, outside, new AirFilm(ambient.air().get(), geometry, position), area)
            : Conductor.film(node, outside, ambient.convection() * area));
    grid.fix(node, ambient.temperature());
    addSurface(Coefficient.ONE, position, number - 1);
    return Conduction.NONE;
  }

  /** n² of the layer with the given index; 1 unless it is a medium. */
  private double index(int layer) {
    double index =
        layers.get(layer) instanceof Medium medium ? medium.attenuation().refractiveIndex() : 1;
    return index * index;
  }

  /** One stream is exact between diffuse surfaces, unless a medium lies between them. */
  private Streams streamsAfter() {
    int next = number;
    while (layers.get(next) instanceof Gap
        || layers.get(next) instanceof Blanket blanket && blanket.count() == 0) {
      next++;
    }
    return layers.get(next) instanceof Medium ? resolution.streams() : Streams.SINGLE;
  }
}
