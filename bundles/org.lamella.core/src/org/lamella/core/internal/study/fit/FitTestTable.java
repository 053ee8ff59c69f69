package org.lamella.core.internal.study.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lamella.core.internal.study.input.DesignValues;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Response;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.TestColumn;
import org.lamella.model.TestRow;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Parses and checks the table of tests of a fit. An error names the test's row and the column. */
final class FitTestTable {
  private static final int MAX_TESTS = 100_000;

  /** One measured value in SI. */
  record MeasuredValue(Response response, double value) {}

  /** One test: its conditions, with the units that were typed, and its measurements. */
  record ParsedTest(
      int row,
      String name,
      List<Address> addresses,
      List<Measure> values,
      Map<Address, String> choices,
      List<MeasuredValue> readings) {}

  /**
   * A column is either a test condition, with an address, or a measured result, with a response.
   */
  private record TestHeading(Address address, Response response) {
    String key() {
      return address == null ? response.key() : address.toString();
    }
  }

  private final List<TestHeading> columns = new ArrayList<>();
  private final List<ParsedTest> runs = new ArrayList<>();
  private final Set<Finding> warnings = new LinkedHashSet<>();
  private final Responses responses;

  FitTestTable(Design design, Fit fit, List<Variables.ParsedVariable> variables) {
    for (TestColumn column : fit.getColumns()) {
      try {
        columns.add(column(design, column));
      } catch (InputException e) {
        throw new InputException(
            List.of(
                e.findings()
                    .get(0)
                    .at(
                        Place.NOWHERE.withField(
                            "column " + (columns.size() + 1) + " of the tests"))));
      }
    }
    int count = fit.getTests().size();
    if (count == 0 || count > MAX_TESTS) {
      throw StudyErrors.badInput(
          count == 0 ? "There are no tests to fit to." : "A fit may have at most 100,000 tests.",
          count == 0 ? "Import a table of tests." : "");
    }
    List<Address> set = new ArrayList<>(conditions());
    for (Variables.ParsedVariable variable : variables) {
      if (variable.addresses().stream().anyMatch(conditions()::contains)) {
        throw new InputException(
            Place.NOWHERE.withField(variable.factor().key()),
            "This property is both fitted and set by the tests.",
            "Remove it from the fit, or remove its column from the tests.");
      }
      set.addAll(variable.addresses());
    }
    responses = new Responses(design, set);
    for (TestRow test : fit.getTests()) {
      runs.add(run(test, runs.size() + 1));
    }
    int readings = runs.stream().mapToInt(run -> run.readings.size()).sum();
    if (readings < variables.size()) {
      throw StudyErrors.badInput(
          "Fitting "
              + variables.size()
              + " properties takes at least as many "
              + (readings == count ? "tests" : "measurements")
              + ", not "
              + readings
              + ".",
          "Add tests, or fit fewer properties.");
    }
    warnOfMargin(design, variables);
  }

  List<ParsedTest> runs() {
    return runs;
  }

  List<Finding> warnings() {
    return List.copyOf(warnings);
  }

  /** The properties that the tests set as their conditions. */
  List<Address> conditions() {
    return columns.stream().map(TestHeading::address).filter(Objects::nonNull).toList();
  }

  private TestHeading column(Design design, TestColumn saved) {
    String name = Objects.toString(saved.getProperty(), "");
    if (saved.getPart() == null) {
      return measured(Responses.parse(design, name));
    }
    if (name.equals(Metric.STAGE_LOAD.key()) || name.equals(Metric.STAGE_TEMPERATURE.key())) {
      Address.of(design, saved.getPart(), Property.NAME.key());
      return measured(Responses.parse(design, saved.getPart() + "." + name));
    }
    Address address = Address.of(design, saved.getPart(), name);
    if (conditions().contains(address)) {
      throw StudyErrors.badInput(address + " appears twice.", "");
    }
    if (!address.property().isNumeric() && address.property().form() != Property.Form.CHOICE) {
      throw StudyErrors.badInput("A test cannot set the " + address.property().key() + ".", "");
    }
    return new TestHeading(address, null);
  }

  private static TestHeading measured(Response response) {
    if (!response.metric().isMeasured()) {
      throw StudyErrors.badInput(
          "A fit cannot be made to the " + response.key() + ".",
          "Use a heat flux or flow, a boil-off, a time or a stage's result.");
    }
    return new TestHeading(null, response);
  }

