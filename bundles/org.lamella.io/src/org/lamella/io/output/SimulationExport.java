package org.lamella.io.output;

import java.nio.file.Path;
import java.util.List;
import org.lamella.core.Lamella;
import org.lamella.core.Stack;
import org.lamella.io.internal.export.BoundaryRange;
import org.lamella.io.internal.export.DesignToExport;
import org.lamella.io.internal.export.ExportFile;
import org.lamella.io.internal.export.ExportKind;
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
   * What there is to say of a written file.
   *
   * @noimplement
   */
  public interface Outcome {
    /** What the file says of itself: its origin, ranges, units and error, in sentences. */
    List<String> statements();

    /** The largest relative difference from the solver that was found over the ranges. */
    double error();

    /** What limits the trust in it, or its use. */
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

  /** Sets how to solve, as for cancellation. A tolerance above 1e-4 counts as that. */
  public SimulationExport with(Settings newSettings) {
    settings = newSettings;
    return this;
  }

  /**
   * Writes what the ending asks for, all or nothing: {@code .fmu}, {@code .inp}, {@code .csv} or
   * {@code .txt}.
   *
   * @throws InputException if that cannot stand for the stack, or cannot be written
   * @throws NoAnswerException if there is no answer somewhere in the ranges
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
