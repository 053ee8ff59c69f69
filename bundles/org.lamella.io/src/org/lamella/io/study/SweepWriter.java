package org.lamella.io.study;

import java.util.List;
import org.lamella.core.study.Case;
import org.lamella.core.study.SweepPlan;
import org.lamella.io.internal.present.study.layout.SweepColumns;
import org.lamella.io.internal.present.study.layout.SweepColumns.Field;
import org.lamella.io.internal.present.study.writer.SweepCsv;
import org.lamella.io.internal.present.study.writer.SweepJson;
import org.lamella.io.internal.present.study.writer.SweepSheet;
import org.lamella.io.internal.present.study.writer.SweepText;
import org.lamella.model.quantity.UnitSystem;

/**
 * Formats the cases of a sweep as lines, in batches so that they can be streamed. It is
 * thread-safe.
 */
public interface SweepWriter {
  /** The header that precedes the cases, which may be empty. */
  String header();

  /** One line for each case. */
  String lines(List<Case> cases);

  /** Aligned columns for people. */
  static SweepWriter text(SweepPlan plan, UnitSystem units) {
    return new SweepText(SweepColumns.shown(plan), units);
  }

  /**
   * CSV for people: the columns of {@link #text}, with every digit. They may change between
   * releases.
   *
   * @since 1.1
   */
  static SweepWriter sheet(SweepPlan plan, UnitSystem units) {
    return new SweepSheet(SweepColumns.shown(plan), units);
  }

  /** CSV in SI. The keys name the factors; a failed case has empty results and an {@code error}. */
  static SweepWriter csv(SweepPlan plan, List<String> keys) {
    List<Field> fields = SweepColumns.factors(plan, keys);
    fields.addAll(SweepColumns.results(plan));
    return new SweepCsv(
        fields,
        SweepColumns.further(plan).stream()
            .map(response -> SweepColumns.field(plan, response))
            .toList());
  }

  /** One JSON object for each case, in SI. The keys name the factors in its {@code values}. */
  static SweepWriter json(SweepPlan plan, List<String> keys, String file) {
    return new SweepJson(
        file,
        plan.method(),
        List.copyOf(keys),
        SweepColumns.results(plan),
        SweepColumns.further(plan));
  }
}
