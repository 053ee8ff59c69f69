package org.lamella.io.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.lamella.solver.Attenuation;
import org.lamella.solver.Axis;
import org.lamella.solver.Blanket;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Condition;
import org.lamella.solver.Contact;
import org.lamella.solver.Gas;
import org.lamella.solver.GasFill;
import org.lamella.solver.Medium;
import org.lamella.solver.Methods;
import org.lamella.solver.Optics;
import org.lamella.solver.Planck;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Solution;
import org.lamella.solver.Spacer;
import org.lamella.solver.Wall;

/** Measures each method against {@code transport}, on the grids that the manual states. */
class MethodsPageTest {
  private static final Settings TIGHT = Settings.DEFAULT.withTolerance(1e-4);
  private static final double[] OPTICAL_THICKNESSES = {0.01, 0.1, 0.3, 1, 3, 10, 100};
  private static final double[] CONDUCTION_PARAMETERS = {0.001, 0.01, 0.1, 1, 10};
  private static final double[] EMISSIVITIES = {0.04, 0.5, 1};
  private static final double EXTINCTION = 1000;

  @Test
  void slabErrorsAreAsThePageSays() throws IOException {
    List<String> rows = new ArrayList<>();
    measure(rows, "299.5 to 300.5 K", slabs(299.5, 300.5, 0, 0));
    measure(rows, "77 to 300 K", slabs(77, 300, 0, 0));
    measure(rows, "299.5 to 300.5 K, ω = 0.9, g = 0.5", slabs(299.5, 300.5, 0.9, 0.5));
    Page.assertTable(
        "methods.md", "| Slabs | Method | Median error | Range | Range without a warning |", rows);
  }

  @Test
  void screenErrorsAreAsThePageSays() throws IOException {
    List<String> rows = new ArrayList<>();
    for (double open : new double[] {0, 0.001, 0.01, 0.1, 0.75}) {
      Blanket screens =
          new Blanket(
              19, 0.02, Optics.grey(0.04 * (1 - open), open), Contact.NONE, Optional.empty());
      Problem problem = Problem.plane(Wall.at(77, 0.04), screens, Wall.at(300, 0.04));
      rows.add(
          Page.row(
              open,
              Page.digits(exact(problem)),
              error("chain", problem),
              error("manuilov", problem)));
    }
    Page.assertTable(
        "methods.md", "| Open area D | `transport`, W/m² | `chain` | `manuilov` |", rows);
  }

  @Test
  void blanketErrorsAreAsThePageSays() throws IOException {
    double[] temperatures = IntStream.rangeClosed(35, 300).asDoubleStream().toArray();
    double[] values =
        Arrays.stream(temperatures).map(t -> 0.031 * Math.pow(t / 300, 0.667)).toArray();
    Coefficient film = Coefficient.curve(Axis.TEMPERATURE, temperatures, values);
    List<String> rows = new ArrayList<>();
    for (String pressure : List.of("0", "0.001", "0.01", "0.1", "10")) {
      List<Object> cells = new ArrayList<>(List.of(pressure));
      for (Spacer spacer : List.of(Spacer.SILK_NET, Spacer.DACRON_NET)) {
        Blanket blanket =
            new Blanket(
                30,
                0.015,
                Optics.opaque(film),
                Contact.of(spacer, 1),
                Optional.of(new GasFill(Gas.NITROGEN, Double.parseDouble(pressure))));
        Problem problem =
            Problem.plane(
                new Wall(Condition.fixed(78), film), blanket, new Wall(Condition.fixed(293), film));
        assertEquals(1, solve("chain", problem).heatFlux() / exact(problem), 1e-5);
        cells.add(Page.digits(exact(problem)));
        cells.add(error(spacer == Spacer.SILK_NET ? "lockheed" : "modified-lockheed", problem));
      }
      rows.add(Page.row(cells.toArray()));
    }
    Page.assertTable(
        "methods.md",
        "| Nitrogen, Pa | Silk net, W/m² | `lockheed` | Dacron net, W/m² | `modified-lockheed` |",
        rows);
  }

  private static List<Problem> slabs(double cold, double warm, double albedo, double asymmetry) {
    double black = 4 * Planck.SIGMA * Math.pow((cold + warm) / 2, 3);
    List<Problem> slabs = new ArrayList<>();
    for (double depth : OPTICAL_THICKNESSES) {
      for (double parameter : CONDUCTION_PARAMETERS) {
        Medium medium =
            new Medium(
                depth / EXTINCTION,
                Coefficient.constant(parameter * black / EXTINCTION),
                Attenuation.grey(EXTINCTION, albedo, asymmetry),
                Optional.empty());
        for (double emissivity : EMISSIVITIES) {
          slabs.add(Problem.plane(Wall.at(cold, emissivity), medium, Wall.at(warm, emissivity)));
        }
      }
    }
    return slabs;
  }

  private static void measure(List<String> rows, String title, List<Problem> slabs) {
    double[] exact = slabs.stream().mapToDouble(MethodsPageTest::exact).toArray();
    for (String id : List.of("chain", "koniorczyk", "shamparov")) {
      DoubleSummaryStatistics all = new DoubleSummaryStatistics();
      DoubleSummaryStatistics quiet = new DoubleSummaryStatistics();
      double[] sizes = new double[exact.length];
      for (int i = 0; i < exact.length; i++) {
        Solution solution = solve(id, slabs.get(i));
        double error = solution.heatFlux() / exact[i] - 1;
        sizes[i] = Math.abs(error);
        all.accept(error);
        if (solution.warnings().isEmpty()) {
          quiet.accept(error);
        }
      }
      rows.add(
          Page.row(
              id.equals("chain") ? title : "",
              "`" + id + "`",
              Page.percent(new Median().evaluate(sizes)).substring(1),
              range(all),
              range(quiet)));
    }
  }

  private static String range(DoubleSummaryStatistics errors) {
    return errors.getCount() == 0
        ? "Always warns"
        : Page.percent(errors.getMin()) + " to " + Page.percent(errors.getMax());
  }

  private static String error(String id, Problem problem) {
    return Page.percent(solve(id, problem).heatFlux() / exact(problem) - 1);
  }

  private static double exact(Problem problem) {
    return solve(Methods.TRANSPORT, problem).heatFlux();
  }

  private static Solution solve(String id, Problem problem) {
    return Methods.find(id).orElseThrow().solve(problem, TIGHT);
  }
}
