package org.lamella.model.internal.validation;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Finding;

/** Collects findings, up to as many as a person would read. */
final class Findings {
  private static final int MOST = 100;

  private final List<Finding> kept = new ArrayList<>();
  private int errors;
  private int warnings;

  void add(Finding finding) {
    int count = finding.isError() ? ++errors : ++warnings;
    if (count <= MOST) {
      kept.add(finding);
    }
  }

  int errors() {
    return errors;
  }

  boolean isFull() {
    return errors >= MOST;
  }

  List<Finding> list() {
    return List.copyOf(kept);
  }
}
