package org.lamella.core.internal.study.input;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Place;

/** Makes and rewords the failures of studies. */
public final class StudyErrors {
  private StudyErrors() {}

  /** Bad input, whose place the caller adds. */
  public static InputException badInput(String cause, String remedy) {
    return new InputException(Place.NOWHERE, cause, remedy);
  }

  /** A failure of the same kind, with each finding changed. */
  public static LamellaException reworded(LamellaException failure, UnaryOperator<Finding> change) {
    List<Finding> findings = failure.findings().stream().map(change).toList();
    return failure instanceof InputException
        ? new InputException(findings)
        : new NoAnswerException(findings);
  }
}
