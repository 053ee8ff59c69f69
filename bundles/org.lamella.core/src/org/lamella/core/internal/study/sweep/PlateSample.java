package org.lamella.core.internal.study.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.internal.study.run.StudySetup;
import org.lamella.core.study.Case;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Metric;
import org.lamella.core.study.ThicknessEffect;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Layer;
import org.lamella.model.ShapeKind;
import org.lamella.model.Vessel;
import org.lamella.model.Wall;
import org.lamella.model.internal.value.FitRecord;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Medium;
import org.lamella.solver.Place;
import org.lamella.solver.Pores;
import org.lamella.solver.Problem;
import org.lamella.solver.Summary;

/**
 * One curve of the thickness effect: a flat sample of powder or fibre between two plates, as in a
 * conductivity test.
 *
 * @param conduction the mean conductivity of solid and gas, in W/(m K)
 * @param limit the apparent conductivity of a thick sample
 * @param reachedAt the thickness in m from which that limit holds
 */
record PlateSample(double conduction, double limit, double reachedAt) {
  private static final int MAX_CURVES = 1000;

  /** The limits in m of the search for the thickness at which the conductivity levels off. */
  private static final double THINNEST = 1e-7;

  private static final double THICKEST = 1e5;

  /**
   * The conductivity has converged when a tenfold thickness changes it by less than this fraction.
   * Extrapolation leaves an error of about the square of this.
   */
  private static final double CONVERGED_CHANGE = 2e-3;

  /** The index of the variable that is the sample's thickness. */
  static int thicknessIndex(List<Variables.ParsedVariable> variables, SweepGrid grid) {
    for (int i = 0; i < variables.size(); i++) {
      Address address = variables.get(i).address();
      if (address.property() == Property.THICKNESS
          && address.part() instanceof org.lamella.model.Medium) {
        if (grid.count() / grid.size(i) > MAX_CURVES) {
          throw StudyErrors.badInput(
              "A thickness-effect study may have at most 1,000 curves.", "Use fewer steps.");
        }
        return i;
      }
    }
    throw StudyErrors.badInput(
        "The thickness-effect curve needs the thickness of a powder or fibre as a variable.", "");
  }

  /**
   * A design with only the sample between two plates. A note is added if that differs from the
   * original.
   */
  static Design betweenPlates(Design design, Address thickness, List<Finding> notes) {
    Design plates = EcoreUtil.copy(design);
    List<Layer> layers = plates.getLayers();

    int row = thickness.place().row();
    // A medium cannot be the first or last row, so validation has an error to report.
    if (row < 2 || row >= layers.size()) {
      throw new InputException(Validation.check(design));
    }
    List<Layer> rows =
        List.of(plate(layers.get(0)), layers.get(row - 1), plate(layers.get(layers.size() - 1)));
    boolean curved = plates.getVessel() != null && plates.getVessel().getShape() != ShapeKind.PLANE;
    if (curved || !rows.equals(layers)) {
      notes.add(
          Finding.warning(
              thickness.place(),
              "The curve shows this powder or fibre alone, as a flat sample between plates at the boundary temperatures.",
              "Use a plain sweep for the whole stack."));
    }
    layers.clear();
    layers.addAll(rows);
    rows.forEach(FitRecord::forgetConditions);
    rows.forEach(layer -> Parts.set(layer, Property.DIAMETER, ""));
    plates.getLoads().clear();
    Vessel flat = LamellaFactory.eINSTANCE.createVessel();
    if (design.getVessel() != null && !Parts.isSet(rows.get(1), Property.GAS)) {
      Parts.set(flat, Property.VACUUM_GAS, Parts.text(design.getVessel(), Property.VACUUM_GAS));
      flat.setVacuumPressure(EcoreUtil.copy(design.getVessel().getVacuumPressure()));
    }
    plates.setVessel(flat);
    return plates;
  }

  /** The same variables, with addresses in the design made by {@link #betweenPlates}. */
  static List<Variables.ParsedVariable> readdressed(
      Design plates, List<Variables.ParsedVariable> variables) {
    List<Variables.ParsedVariable> readdressed = new ArrayList<>();
    for (Variables.ParsedVariable variable : variables) {
      Factor factor = variable.factor();
      if (factor.partIds().stream().anyMatch(id -> Designs.byId(plates, id).isEmpty())
          || factor.property() == Property.HEAT_INPUT
          || factor.property() == Property.HEAT_POWER) {
        throw new InputException(
            Place.NOWHERE.withField(factor.key()),
            "The thickness-effect curve varies only the powder or fibre and its two plates.",
            "");
      }
      List<Address> addresses =
          factor.partIds().stream()
              .map(id -> Address.of(plates, id, factor.property().key()))
              .toList();
      readdressed.add(
          new Variables.ParsedVariable(addresses, factor, variable.source(), variable.listed()));
    }
    return readdressed;
  }