  private ParsedTest run(TestRow test, int row) {
    if (test.getCells().size() > columns.size()) {
      throw new InputException(
          place(row, ""), "This test has more cells than there are columns.", "");
    }
    ParsedTest run =
        new ParsedTest(
            row,
            Objects.toString(test.getName(), ""),
            new ArrayList<>(),
            new ArrayList<>(),
            new LinkedHashMap<>(),
            new ArrayList<>());
    for (int i = 0; i < test.getCells().size(); i++) {
      String cell = test.getCells().get(i);
      Address address = columns.get(i).address;
      try {
        if (cell == null || cell.isBlank()) {
          continue;
        }
        if (address == null) {
          add(run.readings, reading(columns.get(i).response, cell));
        } else if (address.property().isNumeric()) {
          run.addresses.add(address);
          run.values.add(Values.measure(address.property(), cell));
        } else {
          Parts.parse(address.holder(), address.property(), cell, "", DecimalMark.UNKNOWN);
          run.choices.put(address, cell);
        }
      } catch (InputException e) {
        throw e.at(place(row, columns.get(i).key()));
      }
    }
    if (run.readings.isEmpty()) {
      throw new InputException(
          place(row, ""), "Nothing was measured.", "Give its heatFlux or another result.");
    }
    return run;
  }

  private MeasuredValue reading(Response named, String cell) {
    Response response = responses.require(named.typedAs(cell, "", DecimalMark.UNKNOWN));
    double value = Measure.parse(cell, response.dimension()).si();
    if (value == 0 || value < 0 && !response.metric().isHeat()) {
      throw StudyErrors.badInput(
          Numbers.quoted(cell) + " cannot be fitted.",
          value == 0
              ? "The fit uses relative errors, so leave out any test that measured 0."
              : "Only a heat flux or flow can be negative.");
    }
    return new MeasuredValue(response, value);
  }

  /**
   * The heat into the inner wall is one measurement, however many columns are worked out from it.
   * To count it twice would make the standard errors too small.
   */
  private void add(List<MeasuredValue> readings, MeasuredValue reading) {
    MeasuredValue twin =
        readings.stream()
            .filter(other -> measuresHeatLeak(other) && measuresHeatLeak(reading))
            .findFirst()
            .orElse(null);
    if (twin == null) {
      readings.add(reading);
      return;
    }
    boolean flux = reading.response.metric() == Metric.HEAT_FLUX;
    if (flux) {
      readings.set(readings.indexOf(twin), reading);
    }
    warnings.add(
        Finding.warning(
            Place.NOWHERE,
            "Where a test gives both "
                + twin.response.key()
                + " and "
                + reading.response.key()
                + ", only "
                + (flux ? reading : twin).response.key()
                + " is fitted: they are one measurement.",
            ""));
  }

  private static boolean measuresHeatLeak(MeasuredValue reading) {
    Metric metric = reading.response.metric();
    return reading.response.row() <= 1
        && metric.dimension() != Dimension.TEMPERATURE
        && metric != Metric.ESTIMATED_TIME_TO_RELIEF
        && metric != Metric.MIXED_TIME_TO_RELIEF
        && metric != Metric.STRATIFIED_TIME_TO_RELIEF;
  }

  private void warnOfMargin(Design design, List<Variables.ParsedVariable> variables) {
    if (design.getLayers().isEmpty()
        || variables.stream().anyMatch(one -> one.factor().property() == Property.MARGIN)) {
      return;
    }
    Address margin = new Address(design.getLayers().get(0), Property.MARGIN);
    boolean counted =
        columns.stream()
            .anyMatch(column -> column.address == null && column.response.metric().isOfTheBudget());
    if (counted && DesignValues.current(margin) > 0 && !conditions().contains(margin)) {
      warnings.add(
          Finding.warning(
              margin.place(),
              "The model that is fitted includes this margin, and the tests do not.",
              "Unless the margin represents real heat leaks, set it to 0 % for the fit."));
    }
  }

  static Place place(int row, String column) {
    return Place.NOWHERE.withField(
        column.isEmpty() ? "test " + row : "test " + row + ", " + column);
  }
}
