package org.lamella.solver;

/**
 * One point of the temperature profile. Where a value jumps, two points share a position.
 *
 * @param position from the inner wall, in m
 * @param row the row that it lies in, from 1
 * @param temperature of the material in K; NaN where there is none, or it is undefined
 * @param brightnessTemperature of the radiation in K; NaN where there is none, as inside a solid
 * @param heat the local heat flux
 */
public record ProfilePoint(
    double position, int row, double temperature, double brightnessTemperature, HeatSplit heat) {
  /** A point whose heat flux is not known. */
  public ProfilePoint(double position, int row, double temperature, double brightnessTemperature) {
    this(position, row, temperature, brightnessTemperature, HeatSplit.UNKNOWN);
  }
}
