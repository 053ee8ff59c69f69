package org.lamella.core.internal.study.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lamella.core.internal.assumption.EmptyCells;
import org.lamella.core.internal.trust.RangeMessages;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;

/**
 * Collects the warnings and failures of many cases. Those that differ only in their numbers count
 * as one.
 */
public final class StudyWarnings {
  private static final int MAX_KINDS = 50;

  /** Findings with equal keys are reported together. */
  public record WarningKey(int row, String field, boolean failure, String wording) {}

  private static final class WarningCount {
    private Finding finding;
    private double[] values;
    private double[] lastValues;
    private int cases;
  }

  private final Map<WarningKey, WarningCount> entries = new LinkedHashMap<>();

  public void add(SolvedCase one) {
    for (Finding warning : one.warnings()) {
      add(warning, one.values(), 1);
    }
    one.failure().ifPresent(failure -> add(failure.findings().get(0), one.values(), 1));
  }

  public void addAll(StudyWarnings later) {
    for (WarningCount entry : later.entries.values()) {
      add(entry.finding, entry.values, entry.cases);
      add(entry.finding, entry.lastValues, 0);
    }
  }

  /** Adds what only a full solve tells, such as a material outside its range. */
  public void inspect(StudySetup setup, double[] values) {
    try {
      EmptyCells.warningsWithoutFigures(setup.solve(values))
          .forEach(warning -> add(warning, values, 0));
    } catch (LamellaException counted) {
      // A case without an answer has no ranges to check, and is counted where it is solved.
    }
  }

  private void add(Finding finding, double[] values, int cases) {
    WarningKey key = keyOf(finding);
    WarningCount entry = entries.get(key);
    if (entry == null) {
      if (entries.size() >= MAX_KINDS) {
        return;
      }
      entry = new WarningCount();
      entry.finding = finding;
      entry.values = values;
      entries.put(key, entry);
    }
    entry.lastValues = values;
    entry.cases += cases;
  }

  /**
   * The quick solve of a case warns whenever it passes the end of a property's curve, even if that
   * hardly affects the result. This replaces those warnings with the ones from full solves of the
   * first and last such cases.
   */
  private void judgeEndsOfCurves(StudySetup setup) {
    List<double[]> cases = new ArrayList<>();
    for (WarningCount entry : List.copyOf(entries.values())) {
      if (entry.cases > 0 && RangeMessages.isEndOfCurve(entry.finding)) {
        entries.remove(keyOf(entry.finding));
        cases.add(entry.values);
        cases.add(entry.lastValues);
      }
    }
    cases.stream().distinct().forEach(values -> inspect(setup, values));
  }

  public static WarningKey keyOf(Finding finding) {
    return new WarningKey(
        finding.place().row(),
        finding.place().field(),
        finding.isError(),
        withoutNumbers(finding.cause()));
  }

  private static String withoutNumbers(String text) {
    StringBuilder words = new StringBuilder(text.length());
    boolean inNumber = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      inNumber =
          Character.isDigit(c)
              || c == '-'
              || inNumber && (c == '.' || c == ',' || c == 'e' || c == 'E' || c == '+');
      if (!inNumber) {
        words.append(c);
      }
    }
    return words.toString();
  }

  /** One warning of each kind, saying how often and where first it came up. */
  public List<Finding> findings(StudySetup setup, int total, String noun) {
    judgeEndsOfCurves(setup);
    List<Finding> findings = new ArrayList<>();
    for (WarningCount entry : entries.values()) {
      Finding finding = entry.finding;
      if (setup.designWarnings().contains(finding)) {
        findings.add(finding);
        continue;
      }
      String at = FactorValues.describe(setup.factors(), entry.values);
      String share = entry.cases + " of " + total + " " + noun;
      String lead =
          finding.isError()
              ? share + " failed, first at " + at
              : entry.cases == 0 ? "At " + at : "In " + share + ", first at " + at;
      findings.add(
          Finding.warning(finding.place(), lead + ": " + finding.cause(), finding.remedy()));
    }
    return findings;
  }
}
