package org.lamella.solver;

/**
 * One foil: a shield, or a reflector in a blanket.
 *
 * @param row its row, from 1
 * @param number its number in that row, from 1 at the inner side
 * @param position from the inner wall, in m
 * @param temperature in K; NaN if undefined
 * @param brightnessTemperature in K, from the mean radiation potential of its two sides
 * @param greyBodyParameter A + 2D at its temperature, 0 to 2, with A the mean of its faces
 */
public record ScreenResult(
    int row,
    int number,
    double position,
    double temperature,
    double brightnessTemperature,
    double greyBodyParameter) {}
