package org.lamella.io.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Response;
import org.lamella.core.study.Studies;
import org.lamella.io.internal.read.table.CellText;
import org.lamella.io.internal.read.table.FindingCollector;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.table.ReadOptions;
import org.lamella.io.table.Table;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.TestColumn;
import org.lamella.model.TestRow;
import org.lamella.model.Value;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * A table of tests, read and checked: one row a test, with columns named {@code ROW.COLUMN [unit]}
 * for its conditions and {@code heatFlux [unit]} or another {@linkplain Studies#response result}
 * for what it measured. The design's parts must have ids. Every failure is an {@link
 * InputException} at its row and column.
 */
public final class TestTable {
  private static final int ROW_LIMIT = 100_000;

  /** A column that counts; it has either an address or a response. */
  private record Used(Table.Column column, Address address, Response response) {}

  private final Design design;
  private final TestHeadings headings;
  private final Table table;
  private final FindingCollector problems = new FindingCollector();
  private final List<Used> used = new ArrayList<>();
  private final List<TestRow> tests = new ArrayList<>();
  private final List<Finding> warnings;
  private Table.Column names;

  private TestTable(Design design, Table table) {
    this.design = design;
    this.table = table;
    headings = new TestHeadings(design);
    table.warnings().forEach(problems::add);
    table.columns().forEach(this::readHeading);
    if (problems.errors() == 0 && used.stream().allMatch(column -> column.response == null)) {
      problems.error(
          table.place(),
          "No column says what was measured.",
          "Head one heatFlux [W/m2], boilOff [kg/day] or another result.");
    } else if (table.rows().isEmpty()) {
      problems.error(table.place(), "There are no tests under the header.", "");
    }
    problems.finish();
    for (int i = 0; i < table.rows().size() && !problems.isFull(); i++) {
      Table.Row row = table.rows().get(i);
      if (isSummary(row)) {
        problems.warn(
            table.place(row),
            "This row sums up the others, and is left out.",
            "If it is a test, give it another name.");
      } else {
        readRow(row);
      }
    }
    warnings = List.copyOf(problems.finish());
  }

  /** Reads a file. */
  public static TestTable read(Path file, Design design) {
    return read(file, design, ReadOptions.DEFAULT);
  }

  /**
   * As {@link #read(Path, Design)}, with what the file does not say.
   *
   * @since 1.1
   */
  public static TestTable read(Path file, Design design, ReadOptions options) {
    return new TestTable(
        design, Table.read(file, new TestHeadings(design)::isKnown, ROW_LIMIT, options));
  }

  /** Reads text, as from the clipboard; the name is for findings. */
  public static TestTable parse(String text, String name, Design design) {
    return new TestTable(
        design, Table.parse(text, name, new TestHeadings(design)::isKnown, ROW_LIMIT));
  }

  /**
   * Whether a table of tests of the design may have a column of this name, without its unit.
   *
   * @since 1.1
   */
  public static boolean isHeading(String name, Design design) {
    return new TestHeadings(design).isKnown(name);
  }

