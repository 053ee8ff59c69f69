package org.lamella.solver;

import java.util.Optional;

/** The results for one row. A number that is undefined, unknown or does not apply is NaN. */
public final class LayerResult {
  private final int row;
  private final double innerPosition;
  private final double outerPosition;
  private final double innerTemperature;
  private final double temperature;
  private final double outerTemperature;
  private final double brightnessTemperature;
  private final double dropShare;
  private final double greyBodyParameter;
  private final double heatRemoved;
  private final double penetrationDepth;
  private final HeatSplit heat;
  private final FaceResult innerFace;
  private final FaceResult outerFace;

  private LayerResult(Builder from) {
    row = from.row;
    innerPosition = from.innerPosition;
    outerPosition = from.outerPosition;
    innerTemperature = from.innerTemperature;
    temperature = from.temperature;
    outerTemperature = from.outerTemperature;
    brightnessTemperature = from.brightnessTemperature;
    dropShare = from.dropShare;
    greyBodyParameter = from.greyBodyParameter;
    heatRemoved = from.heatRemoved;
    penetrationDepth = from.penetrationDepth;
    heat = from.heat;
    innerFace = from.innerFace;
    outerFace = from.outerFace;
  }

  /** The row, from 1. */
  public int row() {
    return row;
  }

  /** The distance of its inner face from the inner wall, in m. */
  public double innerPosition() {
    return innerPosition;
  }

  /** The distance of its outer face from the inner wall, in m. */
  public double outerPosition() {
    return outerPosition;
  }

  /** The temperature of its inner face in K. */
  public double innerTemperature() {
    return innerTemperature;
  }

  /** The temperature at its mid-depth in K. */
  public double temperature() {
    return temperature;
  }

  /** The temperature of its outer face in K. */
  public double outerTemperature() {
    return outerTemperature;
  }

  /** The brightness temperature at its mid-depth in K. */
  public double brightnessTemperature() {
    return brightnessTemperature;
  }

  /** Its share of the temperature difference across the insulation; the shares add up to 1. */
  public double dropShare() {
    return dropShare;
  }

  /**
   * The grey-body parameter A + 2D of a foil, where A is its absorptance and D its transmittance.
   * For a blanket it is the mean over the reflectors.
   */
  public double greyBodyParameter() {
    return greyBodyParameter;
  }

  /**
   * The net heat that the insulation brings to a cooled shield, in W per m² of the inner wall.
   * {@link Solution#flows()} has its whole load.
   */
  public double heatRemoved() {
    return heatRemoved;
  }

  /**
   * The penetration depth of a medium at mid-depth, in m. It is the Rosseland mean of 1 / (κ (1 −
   * ωg)), with the extinction κ, the albedo ω and the asymmetry factor g.
   */
  public double penetrationDepth() {
    return penetrationDepth;
  }

  /** The heat that it carries, averaged over its depth; for a shield, on its inner side. */
  public HeatSplit heat() {
    return heat;
  }

  /** The inner face of a medium. */
  public Optional<FaceResult> innerFace() {
    return Optional.ofNullable(innerFace);
  }

  /** The outer face of a medium. */
  public Optional<FaceResult> outerFace() {
    return Optional.ofNullable(outerFace);
  }

  /** Fills in one row; see {@link Solution.Builder#layer}. */
  public static final class Builder {
    private final int row;
    private final double innerPosition;
    private final double outerPosition;
    private double innerTemperature = Double.NaN;
    private double temperature = Double.NaN;
    private double outerTemperature = Double.NaN;
    private double brightnessTemperature = Double.NaN;
    private double dropShare = Double.NaN;
    private double greyBodyParameter = Double.NaN;
    private double heatRemoved = Double.NaN;
    private double penetrationDepth = Double.NaN;
    private HeatSplit heat = HeatSplit.UNKNOWN;
    private FaceResult innerFace;
    private FaceResult outerFace;

    Builder(int row, double innerPosition, double outerPosition) {
      this.row = row;
      this.innerPosition = innerPosition;
      this.outerPosition = outerPosition;
    }

    /** Sets the temperatures of the inner face, the mid-depth and the outer face. */
    public Builder temperatures(double inner, double middle, double outer) {
      innerTemperature = inner;
      temperature = middle;
      outerTemperature = outer;
      return this;
    }

    /** Sets one temperature for the whole row. */
    public Builder temperature(double value) {
      return temperatures(value, value, value);
    }

    /** Sets {@link LayerResult#brightnessTemperature()}. */
    public Builder brightnessTemperature(double value) {
      brightnessTemperature = value;
      return this;
    }

    /** Sets {@link LayerResult#dropShare()}. */
    public Builder dropShare(double value) {
      dropShare = value;
      return this;
    }

    /** Sets {@link LayerResult#greyBodyParameter()}. */
    public Builder greyBodyParameter(double value) {
      greyBodyParameter = value;
      return this;
    }

    /** Sets {@link LayerResult#heatRemoved()}. */
    public Builder heatRemoved(double value) {
      heatRemoved = value;
      return this;
    }

    /** Sets {@link LayerResult#penetrationDepth()}. */
    public Builder penetrationDepth(double value) {
      penetrationDepth = value;
      return this;
    }

    /** Sets {@link LayerResult#heat()}. */
    public Builder heat(HeatSplit value) {
      heat = value;
      return this;
    }

    /** Sets the two faces of a medium. */
    public Builder faces(FaceResult inner, FaceResult outer) {
      innerFace = inner;
      outerFace = outer;
      return this;
    }

    LayerResult build() {
      return new LayerResult(this);
    }
  }
}
