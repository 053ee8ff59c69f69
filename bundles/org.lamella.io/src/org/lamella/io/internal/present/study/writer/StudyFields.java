package org.lamella.io.internal.present.study.writer;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.lamella.core.Result;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.FitResult;
import org.lamella.core.study.Optimum;
import org.lamella.core.study.Outcome;
import org.lamella.core.study.Spread;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;

/**
 * The fields that one kind of study adds to the JSON and CSV of its solved design. The keys are the
 * names of the varied inputs.
 */
public interface StudyFields {
  static StudyFields of(Outcome outcome) {
    return switch (StudyKind.of(outcome)) {
      case SWEEP -> throw new IllegalArgumentException("A sweep is written by a SweepWriter.");
      case SIMULATION ->
          throw new IllegalArgumentException("A simulation is written by a MomentWriter.");
      case OPTIMIZATION -> new OptimumFields((Optimum) outcome);
      case FIT -> new FitFields((FitResult) outcome);
      case UNCERTAINTY -> new UncertaintyFields((Spread) outcome);
    };
  }

  /** The result of the design that represents the study, such as the optimum. */
  Result result();

  void json(JsonWriter json, List<String> keys);

  void csv(CsvWriter header, CsvWriter row, List<String> keys);

  /** The columns that follow those of the design. */
  default void lastCsv(CsvWriter header, CsvWriter row) {}

  static void values(JsonWriter json, String name, List<String> keys, IntToDoubleFunction value) {
    json.name(name).beginObject();
    for (int i = 0; i < keys.size(); i++) {
      json.field(keys.get(i), value.applyAsDouble(i));
    }
    json.endObject();
  }
}
