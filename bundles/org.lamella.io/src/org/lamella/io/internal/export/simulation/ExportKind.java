package org.lamella.io.internal.export.simulation;

import java.nio.file.Path;
import java.util.Locale;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The file formats for simulation tools. Each is named after its file extension. */
public enum ExportKind {
  FMU,
  INP,
  CSV,
  TXT;

  /**
   * The kind that a file's ending asks for.
   *
   * @throws InputException if there is none
   */
  public static ExportKind of(Path file) {
    for (ExportKind kind : values()) {
      if (String.valueOf(file.getFileName())
          .toLowerCase(Locale.ROOT)
          .endsWith("." + kind.ending())) {
        return kind;
      }
    }
    throw new InputException(
        Place.ofFile(file.toString()),
        "The file extension is not one of the export formats.",
        "Use .fmu for FMI, .inp for CalculiX and Abaqus, .csv for other finite-element codes, or .txt for Modelica.");
  }

  /** The file extension, without the dot. */
  public String ending() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Calculates the content of the file. */
  public ExportFile make(DesignToExport design, Path file) {
    String identifier = ExportText.identifier(file.getFileName().toString());
    return switch (this) {
      case FMU -> FmuWriter.of(design, identifier);
      case INP -> new EquivalentSolid(design).inp(identifier);
      case CSV -> new EquivalentSolid(design).csv();
      case TXT -> ModelicaTables.of(design);
    };
  }
}
