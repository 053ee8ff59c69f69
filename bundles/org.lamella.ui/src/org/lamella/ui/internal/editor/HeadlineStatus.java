package org.lamella.ui.internal.editor;

import java.util.List;
import java.util.stream.Stream;
import org.lamella.core.Assumption;
import org.lamella.core.ExpectedRange;
import org.lamella.core.Result;
import org.lamella.io.internal.present.result.TrustSentences;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.LiveResult;

/**
 * What the headline says about errors, warnings and assumptions. It only counts them, because a
 * sentence would be cut off there. The Design page lists them in full.
 *
 * @param findings the errors if the solve failed, and otherwise the warnings
 * @param assumptions the assumptions that are not also warnings
 * @param assessed the current result, or null until its assumptions and range are known
 */
record HeadlineStatus(List<Finding> findings, List<Assumption> assumptions, Result assessed) {
  static HeadlineStatus of(LiveResult live) {
    boolean current = !live.isOutOfDate() && live.resultWithRange().equals(live.result());
    Result assessed = current ? live.resultWithRange().orElse(null) : null;
    return new HeadlineStatus(
        live.findings().stream().filter(each -> each.isError() == live.hasFailed()).toList(),
        assessed == null
            ? List.of()
            : assessed.assumptions().stream().filter(each -> !each.isWarning()).toList(),
        assessed);
  }

  boolean hasErrors() {
    return findings.stream().anyMatch(Finding::isError);
  }

  /** The count of the most serious kind, such as "2 warnings". */
  String count() {
    if (!findings.isEmpty()) {
      return Numbers.counted(findings.size(), hasErrors() ? "error" : "warning");
    }
    if (assessed == null) {
      return "Checking…";
    }
    return assumptions.isEmpty() ? "No warnings" : assumptionCount();
  }

  /** The assumptions that {@link #count} leaves out, or an empty text. */
  String remainder() {
    return findings.isEmpty() || assumptions.isEmpty() ? "" : "and " + assumptionCount();
  }

  private String assumptionCount() {
    return Numbers.counted(assumptions.size(), "assumption");
  }

  /** The fields to which successive clicks lead. */
  List<Place> places() {
    return Stream.concat(
            findings.stream().map(Finding::place), assumptions.stream().map(Assumption::place))
        .toList();
  }

  /**
   * The input that adds most uncertainty to the total heat leak, or an empty text. If only the
   * inner wall's temperature has a range, it is the input that matters most for that.
   */
  String mostUncertainInput() {
    if (assessed == null) {
      return "";
    }
    ExpectedRange range = assessed.expectedRange();
    ExpectedRange.Bounds temperature = range.stageTemperature(1).orElseThrow();
    boolean byTemperature = !range.total().isMeaningful() && temperature.isMeaningful();
    return (byTemperature ? temperature : range.total())
        .inputs().stream().findFirst().map(TrustSentences::name).orElse("");
  }
}
