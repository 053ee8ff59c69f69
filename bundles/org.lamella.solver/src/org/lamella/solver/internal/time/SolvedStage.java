package org.lamella.solver.internal.time;

import org.lamella.solver.internal.refinement.ResultVector;

/**
 * The solution of one stage of a time step. Its arrays must not be changed.
 *
 * @param nodes the temperature of each node in K, from the inside out
 * @param rows that of each row at mid-depth; NaN where there is none
 * @param flows the W/m² that each store takes
 * @param reading the heat and the faces of each row
 * @param rates what the stack exchanges
 * @param coldest the lowest temperature of any node that has one
 * @param hottest the highest
 */
record SolvedStage(
    double[] nodes,
    double[] rows,
    double[] flows,
    ResultVector reading,
    Exchange rates,
    double coldest,
    double hottest) {}
