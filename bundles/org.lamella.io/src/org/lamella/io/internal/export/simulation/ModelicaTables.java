package org.lamella.io.internal.export.simulation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.lamella.solver.Finding;

/**
 * Tables for Modelica's CombiTable2Ds, which interpolates linearly by default. That needs many more
 * nodes than bicubic interpolation, so the values are read from the bicubic surfaces instead of
 * being solved.
 */
final class ModelicaTables implements TemperatureMesh.Interpolation {
  private static final double ERROR_LIMIT = 0.5 * TemperatureMesh.ACCURACY;

  /**
   * The relative error of linear interpolation is unbounded where the heat flow is zero. There the
   * error is compared with the change caused by moving the temperatures by this fraction.
   */
  private static final double NEAR_ZERO_FRACTION = 0.1;

  /** The most nodes on each axis, which gives about 15 MB of text. */
  private static final int MAX_NODES = 700;

  private static final MathContext DIGITS = new MathContext(7);

  private final DesignToExport design;
  private final HeatSurfaces surfaces;
  private final TemperatureMesh mesh;

  private ModelicaTables(DesignToExport design, HeatSurfaces surfaces, TemperatureMesh mesh) {
    this.design = design;
    this.surfaces = surfaces;
    this.mesh = mesh;
  }

  static ExportFile of(DesignToExport design) {
    List<Finding> warnings = new ArrayList<>(design.usageWarnings());
    SolutionCache cases = new SolutionCache(design);
    TemperatureMesh.Refined<HeatSurfaces> smooth = HeatSurfaces.of(design, cases);
    HeatSurfaces surfaces = smooth.interpolation();
    TemperatureMesh.Refined<ModelicaTables> linear =
        TemperatureMesh.initial(design)
            .refine(
                design, ERROR_LIMIT, MAX_NODES, mesh -> new ModelicaTables(design, surfaces, mesh));
    warnings.addAll(cases.warnings());
    List<String> statements = new ArrayList<>(design.openingStatements());
    statements.add(
        "The tables are heatFlux (W/m2) and heatFlow (W) through the insulation, and totalHeatFlow (W), which includes the loads and the margin.");
    statements.add(
        "The input u1 is the inner temperature and u2 is the outer temperature, both in K. Heat is positive into the inner wall.");
    statements.add(
        "With linear interpolation, the tables are within "
            + TemperatureMesh.percent(TemperatureMesh.ACCURACY)
            + " of Lamella's solver. Where a heat flow is close to zero, its error is relative to the change caused by moving the temperatures by "
            + TemperatureMesh.percent(NEAR_ZERO_FRACTION)
            + ".");
    if (design.seamHeat() != 0 && design.overlap().isPresent()) {
      statements.add(
          "Within "
              + TemperatureMesh.percent(NEAR_ZERO_FRACTION)
              + " of equal temperatures, the heat leak through seams reverses.");
    }
    StringBuilder text = new StringBuilder("#1\n" + ExportText.comments("#", statements, warnings));
    double area = design.stack().area();
    linear.interpolation().append(text, "heatFlux", surfaces.flux()::at);
    linear.interpolation().append(text, "heatFlow", pair -> area * surfaces.flux().at(pair));
    linear.interpolation().append(text, "totalHeatFlow", surfaces::total);
    return new ExportFile(
        ExportText.content(text), statements, smooth.error() + linear.error(), warnings);
  }

  @Override
  public double[] errors(List<TemperaturePair> pairs) {
    return pairs.stream().mapToDouble(this::error).toArray();
  }

  private double error(TemperaturePair pair) {
    double error = Math.max(error(pair, surfaces.flux()), error(pair, surfaces.variableLoad()));
    // A seam's heat flow jumps at equal temperatures. Refine any cell that contains the jump until
    // it lies within the band that the file's header states.
    int i = TemperatureMesh.cell(mesh.inner(), pair.inner());
    int o = TemperatureMesh.cell(mesh.outer(), pair.outer());
    TemperaturePair widest = new TemperaturePair(mesh.inner()[i], mesh.outer()[o + 1]);
    TemperaturePair narrowest = new TemperaturePair(mesh.inner()[i + 1], mesh.outer()[o]);
    boolean jumps =
        design.seamHeat() != 0 && narrowest.difference() < 0 && widest.difference() >= 0;
    double band = NEAR_ZERO_FRACTION * Math.max(1, Math.max(widest.inner(), narrowest.outer()));
    return jumps && Math.max(widest.difference(), -narrowest.difference()) > band ? 1 : error;
  }

  private double error(TemperaturePair pair, BicubicSurface surface) {
    int i = TemperatureMesh.cell(mesh.inner(), pair.inner());
    int o = TemperatureMesh.cell(mesh.outer(), pair.outer());
    double height = mesh.inner()[i + 1] - mesh.inner()[i];
    double width = mesh.outer()[o + 1] - mesh.outer()[o];
    double down = (pair.inner() - mesh.inner()[i]) / height;
    double across = (pair.outer() - mesh.outer()[o]) / width;
    double[] corners = new double[4];
    for (int c = 0; c < corners.length; c++) {
      corners[c] =
          surface.at(new TemperaturePair(mesh.inner()[i + c / 2], mesh.outer()[o + c % 2]));
    }
    double top = corners[0] + across * (corners[1] - corners[0]);
    double bottom = corners[2] + across * (corners[3] - corners[2]);
    double byInner = Math.abs(bottom - top) / height;
    double byOuter = Math.abs(corners[1] - corners[0] + corners[3] - corners[2]) / (2 * width);
    double change = NEAR_ZERO_FRACTION * (pair.inner() * byInner + pair.outer() * byOuter) / 2;
    double exact = surface.at(pair);
    double absoluteError = Math.abs(top + down * (bottom - top) - exact);
    // Ignore errors below 1 K, or pure radiation would be refined without end towards 0 K.
    return absoluteError == 0 || pair.warmer() < 1
        ? 0
        : absoluteError / Math.max(Math.abs(exact), change);
  }

  /** The first row holds u2 and the first column u1. */
  private void append(StringBuilder text, String name, ToDoubleFunction<TemperaturePair> heat) {
    text.append("double ").append(name).append('(').append(mesh.inner().length + 1);
    text.append(',').append(mesh.outer().length + 1).append(")\n0");
    for (double outer : mesh.outer()) {
      text.append(' ').append(outer);
    }
    for (double inner : mesh.inner()) {
      text.append('\n').append(inner);
      for (double outer : mesh.outer()) {
        text.append(' ')
            .append(new BigDecimal(heat.applyAsDouble(new TemperaturePair(inner, outer)), DIGITS));
      }
    }
    text.append('\n');
  }
}