  /** The boundary as a wall with its own temperature; black unless it has an emissivity. */
  private static Layer plate(Layer boundary) {
    Effective temperature =
        Effective.of(boundary, Property.TEMPERATURE)
            .orElseThrow(
                () ->
                    new InputException(
                        Designs.placeOf(boundary),
                        "The thickness-effect curve needs a temperature on both boundaries.",
                        ""));
    Layer wall = boundary instanceof Wall ? boundary : LamellaFactory.eINSTANCE.createWall();
    wall.setId(boundary.getId());
    Parts.put(wall, Property.TEMPERATURE, EcoreUtil.copy(temperature.value()));

    if (Effective.of(wall, Property.EMISSIVITY).isEmpty()) {
      Parts.set(wall, Property.EMISSIVITY, "1");
    }
    return wall;
  }

  /**
   * Finds the apparent conductivity of a thick sample by solving ever thicker ones. The other
   * variables keep the given values; the thickness in that array is overwritten.
   */
  static PlateSample of(StudySetup setup, double[] values, int thicknessIndex) {
    StudySetup.CaseSolver solver = setup.solver();
    DoubleUnaryOperator apparent =
        thickness -> {
          values[thicknessIndex] = thickness;
          return solver.solve(0, values.clone()).get(Metric.CONDUCTIVITY);
        };
    double thickness = 1e-3;
    double k = apparent.applyAsDouble(thickness);
    double conduction;
    Medium medium;
    try {
      Problem problem = setup.binding().at(values).problem();
      medium = (Medium) problem.layers().get(1);
      conduction = conduction(medium, problem.innerTemperature(), problem.outerTemperature());
    } catch (InputException invalid) {
      return new PlateSample(Double.NaN, Double.NaN, Double.NaN);
    }
    double extinction = medium.attenuation().extinction().min();
    for (; thickness < THICKEST; thickness *= 10) {
      double thicker = apparent.applyAsDouble(10 * thickness);
      // A thin sample, in which conduction hides the radiation, also has a flat curve.
      if (extinction * thickness >= 100 && Math.abs(thicker - k) <= CONVERGED_CHANGE * thicker) {
        // A thick sample of thickness l has the resistance l/k = l/k∞ + R, where R is that of
        // its faces. Using both l and 10 l eliminates R.
        double limit = 9 / (10 / thicker - 1 / k);
        return new PlateSample(conduction, limit, reachedAt(apparent, limit, 10 * thickness));
      }
      k = thicker;
    }
    return new PlateSample(conduction, Double.NaN, Double.NaN);
  }

  /**
   * The thickness in m above which the apparent conductivity is within {@link
   * ThicknessEffect#REACHED} of its limit. It steps down from a thick sample by factors of e to
   * bracket that thickness.
   */
  private static double reachedAt(DoubleUnaryOperator apparent, double limit, double thick) {
    UnivariateFunction excessDeviation =
        logThickness ->
            Math.abs(apparent.applyAsDouble(Math.exp(logThickness)) / limit - 1)
                - ThicknessEffect.REACHED;
    double upper = Math.log(thick);
    for (; upper > Math.log(THINNEST); upper -= 1) {
      double below = excessDeviation.value(upper - 1);
      if (Double.isNaN(below)) {
        return Double.NaN;
      }
      if (below > 0) {
        try {
          return Math.exp(new BrentSolver(1e-4).solve(100, excessDeviation, upper - 1, upper));
        } catch (MathIllegalArgumentException | MathIllegalStateException noRoot) {
          return Double.NaN;
        }
      }
    }
    return 0;
  }

  /**
   * The mean over the temperatures of the conductivities of the solid and of the gas in its pores.
   */
  private static double conduction(Medium medium, double inner, double outer) {
    double low = Math.min(inner, outer);
    double high = Math.max(inner, outer);
    double solid =
        low == high ? medium.conductivity().at(low) : medium.conductivity().mean(low, high);
    Pores pores = medium.pores().orElse(null);
    if (pores == null || pores.fill().pressure() == 0) {
      return solid;
    }
    UnivariateFunction gas = fraction -> pores.conductivity(low + fraction * (high - low));
    return solid + new GaussIntegratorFactory().legendre(128, 0, 1).integrate(gas);
  }

  /** The point of a case on this curve; null if the case failed. */
  ThicknessEffect point(Case solved) {
    Summary summary = solved.summary().orElse(null);
    if (summary == null) {
      return null;
    }
    double radiative = summary.conductivity() - conduction;
    double drop = Math.abs(summary.outerTemperature() - summary.innerTemperature());
    return new ThicknessEffect(
        radiative,
        radiative * drop / solved.get(Metric.THICKNESS),
        limit,
        limit - conduction,
        reachedAt);
  }

  /** Maps a finding on one of the sample's three rows to the corresponding row of the design. */
  static UnaryOperator<Finding> renumbering(Design design, Address thickness) {
    // Index 0 stands for a finding that has no row.
    int[] rows = {0, 1, thickness.place().row(), design.getLayers().size()};
    return finding ->
        finding.place().row() < rows.length
            ? finding.at(finding.place().withRow(rows[finding.place().row()]))
            : finding;
  }
}
