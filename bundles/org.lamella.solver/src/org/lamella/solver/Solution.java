package org.lamella.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.solver.internal.results.OuterFace;
import org.lamella.solver.internal.vessel.Flows;

/**
 * The result of solving a {@link Problem}, in SI. Immutable. Heat is in W per m² of the inner wall,
 * positive inward. A number that the method does not give is NaN; so is one that is undefined, and
 * then a warning says why. A list that the method does not give is empty.
 */
public final class Solution {
  private final String method;
  private final Problem problem;
  private final Summary summary;
  private final double energyResidual;
  private final List<LayerResult> layers;
  private final List<ScreenResult> screens;
  private final List<ProfilePoint> profile;
  private final List<BandFlux> bands;
  private final List<Figure> figures;
  private final Coefficient outgoingSpectrum;

  private Solution(Builder from) {
    method = from.method;
    problem = from.problem;
    energyResidual = from.energyResidual;
    List<LayerResult> rows = new ArrayList<>(from.layers.size());
    for (LayerResult.Builder layer : from.layers) {
      rows.add(layer.build());
    }
    layers = List.copyOf(rows);
    screens = List.copyOf(from.screens);
    profile = List.copyOf(from.profile);
    bands = List.copyOf(from.bands);
    figures = List.copyOf(from.figures);
    outgoingSpectrum = from.outgoingSpectrum;
    double inner = rows.get(0).temperature();
    double outer = rows.get(rows.size() - 1).temperature();
    double face = OuterFace.temperature(problem, layers, screens);
    double conductance =
        Double.isNaN(from.conductance) ? from.heatFlux / (face - inner) : from.conductance;
    Summary bare =
        OuterFace.summary(
                problem,
                from.heatFlux,
                inner,
                face,
                OuterFace.lastFace(problem, layers),
                outer,
                conductance)
            .qualified(from.errorEstimate, from.warnings);
    if (from.flows != null) {
      summary = bare.with(from.flows);
    } else if (Flows.areWanted(problem)) {
      summary = bare.with(Flows.atFixedTemperatures(problem, from.heatFlux, inner, layers));
    } else {
      summary = bare;
    }
  }

  /**
   * Starts a solution. The rows' positions and the fixed temperatures are already filled in.
   *
   * @throws NoAnswerException if the heat flux is not finite
   */
  public static Builder builder(String method, Problem problem, double heatFlux) {
    if (!Double.isFinite(heatFlux)) {
      throw new NoAnswerException(
          Place.NOWHERE, "The method " + method + " gives no finite heat flux for this stack.", "");
    }
    return new Builder(method, problem, heatFlux);
  }

  /**
   * The heat transfer coefficient of convection at the outer surface in W/(m² K), given or
   * calculated; NaN if the last row is a wall.
   *
   * @since 1.2
   */
  public double convection() {
    return problem.outerBoundary() instanceof Ambient
        ? OuterFace.convection(problem, summary.surfaceTemperature())
        : Double.NaN;
  }

  /** The id of the method. */
  public String method() {
    return method;
  }

  /** What was solved. */
  public Problem problem() {
    return problem;
  }

  /** The headline results. */
  public Summary summary() {
    return summary;
  }

  /** See {@link Summary#heatFlux()}. */
  public double heatFlux() {
    return summary.heatFlux();
  }

  /** See {@link Summary#conductivity()}. */
  public double conductivity() {
    return summary.conductivity();
  }

  /** See {@link Summary#emittance()}. */
  public double emittance() {
    return summary.emittance();
  }

  /** See {@link Summary#errorEstimate()}. */
  public double errorEstimate() {
    return summary.errorEstimate();
  }

  /** The warnings about this result. */
  public List<Finding> warnings() {
    return summary.warnings();
  }

  /**
   * The load on each stage and the heat of each bridge, in W.
   *
   * @since 1.1
   */
  public HeatFlows flows() {
    return HeatFlows.of(problem, summary);
  }

  /** The heat that enters the stack minus the heat that leaves it, relative to the largest flux. */
  public double energyResidual() {
    return energyResidual;
  }

