package org.lamella.solver;

import java.util.List;

/** The input is valid, but no converged or feasible answer was found: exit status 1. */
public final class NoAnswerException extends LamellaException {
  private static final long serialVersionUID = 1L;

  /** A failure for the given reasons. */
  public NoAnswerException(List<Finding> findings) {
    super(findings);
  }

  /** A failure for one reason; see {@link Finding}. */
  public NoAnswerException(Place place, String cause, String remedy) {
    this(List.of(Finding.error(place, cause, remedy)));
  }
}
