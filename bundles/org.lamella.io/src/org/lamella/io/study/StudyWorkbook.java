package org.lamella.io.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.lamella.core.study.Case;
import org.lamella.core.study.Control;
import org.lamella.core.study.Outcome;
import org.lamella.core.study.SweepResult;
import org.lamella.io.internal.present.study.layout.SweepColumns;
import org.lamella.io.internal.present.study.layout.SweepColumns.Field;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.io.output.ResultWorkbook;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;

/**
 * What a study found, as an .xlsx file.
 *
 * @since 1.1
 */
public final class StudyWorkbook {
  private StudyWorkbook() {}

  /**
   * The study's tables, then its sentences and warnings. A sweep has every case.
   *
   * @param control for a sweep that was too large to keep, which is run again into the file
   */
  public static ResultWorkbook of(Outcome outcome, UnitSystem units, Control control) {
    ResultWorkbook workbook = ResultWorkbook.in(units);
    StudyView view = StudyView.of(outcome, units);
    List<ResultTable> tables = view.tables();
    if (outcome instanceof SweepResult sweep) {
      addCases(workbook, sweep, control);
      // The last table holds only the first cases, so it is replaced by all of them.
      tables = tables.subList(0, tables.size() - 1);
    }
    tables.forEach(workbook::add);
    return workbook.addNotes(view.sentences(), view.warnings());
  }

  private static void addCases(ResultWorkbook workbook, SweepResult sweep, Control control) {
    List<Field> fields = SweepColumns.shown(sweep.plan());
    List<Column> columns = new ArrayList<>(fields.stream().map(Field::column).toList());
    columns.add(Column.of("warnings", "Warnings", Dimension.COUNT));
    columns.add(Column.text("error", "Error"));
    workbook.add(
        "Cases",
        columns,
        rows -> {
          Consumer<Case> sink = one -> rows.accept(row(fields, one));
          if (sweep.cases().size() == sweep.plan().count()) {
            sweep.cases().forEach(sink);
          } else {
            sweep.plan().run(control, sink);
          }
        });
  }

  private static List<Cell> row(List<Field> fields, Case one) {
    List<Cell> row = new ArrayList<>();
    for (Field field : fields) {
      row.add(Cell.ifKnown(field.value().applyAsDouble(one), field.column().dimension(), 4));
    }
    row.add(Cell.count(one.warnings().size()));
    row.add(Cell.text(SweepColumns.error(one)));
    return row;
  }
}
