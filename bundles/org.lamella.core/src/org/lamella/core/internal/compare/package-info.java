/** Compares designs: the ratios of their heat leaks, their inputs and their vacuum curves. */
package org.lamella.core.internal.compare;
