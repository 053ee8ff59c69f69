package org.lamella.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.lamella.core.Stack;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Layer;
import org.lamella.solver.Methods;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Summary;

/** Accepts a missing emissivity beside a powder only if it hardly changes the result. */
public final class PowderFaceCheck {
  private static final double SHINY = 0.05;
  private static final double DULL = 0.9;
  private static final double AGREEMENT = 0.02;

  private PowderFaceCheck() {}

  /**
   * Solves the stack with both extremes, if it has such a face.
   *
   * @throws InputException that asks for the emissivities, if the results differ by more than 2 %
   */
  public static void check(Stack stack) {
    List<PartValues> rows = StackInternals.parts(stack).subList(0, stack.rows().size());
    int[] faces =
        IntStream.range(0, rows.size())
            .filter(i -> ImpliedEmissivities.touchesPowder(rows, i))
            .toArray();
    if (faces.length == 0 || agrees(stack, rows)) {
      return;
    }
    List<Finding> errors = new ArrayList<>();
    for (int face : faces) {
      errors.add(
          Finding.error(
              rows.get(face).place().withField(Property.EMISSIVITY.key()),
              "The emissivity is missing, and the powder or fibre is too thin to hide it.",
              "Give it, or choose a material."));
    }
    throw new InputException(errors);
  }

  private static boolean agrees(Stack stack, List<PartValues> rows) {
    try {
      List<Double> shiny = answers(stack, rows, SHINY);
      List<Double> dull = answers(stack, rows, DULL);
      return IntStream.range(0, shiny.size())
          .noneMatch(i -> Math.abs(shiny.get(i) - dull.get(i)) > AGREEMENT * Math.abs(dull.get(i)));
    } catch (NoAnswerException nothingShowsThatItIsHarmless) {
      return false;
    }
  }

  /** The heat flux, the temperature difference and the load of each stage. */
  private static List<Double> answers(Stack stack, List<PartValues> rows, double emissivity) {
    Problem problem = stack.problem();
    Layer[] layers = problem.layers().toArray(new Layer[0]);
    new ImpliedEmissivities(rows, layers).apply(problem.geometry(), emissivity);
    Summary summary =
        Methods.find(Methods.CHAIN)
            .orElseThrow()
            .session(Settings.DEFAULT)
            .solve(new Problem(problem.geometry(), List.of(layers), problem.fittings()));
    List<Double> answers = new ArrayList<>();
    answers.add(summary.heatFlux());
    answers.add(summary.outerTemperature() - summary.innerTemperature());
    stack.budget(summary).stages().forEach(stage -> answers.add(stage.total()));
    return answers;
  }
}
