package org.lamella.io.internal.export.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Place;

/**
 * Collects a stack's warnings over many pairs of boundary temperatures. Only the first warning at
 * each place is kept.
 */
public final class CaseWarnings {
  private final Stack stack;
  private final Map<Place, Finding> kept = new LinkedHashMap<>();

  /**
   * For each warning of the method, whether a full result keeps it unchanged. Warnings that a full
   * result drops or rewords are left out.
   */
  private final Map<List<Object>, Boolean> keptByFullResult = new HashMap<>();

  /** Starts with only the stack's own warnings. */
  public CaseWarnings(Stack stack) {
    this.stack = stack;
  }

  /** Records the findings at one pair of temperatures, given in K. */
  public void keep(List<Finding> findings, double inner, double outer) {
    for (Finding finding : findings) {
      kept.computeIfAbsent(
          finding.place().withFile(finding.severity().name()),
          key -> {
            String cause = "At " + new TemperaturePair(inner, outer) + ": " + finding.cause();
            return stack.locate(
                new Finding(finding.severity(), finding.place(), cause, finding.remedy()));
          });
    }
  }

  /**
   * Records the materials that are outside their valid ranges at these temperatures. This needs a
   * full solution, because a summary has no temperatures inside the layers.
   *
   * @throws LamellaException if the pair has no answer
   */
  public void checkMaterials(Method method, double inner, double outer) {
    Result result =
        Result.of(
            stack, method.solve(stack.problem().withTemperatures(inner, outer), stack.settings()));
    List<Finding> materialWarnings = new ArrayList<>(result.warnings());
    for (Finding warning : result.solution().warnings()) {
      keptByFullResult.merge(
          topic(warning), materialWarnings.contains(stack.locate(warning)), Boolean::logicalOr);
    }
    materialWarnings.removeAll(stack.warnings());
    materialWarnings.removeAll(result.solution().warnings().stream().map(stack::locate).toList());
    materialWarnings.removeAll(result.budget().warnings().stream().map(stack::locate).toList());
    materialWarnings.removeIf(warning -> warning.place().field().equals(Property.CRYOGEN.key()));
    keep(materialWarnings, inner, outer);
  }

  /** The stack's own warnings, followed by the recorded ones. */
  public List<Finding> all() {
    List<Finding> all = new ArrayList<>(stack.warnings());
    for (Finding warning : kept.values()) {
      if (keptByFullResult.getOrDefault(topic(warning), true)) {
        all.add(warning);
      }
    }
    return all;
  }

  private static List<Object> topic(Finding warning) {
    return List.of(warning.place().row(), warning.place().field(), warning.remedy());
  }
}
