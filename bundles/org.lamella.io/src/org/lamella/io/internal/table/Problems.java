package org.lamella.io.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Collects the findings of one file, up to as many as a person would read. */
public final class Problems {
  private static final int MOST = 100;

  private final Set<Finding> kept = new LinkedHashSet<>();
  private int errors;
  private int warnings;

  /** Adds a finding, unless it is there already. */
  public void add(Finding finding) {
    if (!kept.contains(finding) && (finding.isError() ? ++errors : ++warnings) <= MOST) {
      kept.add(finding);
    }
  }

  /** Adds findings, with what they do not know of their place taken from the given one. */
  public void addAll(List<Finding> findings, Place place) {
    for (Finding finding : findings) {
      add(finding.at(finding.place().within(place)));
    }
  }

  /** Adds an error. */
  public void error(Place place, String cause, String remedy) {
    add(Finding.error(place, cause, remedy));
  }

  /** Adds a warning. */
  public void warn(Place place, String cause, String remedy) {
    add(Finding.warning(place, cause, remedy));
  }

  /** The number of errors so far. */
  public int errors() {
    return errors;
  }

  /** Whether there are so many errors that reading on is of no use. */
  public boolean isFull() {
    return errors >= MOST;
  }

  /**
   * The warnings.
   *
   * @throws InputException with every finding, if one is an error
   */
  public List<Finding> finish() {
    List<Finding> all = new ArrayList<>(kept);
    if (isFull()) {
      Place file = Place.ofFile(all.get(0).place().file());
      all.add(Finding.error(file, "Reading stopped after " + MOST + " errors.", ""));
    }
    if (errors > 0) {
      throw new InputException(all);
    }
    return all;
  }
}
