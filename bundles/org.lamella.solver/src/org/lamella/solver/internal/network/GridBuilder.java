package org.lamella.solver.internal.network;

import java.util.List;
import java.util.Optional;
import org.lamella.solver.Ambient;
import org.lamella.solver.Axis;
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
import org.lamella.solver.internal.spectrum.Bands;
import org.lamella.solver.internal.spectrum.Curves;

/** Walks a stack from the inside out, and lays its network into a {@link Grid}. */
final class GridBuilder {
  /** How far a row of no thickness advances the marks. */
  private static final double THIN = 1e-6;

  private final Grid grid;
  private final Bands bands;
  private final Geometry geometry;
  private final List<Layer> layers;
  private final Streams streams;

  /** The node and the site at the face that the walk has reached. */
  private int node;

  private Site site;
  private double mark;

  /** Whether a wall or a screen already has that node. */
  private boolean taken;

  /** A row with a fixed temperature that touches this face, directly or through others; or null. */
  private Row anchor;

  private GridBuilder(Grid grid, Problem problem, Streams streams) {
    this.grid = grid;
    this.streams = streams;
    bands = grid.bands;
    geometry = problem.geometry();
    layers = problem.layers();
  }

  /** Fills the grid, with the meshes, indexed as the layers are, at the given level. */
  static void build(
      Grid grid, Problem problem, Bands bands, Streams streams, Mesh[] meshes, int level) {
    grid.clear(bands);
    GridBuilder builder = new GridBuilder(grid, problem, streams);
    double position = 0;
    for (int i = 0; i < builder.layers.size(); i++) {
      Row row = new Row(builder.layers.get(i), i + 1, position);
      builder.add(row, meshes[i], level);
      position += row.layer.thickness();
    }
    grid.close();
  }

  private void add(Row row, Mesh mesh, int level) {
    Layer layer = row.layer;
    if (row.number == 1) {
      node = grid.addNode(0);
      site = grid.addSite(streamsAfter(row), 0);
    }
    addRefraction(row);
    row.innerNode = node;
    row.innerSite = site;
    row.firstConductor = grid.conductors.size();
    row.firstRadiator = grid.radiators.size();
    if (layer instanceof Wall wall) {
      take(row, wall.condition());
      addSurface(wall.emissivity(), row.position, row.number == 1 ? 1 : row.number - 2);
    } else if (layer instanceof Screen screen) {
      take(row, screen.condition());
      mark += THIN;
      addFoil(
          sheet(screen.optics(), index(row.number - 2), index(row.number)),
          row.position,
          streamsAfter(row),
          mark);
    } else if (layer instanceof Gap gap) {
      row.law = Conduction.of(gap.conductivity(), gap.gas());
      addGap(row.law, row.position, gap.thickness(), ++mark);
    } else if (layer instanceof Blanket blanket) {
      addBlanket(row, blanket);
    } else if (layer instanceof Medium medium) {
      addMedium(row, medium, mesh.widths(level));
    } else if (layer instanceof Solid solid) {
      addSolid(row, solid);
    } else {
      addAmbient(row, (Ambient) layer);
    }
    if (layer.thickness() > 0 || !taken && row.law.solid().max() == 0) {
      anchor = null;
    }
    row.outerNode = node;
    row.outerSite = site;
    row.endConductor = grid.conductors.size();
    row.endRadiator = grid.radiators.size();
    grid.rows.add(row);
    for (Coefficient property : Curves.radiative(layer)) {
      grid.opticsVary |= property.axis() == Axis.TEMPERATURE;
    }
  }

  /**
   * Where no surface parts unlike refractive indices, only what fits into the thinner side passes,
   * and the rest is totally reflected. That is a resistance of |1/n₁² − 1/n₂²| / 2.
   */
  private void addRefraction(Row row) {
    if (row.number == 1
        || row.emissivity(false) != null
        || grid.rows.get(row.number - 2).emissivity(true) != null) {
      return;
    }
    double step = Math.abs(1 / index(row.number - 2) - 1 / index(row.number - 1));
    if (step > 0) {
      mark += THIN;
      addShunt(step / 2 / geometry.areaRatio(row.position), mark);
    }
  }

  private void addShunt(double resistance, double at) {
    Site next = grid.addSite(site.streams(), at);
    grid.radiators.add(new Shunt(site, next, resistance));
    grid.span(site.first(), next.last());
    site = next;
  }

  /** Gives a wall or a screen its own node, in contact with any that it touches. */
  private void take(Row row, Condition condition) {
    if (taken) {
      mark += THIN;
      int next = grid.addNode(mark);
      advance(Conductor.film(node, next, Conductor.CONTACT));
      row.innerNode = node;
    }
    taken = true;
    grid.isFixed[node] = condition.isFixed();
    grid.given[node] =
        condition.isFixed()
            ? condition.temperature()
            : condition.heatInput() * geometry.areaRatio(row.position);
    if (condition.isFixed()) {
      if (anchor != null && grid.given[anchor.outerNode] != condition.temperature()) {
        throw new InputException(
            Place.ofRow(row.number).withField("temperature"),
            "This row touches row " + anchor.number + ", which is held at another temperature.",
            "Put a gap, or a layer with some thickness, between them.");
      }
      anchor = row;
    }
  }

