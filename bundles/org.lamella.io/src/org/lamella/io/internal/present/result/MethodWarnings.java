package org.lamella.io.internal.present.result;

import java.util.List;
import org.lamella.core.Result;
import org.lamella.solver.Finding;

/** The warnings that a comparison of methods shows for each method. */
public final class MethodWarnings {
  private MethodWarnings() {}

  /**
   * The method's own warnings that the result keeps. A result drops the range warnings that cannot
   * change the answer, and rewords the others.
   */
  public static List<Finding> of(Result result) {
    List<Finding> own = result.solution().warnings();
    if (own.isEmpty()) {
      return own;
    }
    return own.stream().map(result.stack()::locate).filter(result.warnings()::contains).toList();
  }
}
