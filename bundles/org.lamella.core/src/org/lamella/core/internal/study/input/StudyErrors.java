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

  /** An exception for bad input. The caller adds the place. */
  public static InputException badInput(String cause, String remedy) {
    return new InputException(Place.NOWHERE, cause, remedy);
  }

  /** An exception of the same type, with the change applied to each of its findings. */
  public static LamellaException reworded(LamellaException failure, UnaryOperator<Finding> change) {
    List<Finding> findings = failure.findings().stream().map(change).toList();
    return failure instanceof InputException
        ? new InputException(findings)
        : new NoAnswerException(findings);
  }
}
