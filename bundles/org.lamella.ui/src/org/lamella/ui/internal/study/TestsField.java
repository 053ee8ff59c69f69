package org.lamella.ui.internal.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lamella.io.study.TestTable;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.paste.SpreadsheetPaste;

/** The field for the measured test data of a fit. */
final class TestsField extends TableField<TestTable> {
  private final Fit fit;

  TestsField(BoundFields bindings, Fit fit) {
    super(bindings, fit, "Tests");
    this.fit = fit;
  }

  @Override
  String summary() {
    if (fit.getTests().isEmpty()) {
      return "Enter one row for each test, under headings such as "
          + example().replace("\t", " and ")
          + ".";
    }
    return Numbers.counted(fit.getTests().size(), "test")
        + ": "
        + fit.getColumns().stream()
            .map(column -> TestTable.heading(design(), column))
            .collect(Collectors.joining(", "));
  }

  private String example() {
    return design().getLayers().size() + ".temperature [K]\theatFlux [W/m2]";
  }

  @Override
  String text() {
    return fit.getColumns().isEmpty() ? example() + "\n" : TestTable.write(design(), fit);
  }

  @Override
  String help() {
    return "Enter one row for each test, with tabs, commas or semicolons between the cells. An empty cell keeps the design's value.";
  }

  @Override
  TestTable parse(String text, String name, Design design) {
    return TestTable.parse(text, name, design);
  }

  @Override
  TestTable read(Path file, Design design) {
    return TestTable.read(file, design);
  }

  @Override
  Optional<TestTable> pasted(String text) {
    return SpreadsheetPaste.tests(shell(), text, design());
  }

  @Override
  List<Finding> put(TestTable table) {
    table.putInto(fit);
    return table.warnings();
  }
}
