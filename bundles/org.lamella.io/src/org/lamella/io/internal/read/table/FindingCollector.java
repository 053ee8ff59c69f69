package org.lamella.io.internal.read.table;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Collects the errors and warnings about one file. It keeps at most 100 of each. */
public final class FindingCollector {
  private static final int MOST = 100;

  /** More findings than this with the same cause are reported as one. */
  private static final int MAX_REPEATS = 3;

  private static final Pattern QUOTED_OR_NUMBER = Pattern.compile("'[^']*'|-?\\d[\\d.,]*");

  private final Set<Finding> kept = new LinkedHashSet<>();
  private int errors;
  private int warnings;

  /** Adds a finding, unless it is there already. */
  public void add(Finding finding) {
    if (!kept.contains(finding) && (finding.isError() ? ++errors : ++warnings) <= MOST) {
      kept.add(finding);
    }
  }

  /** Adds findings, and fills in the missing parts of their locations from the given place. */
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

  /** Whether the limit on errors has been reached, so that the caller should stop reading. */
  public boolean isFull() {
    return errors >= MOST;
  }

  /**
   * Returns the warnings.
   *
   * @throws InputException with all the findings, if any of them is an error
   */
  public List<Finding> finish() {
    List<Finding> all = withoutRepeats();
    if (isFull() && all.stream().filter(Finding::isError).count() > 1) {
      Place file = Place.ofFile(all.get(0).place().file());
      all.add(Finding.error(file, "Reading stopped after " + MOST + " errors.", ""));
    }
    if (errors > 0) {
      throw new InputException(all);
    }
    return all;
  }

  /** The findings in their order, with each often repeated cause reported at its first place. */
  private List<Finding> withoutRepeats() {
    Map<String, List<Finding>> byCause =
        kept.stream().collect(Collectors.groupingBy(FindingCollector::causeOf));
    List<Finding> all = new ArrayList<>();
    for (Finding finding : kept) {
      List<Finding> same = byCause.get(causeOf(finding));
      if (same.size() <= MAX_REPEATS || finding.place().line() == 0) {
        all.add(finding);
      } else if (finding == same.get(0)) {
        boolean cutShort = isFull() || !finding.isError() && warnings > MOST;
        String others =
            " The same applies to %s%d more lines, starting with line %d."
                .formatted(
                    cutShort ? "at least " : "", same.size() - 1, same.get(1).place().line());
        all.add(
            new Finding(
                finding.severity(), finding.place(), finding.cause() + others, finding.remedy()));
      }
    }
    return all;
  }

  /** Equal for findings in the same column that differ only in the values that they quote. */
  private static String causeOf(Finding finding) {
    Place place = finding.place();
    return String.join(
        "\n",
        finding.severity().name(),
        place.file(),
        place.field(),
        Boolean.toString(place.line() == 0),
        QUOTED_OR_NUMBER.matcher(finding.cause()).replaceAll(""));
  }
}
