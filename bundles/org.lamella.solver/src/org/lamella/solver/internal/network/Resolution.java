package org.lamella.solver.internal.network;

import org.lamella.solver.internal.ordinates.Streams;
import org.lamella.solver.internal.spectrum.Bands;

/**
 * How finely a stack is laid out as a network.
 *
 * @param bands of the spectrum
 * @param streams in and between media
 * @param meshes for each medium, and in time for each solid; indexed as the layers are
 * @param level how often their cells are halved
 */
public record Resolution(Bands bands, Streams streams, CellMesh[] meshes, int level) {}
