package org.lamella.model.internal.validation;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.Finding;

/** Collects errors and warnings. It keeps the first 100 of each, because nobody reads more. */
final class ValidationFindings {
  private static final int MAX_KEPT = 100;

  private final List<Finding> kept = new ArrayList<>();
  private int errors;
  private int warnings;

  void add(Finding finding) {
    int count = finding.isError() ? ++errors : ++warnings;
    if (count <= MAX_KEPT) {
      kept.add(finding);
    }
  }

  int errors() {
    return errors;
  }

  boolean isFull() {
    return errors >= MAX_KEPT;
  }

  List<Finding> list() {
    return List.copyOf(kept);
  }
}
