package org.lamella.io.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.io.table.DesignReader;
import org.lamella.model.Design;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.solver.Method;
import org.lamella.solver.Settings;

class ValidationPageTest {
  private static final Path CASES = Page.ROOT.resolve("tests/validation");
  private static final Lamella LAMELLA = Lamella.create();
  private static final String MISSED = " (**missed**)";

  @Test
  void blanketsAreAsThePageSays() throws IOException {
    List<String> rows = new ArrayList<>();
    for (CSVRecord test : measurements("blankets")) {
      Stack stack = stack(test);
      double measured = Measure.parse(test.get("measured"), Dimension.HEAT_FLUX).si();
      rows.add(
          Page.row(
              test.get("system"),
              test.get("conditions"),
              test.get("measured").split(" ")[0],
              range(LAMELLA.solve(stack), 1, measured),
              fluxRatio(stack, "chain", measured),
              fluxRatio(stack, "lockheed", measured),
              fluxRatio(stack, "modified-lockheed", measured),
              fluxRatio(stack, "cern", measured)));
    }
    Page.assertTable(
        "validation.md",
        "| Test | Modelled as | Measured, W/m² | Expected range, W/m² | `chain` | `lockheed` | `modified-lockheed` | `cern` |",
        rows);
  }

  @Test
  void predictedMediaAreAsThePageSays() throws IOException {
    List<String> rows = new ArrayList<>();
    for (CSVRecord test : measurements("predicted")) {
      Result result = solveWithoutWarning(test);
      rows.add(
          Page.row(
              test.get("system"),
              test.get("conditions"),
              test.get("measured").split(" ")[0],
              conductivityRange(result, test),
              Page.ratio(result.solution().conductivity(), measuredConductivity(test))));
    }
    Page.assertTable(
        "validation.md", "| Material | Conditions | Measured | Expected range | Ratio |", rows);
  }

  @Test
  void fittedMediaAreAsThePageSays() throws IOException {
    Map<String, DoubleSummaryStatistics> ratios = new LinkedHashMap<>();
    for (CSVRecord test : measurements("fitted")) {
      Result result = solveWithoutWarning(test);
      assertFalse(conductivityRange(result, test).endsWith(MISSED), test.toString());
      ratios
          .computeIfAbsent(test.get("system"), material -> new DoubleSummaryStatistics())
          .accept(result.solution().conductivity() / measuredConductivity(test));
    }
    List<String> rows = new ArrayList<>();
    ratios.forEach((material, all) -> rows.add(Page.row(material, all.getCount(), span(all))));
    Page.assertTable("validation.md", "| Material | Measurements | Ratio |", rows);
  }

  private static String span(DoubleSummaryStatistics ratios) {
    String lowest = Page.ratio(ratios.getMin(), 1);
    String highest = Page.ratio(ratios.getMax(), 1);
    return lowest.equals(highest) ? lowest : lowest + " to " + highest;
  }

  private static Result solveWithoutWarning(CSVRecord test) {
    Result result = LAMELLA.solve(stack(test));
    assertEquals(List.of(), result.warnings(), test.toString());
    return result;
  }

  private static double measuredConductivity(CSVRecord test) {
    return Measure.parse(test.get("measured"), Dimension.CONDUCTIVITY).si();
  }

  /** The expected range in mW/(m K). */
  private static String conductivityRange(Result result, CSVRecord test) {
    double scale = 1000 * result.solution().conductivity() / result.heatFlux();
    return range(result, scale, 1000 * measuredConductivity(test));
  }

  /** The range of the flux times a scale, with a mark if the measurement lies outside it. */
  private static String range(Result result, double scale, double measured) {
    double low = scale * result.expectedRange().heatFlux().low();
    double high = scale * result.expectedRange().heatFlux().high();
    String mark = low <= measured && measured <= high ? "" : MISSED;
    return Page.digits(low) + " to " + Page.digits(high) + mark;
  }

  private static String fluxRatio(Stack stack, String id, double measured) {
    Method method = LAMELLA.method(id);
    if (method.misfit(stack.problem()).isPresent()) {
      return "does not fit";
    }
    double flux = LAMELLA.solve(stack, method, Settings.DEFAULT).heatFlux();
    return Page.ratio(flux, measured);
  }

  private static Stack stack(CSVRecord test) {
    Design design =
        DesignReader.read(CASES.resolve(test.get("case")), LAMELLA.materials()).design();
    for (String setting : test.get("set").split(";")) {
      if (!setting.isEmpty()) {
        String[] sides = setting.split("=");
        Address address = Address.parse(design, sides[0]);
        if (address.property() == Property.MATERIAL) {
          Parts.put(address.holder(), Property.MATERIAL, LAMELLA.materials().get(sides[1]));
        } else {
          Parts.set(address.holder(), address.property(), sides[1]);
        }
      }
    }
    return Stack.of(design);
  }

  private static List<CSVRecord> measurements(String table) throws IOException {
    String text = Files.readString(CASES.resolve("measurements.csv"));
    try (CSVParser parser = CSVParser.parse(text, CSVFormat.DEFAULT.builder().setHeader().get())) {
      return parser.stream().filter(test -> test.get("table").equals(table)).toList();
    }
  }
}
