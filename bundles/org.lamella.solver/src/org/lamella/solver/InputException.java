package org.lamella.solver;

import java.util.List;

/** The input is wrong, ambiguous or too large, or the method does not fit it: exit status 2. */
public final class InputException extends LamellaException {
  private static final long serialVersionUID = 1L;

  /** A failure for the given reasons. */
  public InputException(List<Finding> findings) {
    super(findings);
  }

  /** A failure for one reason; see {@link Finding}. */
  public InputException(Place place, String cause, String remedy) {
    this(List.of(Finding.error(place, cause, remedy)));
  }

  /**
   * Returns the same failure, with the unknown parts of each finding's place filled in from this
   * one.
   */
  public InputException at(Place place) {
    return new InputException(findings().stream().map(f -> f.at(f.place().within(place))).toList());
  }
}
