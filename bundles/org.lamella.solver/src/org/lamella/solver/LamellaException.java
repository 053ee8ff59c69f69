package org.lamella.solver;

import java.util.List;
import java.util.stream.Collectors;

/** A failure that a user can act on. Its findings name the place and the cause. */
public abstract class LamellaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Finding> findings;

  /** A failure for the given reasons, of which at least one is an error. */
  protected LamellaException(List<Finding> findings) {
    super(findings.stream().map(Finding::toString).collect(Collectors.joining("\n")));
    this.findings = List.copyOf(findings);
  }

  /** Why it failed. */
  public List<Finding> findings() {
    return findings;
  }
}