  /** The tests of a fit as tab-separated text, which {@link #parse} reads back. */
  public static String write(Design design, Fit fit) {
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, '\t');
    boolean named = fit.getTests().stream().anyMatch(test -> test.getName() != null);
    if (named) {
      csv.text("name");
    }
    fit.getColumns().forEach(column -> csv.text(heading(design, column)));
    csv.endRow();
    for (TestRow test : fit.getTests()) {
      if (named) {
        csv.text(Objects.toString(test.getName(), ""));
      }
      test.getCells().forEach(csv::text);
      csv.endRow();
    }
    return text.toString();
  }

  /** The name of a column, such as {@code 3.temperature}; with its part's id if that is gone. */
  public static String heading(Design design, TestColumn column) {
    try {
      if (column.getPart() != null && isOfAStage(column)) {
        return Studies.withRowNumber(design, column.getPart() + "." + column.getProperty());
      }
      return column.getPart() == null
          ? Objects.toString(column.getProperty(), "")
          : Address.of(design, column.getPart(), column.getProperty()).toString();
    } catch (InputException gone) {
      return column.getPart() + "." + column.getProperty();
    }
  }

  private static boolean isOfAStage(TestColumn column) {
    return Arrays.stream(Metric.values())
        .anyMatch(metric -> metric.isOfAStage() && metric.key().equals(column.getProperty()));
  }

  /** What the reader had to say, such as that a row of totals is left out. */
  public List<Finding> warnings() {
    return warnings;
  }

  /** Replaces the columns and tests of the fit. */
  public void putInto(Fit fit) {
    fit.getColumns().clear();
    fit.getTests().clear();
    for (Used column : used) {
      TestColumn saved = LamellaFactory.eINSTANCE.createTestColumn();
      if (column.response == null) {
        saved.setPart(column.address.part().getId());
        saved.setProperty(column.address.property().key());
      } else {
        saved.setPart(column.response.partId().isEmpty() ? null : column.response.partId());
        saved.setProperty(column.response.metric().key());
      }
      fit.getColumns().add(saved);
    }
    fit.getTests().addAll(EcoreUtil.copyAll(tests));
  }

  private void readHeading(Table.Column column) {
    String name = column.name();
    try {
      if (TestHeadings.isCondition(name)) {
        use(new Used(column, condition(column, name), null));
      } else if (headings.measured(name) != null) {
        Response response = headings.measured(name);
        if (!column.unit().isEmpty()) {
          response.typedAs("1", column.unit(), DecimalMark.UNKNOWN);
        }
        use(new Used(column, null, response));
      } else if (CellText.isNameHeading(name) && names == null) {
        names = column;
      } else if (headings.conditionInWords(name) != null) {
        use(new Used(column, condition(column, headings.conditionInWords(name)), null));
      } else if (!headings.isKnown(name)
          && table.rows().stream().anyMatch(row -> !row.isVacant(column))) {
        // It may hold a condition, and a fit without that would be wrong with no sign of it.
        problems.error(
            table.place(column), "This column is not known.", headings.advice(name, column.unit()));
      }
    } catch (InputException e) {
      problems.addAll(
          e.findings().stream().map(f -> f.at(Place.NOWHERE)).toList(), table.place(column));
    }
  }

  /** A boil-off may stand once in each of its units. */
  private void use(Used found) {
    if (used.stream()
        .anyMatch(
            other ->
                Objects.equals(other.address, found.address)
                    && Objects.equals(other.response, found.response)
                    && (found.response == null
                        || !found.response.metric().isBoilOff()
                        || other.column.unit().equals(found.column.unit())))) {
      problems.error(table.place(found.column), "This column appears twice.", "Keep one.");
    }
    used.add(found);
  }

  private Address condition(Table.Column column, String dotted) {
    Address named = Address.parse(design, dotted);
    String first =
        table.rows().stream()
            .filter(row -> !row.isVacant(column))
            .map(row -> row.cell(column))
            .findFirst()
            .orElse("1");
    Property property = Parts.meant(named.holder(), named.property(), first, column.unit());
    if (!property.isNumeric() && property.form() != Property.Form.CHOICE) {
      throw new InputException(Place.NOWHERE, "A test cannot set the " + property.key() + ".", "");
    }
    if (property == Property.TEMPERATURE
        && (Parts.isSet(named.part(), Property.COOLER)
            || Parts.isSet(named.part(), Property.COOLING))) {
      throw new InputException(
          Place.NOWHERE,
          "This would fix a temperature that the row's cooling settles.",
          "If it was measured, head it "
              + dotted.substring(0, dotted.lastIndexOf('.') + 1)
              + Metric.STAGE_TEMPERATURE.key()
              + ".");
    }
    if (property.isNumeric() && !column.unit().isEmpty()) {
      Unit.parse(column.unit(), property.dimension());
    }
    return new Address(named.part(), property);
  }

  /**
   * Whether the row is a total or a similar summary, judging by its name or its first cell that is
   * not empty.
   */
  private boolean isSummary(Table.Row row) {
    return names != null && CellText.isSummaryLabel(row.cell(names))
        || row.cells().stream()
            .filter(cell -> !cell.isEmpty())
            .limit(1)
            .anyMatch(CellText::isSummaryLabel);
  }

  private void readRow(Table.Row row) {
    TestRow test = LamellaFactory.eINSTANCE.createTestRow();
    test.setName(names == null || row.isVacant(names) ? null : row.cell(names));
    for (Used column : used) {
      try {
        test.getCells()
            .add(row.isVacant(column.column) ? "" : cell(column, row.cell(column.column)));
      } catch (InputException e) {
        problems.addAll(e.findings(), table.place(row, column.column));
      }
    }
    List<Used> results = used.stream().filter(column -> column.response != null).toList();
    if (results.stream().allMatch(column -> row.isVacant(column.column))) {
      problems.error(
          table.place(row, results.get(0).column),
          "Nothing was measured in this test.",
          "Fill the cell, or remove the row.");
    }

    tests.add(test);
  }

  private String cell(Used column, String text) {
    String unit = column.column.unit();
    if (column.response != null) {
      Dimension dimension = column.response.typedAs(text, unit, table.decimalMark()).dimension();
      Measure measure = Measure.parse(text, dimension, unit, table.decimalMark());
      if (measure.si() == 0 || measure.si() < 0 && !column.response.metric().isHeat()) {
        throw new InputException(
            Place.NOWHERE,
            Numbers.quoted(text) + " cannot be fitted.",
            "Each test counts relative to its own value, which must "
                + (measure.si() == 0 ? "not be 0." : "be positive."));
      }
      return measure.text();
    }
    Object value =
        Parts.parse(
            column.address.holder(), column.address.property(), text, unit, table.decimalMark());
    return value instanceof Value given ? Values.text(given) : value.toString();
  }
}
