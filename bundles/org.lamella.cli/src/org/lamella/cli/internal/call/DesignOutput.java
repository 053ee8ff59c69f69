package org.lamella.cli.internal.call;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.lamella.io.table.TableExport;
import org.lamella.model.Design;
import org.lamella.model.Part;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Writes a design as a design file or as a layer table, depending on the file extension. */
public final class DesignOutput {
  private static final List<String> ENDINGS =
      List.of(ModelFiles.DESIGN_EXTENSION, ".csv", ".tsv", ".txt", ".xlsx");

  private DesignOutput() {}

  public static void requireName(String name) {
    if (ENDINGS.stream().noneMatch(name.toLowerCase(Locale.ROOT)::endsWith)) {
      throw new InputException(
          Place.ofFile(name),
          "The file extension is not one that Lamella can write.",
          "End the name with .lamella, .xlsx, .csv, .tsv or .txt.");
    }
  }

  /**
   * Writes the design and returns the files written. Adds a warning to {@code losses} for anything
   * that a table cannot store.
   */
  public static List<Path> write(CommandCall call, Design design, Path file, List<Finding> losses) {
    if (ModelFiles.isDesignFile(file)) {
      if (!call.has(Option.FORCE) && Files.isRegularFile(file)) {
        requireNothingLost(design, file);
      }
      ModelFiles.save(design, file);
      return List.of(file);
    }
    TableExport export = TableExport.of(design, file, call.lamella().materials());
    export.files().forEach(path -> call.output(path.toString()));
    export.write();
    losses.addAll(export.losses());
    return export.files();
  }

  /** Refuses to overwrite a design file that has studies or loads which the new design lacks. */
  private static void requireNothingLost(Design design, Path file) {
    Design old;
    try {
      old = ModelFiles.loadDesign(file).content();
    } catch (InputException noDesign) {
      return;
    }
    List<String> kept = Designs.parts(design).stream().map(Part::getId).toList();
    // Loads read from a table get new ids, so they are matched by name.
    List<String> loads = new ArrayList<>(design.getLoads().stream().map(Parts::label).toList());
    List<String> lost =
        Stream.<Part>concat(
                old.getLoads().stream().filter(load -> !loads.remove(Parts.label(load))),
                old.getStudies().stream())
            .filter(part -> !kept.contains(part.getId()))
            .map(Parts::label)
            .toList();
    if (!lost.isEmpty()) {
      throw new InputException(
          Place.ofFile(file.toString()),
          "The existing design has loads or studies that would be lost: "
              + String.join(", ", lost)
              + ".",
          "Choose another name, or add --force.");
    }
  }
}
