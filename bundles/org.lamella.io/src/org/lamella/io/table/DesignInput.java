package org.lamella.io.table;

import java.nio.file.Path;
import java.util.List;
import org.lamella.model.Design;
import org.lamella.model.Load;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** A design read from a design file or a layer table. It has not been validated yet. */
public final class DesignInput {
  private final Loaded<Design> loaded;
  private final String name;
  private final List<Path> files;
  private final int[] lines;

  DesignInput(Loaded<Design> loaded, String name, List<Path> files, int[] lines) {
    this.loaded = loaded;
    this.name = name;
    this.files = List.copyOf(files);
    this.lines = lines;
  }

  /** The design, which the caller may change. */
  public Design design() {
    return loaded.content();
  }

  /** The warnings from reading, for example about an unknown column. */
  public List<Finding> warnings() {
    return loaded.warnings();
  }

  /** All the files that were read: first the design's own file, then its curve files. */
  public List<Path> files() {
    return files;
  }

  /** Adds the file name to a finding about the design, and for a table also the line of its row. */
  public Finding locate(Finding finding) {
    Place place = finding.place();
    if (place.row() == 0
        && lines.length > 0
        && Designs.partAt(design(), place) instanceof Load load) {
      place = place.withRow(design().getLayers().size() + design().getLoads().indexOf(load) + 1);
    }
    int line = place.row() > 0 && place.row() <= lines.length ? lines[place.row() - 1] : 0;
    return place.file().isEmpty()
        ? finding.at(place.within(Place.ofFile(name).withLine(line)))
        : finding;
  }
}
