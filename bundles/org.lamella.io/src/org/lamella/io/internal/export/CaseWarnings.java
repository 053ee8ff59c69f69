package org.lamella.io.internal.export;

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

/** The findings of a stack at many pairs of temperatures. The first at a place stands for all. */
public final class CaseWarnings {
  private final Stack stack;
  private final Map<Place, Finding> kept = new LinkedHashMap<>();

  /** Whether a full result repeats a warning of the method, or drops or rewords it. */
  private final Map<List<Object>, Boolean> stillStands = new HashMap<>();

  /** None yet, but for the stack's own. */
  public CaseWarnings(Stack stack) {
    this.stack = stack;
  }

  /** Notes the findings of one pair. */
  public void keep(List<Finding> findings, double inner, double outer) {
    for (Finding finding : findings) {
      kept.computeIfAbsent(
          finding.place().withFile(finding.severity().name()),
          key -> {
            String cause = "First seen at " + new Pair(inner, outer) + ": " + finding.cause();
            return stack.locate(
                new Finding(finding.severity(), finding.place(), cause, finding.remedy()));
          });
    }
  }

  /**
   * Notes the materials that leave their ranges at a pair, which a headline does not tell.
   *
   * @throws LamellaException if the pair has no answer
   */
  public void checkMaterials(Method method, double inner, double outer) {
    Result result =
        Result.of(
            stack, method.solve(stack.problem().withTemperatures(inner, outer), stack.settings()));
    List<Finding> fresh = new ArrayList<>(result.warnings());
    for (Finding warning : result.solution().warnings()) {
      stillStands.merge(topic(warning), fresh.contains(stack.locate(warning)), Boolean::logicalOr);
    }
    fresh.removeAll(stack.warnings());
    fresh.removeAll(result.solution().warnings().stream().map(stack::locate).toList());
    fresh.removeAll(result.budget().warnings().stream().map(stack::locate).toList());
    fresh.removeIf(warning -> warning.place().field().equals(Property.CRYOGEN.key()));
    keep(fresh, inner, outer);
  }

  /** The stack's own warnings, then those that were noted. */
  public List<Finding> all() {
    List<Finding> all = new ArrayList<>(stack.warnings());
    for (Finding warning : kept.values()) {
      if (stillStands.getOrDefault(topic(warning), true)) {
        all.add(warning);
      }
    }
    return all;
  }

  private static List<Object> topic(Finding warning) {
    return List.of(warning.place().row(), warning.place().field(), warning.remedy());
  }
}
