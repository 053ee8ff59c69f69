package org.lamella.solver;

/** How much a {@link Finding} matters. */
public enum Severity {
  /** There is a result, but it may mislead. */
  WARNING,
  /** There is no result. */
  ERROR
}