  /** One result for each row, in order. */
  public List<LayerResult> layers() {
    return layers;
  }

  /** The result for one row, counted from 1. */
  public LayerResult layer(int row) {
    return layers.get(row - 1);
  }

  /** Every shield and every reflector of a blanket, from the inside out. */
  public List<ScreenResult> screens() {
    return screens;
  }

  /** The temperature profile, in order of position from the inside out. */
  public List<ProfilePoint> profile() {
    return profile;
  }

  /** The radiative flux by band, from short to long wavelengths; empty for a grey stack. */
  public List<BandFlux> bands() {
    return bands;
  }

  /** The results that are particular to the method. */
  public List<Figure> figures() {
    return figures;
  }

  /** The spectrum that leaves for free space: W/m² per m of wavelength, against wavelength. */
  public Optional<Coefficient> outgoingSpectrum() {
    return Optional.ofNullable(outgoingSpectrum);
  }

  /** Collects the results that a method calculates. */
  public static final class Builder {
    private final String method;
    private final Problem problem;
    private final double heatFlux;
    private final List<LayerResult.Builder> layers = new ArrayList<>();
    private final List<ScreenResult> screens = new ArrayList<>();
    private final List<ProfilePoint> profile = new ArrayList<>();
    private final List<BandFlux> bands = new ArrayList<>();
    private final List<Figure> figures = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private double conductance = Double.NaN;
    private double errorEstimate = Double.NaN;
    private double energyResidual = Double.NaN;
    private Coefficient outgoingSpectrum;
    private HeatFlows flows;

    private Builder(String method, Problem problem, double heatFlux) {
      this.method = method;
      this.problem = problem;
      this.heatFlux = heatFlux;
      double position = 0;
      for (Layer layer : problem.layers()) {
        double end = position + layer.thickness();
        LayerResult.Builder row = new LayerResult.Builder(layers.size() + 1, position, end);
        if (layer instanceof Screen screen) {
          row.temperature(screen.condition().temperature());
        }
        layers.add(row);
        position = end;
      }
      layer(1).temperature(problem.innerTemperature());
      layer(layers.size()).temperature(problem.outerTemperature());
    }

    /** The results of one row, counted from 1, to fill in. */
    public LayerResult.Builder layer(int row) {
      return layers.get(row - 1);
    }

    /**
     * Sets heat flux / (outer − inner temperature) in W/(m² K), between the faces of the
     * insulation. It is needed only where those temperatures are equal, to give the conductivity
     * and the emittance as their limits.
     */
    public Builder conductance(double value) {
      conductance = value;
      return this;
    }

    /** Sets {@link Solution#errorEstimate()}. */
    public Builder errorEstimate(double value) {
      errorEstimate = value;
      return this;
    }

    /** Sets {@link Solution#energyResidual()}. */
    public Builder energyResidual(double value) {
      energyResidual = value;
      return this;
    }

    /** Sets {@link Solution#outgoingSpectrum()}. */
    public Builder outgoingSpectrum(Coefficient value) {
      outgoingSpectrum = value;
      return this;
    }

    /**
     * Sets {@link Solution#flows()}. It is needed only where fittings affect a temperature.
     *
     * @since 1.1
     */
    public Builder flows(HeatFlows value) {
      flows = value;
      return this;
    }

    /** Adds the next foil. */
    public Builder add(ScreenResult screen) {
      screens.add(screen);
      return this;
    }

    /** Adds the next point of the profile. */
    public Builder add(ProfilePoint point) {
      profile.add(point);
      return this;
    }

    /** Adds the next band. */
    public Builder add(BandFlux band) {
      bands.add(band);
      return this;
    }

    /** Adds a result that is particular to the method. */
    public Builder add(Figure figure) {
      figures.add(figure);
      return this;
    }

    /** Adds a warning. */
    public Builder add(Finding warning) {
      warnings.add(warning);
      return this;
    }

    /** The finished solution. */
    public Solution build() {
      return new Solution(this);
    }
  }
}