  private void advance(Conductor conductor) {
    grid.conductors.add(conductor);
    grid.span(conductor.inner, conductor.outer);
    node = conductor.outer;
    taken = false;
  }

  private void addSurface(Coefficient emissivity, double position, int touchingLayer) {
    double area = geometry.areaRatio(position) * index(touchingLayer);
    grid.radiators.add(new Surface(node, site, bands.of(emissivity), area));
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

  private void addFoil(Foil.Sheet sheet, double position, Streams beyond, double at) {
    Site next = grid.addSite(beyond, at);
    grid.radiators.add(new Foil(node, site, next, sheet, geometry.areaRatio(position)));
    grid.span(Math.min(node, site.first()), next.last());
    site = next;
  }

  private void addGap(Conduction law, double position, double width, double at) {
    // Plane gaps share one site, but a long run of them would widen the envelope without end.
    if (!geometry.isPlane() || grid.size - site.last() > 3) {
      addShunt(
          (1 / geometry.areaRatio(position) - 1 / geometry.areaRatio(position + width)) / 2, at);
    }
    advance(Conductor.across(node, grid.addNode(at), law, geometry, position, width));
  }

  private void addBlanket(Row row, Blanket blanket) {
    row.law = Conduction.of(blanket);
    Foil.Sheet sheet = sheet(blanket.optics(), 1, 1);
    int count = blanket.count();
    double part = 1.0 / (count + 1);
    double width = blanket.thickness() * part;
    for (int i = 1; i <= count; i++) {
      addGap(row.law, row.position + (i - 1) * width, width, mark + i * part);
      addFoil(
          sheet,
          row.position + i * width,
          i == count ? streamsAfter(row) : Streams.SINGLE,
          mark + (i + 0.5) * part);
    }
    addGap(row.law, row.position + count * width, width, ++mark);
  }

  private void addMedium(Row row, Medium medium, double[] widths) {
    row.law = Conduction.of(medium);
    int cells = widths.length;
    Slab slab = new Slab(cells, streams, bands.of(medium), row.law.conducts());
    slab.node[0] = node;
    slab.site[0] = site.first();
    slab.position[0] = row.position;
    double end = row.position + medium.thickness();
    for (int j = 0; j <= cells; j++) {
      double before = j == 0 ? 0 : widths[j - 1] / 2;
      double after = j == cells ? 0 : widths[j] / 2;
      double from = slab.position[j];
      double at = j == cells ? mark + 1 : mark + (j + 0.5) / cells;
      slab.position[j + 1] = j == cells ? end : Math.min(end, from + before + after);
      slab.length[j] = geometry.planeThickness(from, before + after);
      slab.innerVolume[j] = before * geometry.areaRatio(from + before / 2);
      slab.outerVolume[j] = after * geometry.areaRatio(from + before + after / 2);
      int first = Math.min(node, site.first());
      site = grid.addSite(streams, at);
      advance(Conductor.across(node, grid.addNode(at), row.law, geometry, from, before + after));
      grid.span(first, node);
      slab.node[j + 1] = node;
      slab.site[j + 1] = site.first();
    }
    mark++;
    row.slab = slab;
    grid.radiators.add(slab);
  }

  private void addSolid(Row row, Solid solid) {
    row.law = Conduction.of(solid.conductivity(), Optional.empty());
    addSurface(solid.emissivity(), row.position, row.number - 2);
    advance(
        Conductor.across(
            node, grid.addNode(++mark), row.law, geometry, row.position, solid.thickness()));
    site = grid.addSite(streamsAfter(row), mark);
    addSurface(solid.emissivity(), row.position + solid.thickness(), row.number);
  }

  private void addAmbient(Row row, Ambient ambient) {
    advance(
        Conductor.film(
            node, grid.addNode(++mark), ambient.convection() * geometry.areaRatio(row.position)));
    grid.isFixed[node] = true;
    grid.given[node] = ambient.temperature();
    addSurface(Coefficient.ONE, row.position, row.number - 1);
  }

  /** n² of the layer with the given index; 1 unless it is a medium. */
  private double index(int layer) {
    double index =
        layers.get(layer) instanceof Medium medium ? medium.attenuation().refractiveIndex() : 1;
    return index * index;
  }

  /** One stream is exact between diffuse surfaces, unless a medium lies between them. */
  private Streams streamsAfter(Row row) {
    int next = row.number;
    while (layers.get(next) instanceof Gap
        || layers.get(next) instanceof Blanket blanket && blanket.count() == 0) {
      next++;
    }
    return layers.get(next) instanceof Medium ? streams : Streams.SINGLE;
  }
}
