package org.lamella.solver.internal.time;

import org.lamella.solver.internal.refinement.ResultVector;

/**
 * The solution of one stage of a time step. Its arrays must not be changed.
 *
 * @param nodes the temperature of each node in K, from the inside out
 * @param rows the temperature of each row at mid-depth; NaN where there is none
 * @param flows the net heat into each storage cell, in W/m²
 * @param reading the heat flow and the face temperatures of each row
 * @param rates the heat flows between the stack and its surroundings
 * @param coldest the lowest temperature of any node that has one
 * @param hottest the highest such temperature
 */
record SolvedStage(
    double[] nodes,
    double[] rows,
    double[] flows,
    ResultVector reading,
    Exchange rates,
    double coldest,
    double hottest) {}
