package org.lamella.io.output;

import java.nio.file.Path;
import java.util.List;
import org.lamella.core.Lamella;
import org.lamella.core.Stack;
import org.lamella.io.internal.export.simulation.BoundaryRange;
import org.lamella.io.internal.export.simulation.DesignToExport;
import org.lamella.io.internal.export.simulation.ExportFile;
import org.lamella.io.internal.export.simulation.ExportKind;
import org.lamella.model.file.SafeFiles;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;

/**
 * Writes a stack for a simulation tool, as {@code lamella export} does. It is a builder, for one
 * thread.
 *
 * @since 1.1
 */
public final class SimulationExport {
  /**
   * The description, accuracy and warnings of a written file.
   *
   * @noimplement
   */
  public interface Outcome {
    /** The sentences in the file that give its origin, ranges, units and error. */
    List<String> statements();

    /** The largest relative difference from the solver that was found over the ranges. */
    double error();

    /** Warnings about the file's accuracy or use. */
    List<Finding> warnings();
  }

  private final Lamella lamella;
  private final Stack stack;
  private String name;
  private Settings settings;
  private BoundaryRange inner;
  private BoundaryRange outer;

  private SimulationExport(Lamella lamella, Stack stack) {
    this.lamella = lamella;
    this.stack = stack;
    name = stack.name().isBlank() ? "Unnamed" : stack.name();
    settings = stack.settings();
  }

  /** An export by the stack's own method. */
  public static SimulationExport of(Lamella lamella, Stack stack) {
    return new SimulationExport(lamella, stack);
  }

  /** Sets the temperatures of the inner wall in K. */
  public SimulationExport inner(double from, double to) {
    inner = range(from, to, "inner");
    return this;
  }

  /** Sets the temperatures of the outer boundary in K. */
  public SimulationExport outer(double from, double to) {
    outer = range(from, to, "outer");
    return this;
  }

  /** Sets what the file calls the design, in place of the design's name. */
  public SimulationExport named(String newName) {
    name = newName;
    return this;
  }

  /** Sets the solver's settings, such as the cancellation check. The tolerance is at most 1e-4. */
  public SimulationExport with(Settings newSettings) {
    settings = newSettings;
    return this;
  }

  /**
   * Writes the file atomically, in the format of its extension: {@code .fmu}, {@code .inp}, {@code
   * .csv} or {@code .txt}.
   *
   * @throws InputException if that format cannot represent the stack, or the file cannot be written
   * @throws NoAnswerException if there is no solution somewhere in the ranges
   */
  public Outcome write(Path file) {
    ExportFile exported =
        ExportKind.of(file)
            .make(new DesignToExport(lamella, stack, settings, name, inner, outer), file);
    SafeFiles.write(file, exported.content());
    return exported;
  }

  private static BoundaryRange range(double from, double to, String side) {
    try {
      for (double end : new double[] {from, to}) {
        Values.requireAllowed(
            Property.TEMPERATURE, end, Property.TEMPERATURE.dimension().baseUnit());
      }
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(side));
    }
    return new BoundaryRange(from, to);
  }
}
