package org.lamella.core.internal.trust;

import java.util.List;
import org.lamella.core.Result;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.PartValues.Validity;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Blanket;
import org.lamella.solver.LayerResult;
import org.lamella.solver.Summary;

/**
 * The temperatures, gas pressure and densities of one part of a solved design, in SI. A quantity
 * that the part does not have is NaN.
 *
 * @param pressure 0 in vacuum
 */
public record OperatingConditions(
    double coldest, double warmest, double pressure, double density, double layerDensity) {
  /** Up to this pressure in Pa, gas carries so little heat that all pressures count as the same. */
  static final double HIGH_VACUUM = 0.01;

  /** A value quoted for 78 K also serves at 77 K. */
  private static final double NEGLIGIBLE_DISTANCE = 0.02;

  /**
   * The operating conditions of the part at an index, counted through the layers, then the loads,
   * then the vessel.
   */
  static OperatingConditions of(Result result, List<PartValues> parts, int index) {
    PartValues part = parts.get(index);
    int load = index - result.stack().rows().size();
    Summary summary = result.solution().summary();
    double inner = Double.NaN;
    double outer = Double.NaN;
    double layerDensity = Double.NaN;
    if (load < 0) {
      LayerResult layer = result.solution().layer(index + 1);
      inner = orElse(layer.innerTemperature(), layer.temperature());
      outer = orElse(layer.outerTemperature(), layer.temperature());
      if (result.stack().problem().layers().get(index) instanceof Blanket blanket) {
        layerDensity = blanket.layerDensity();
      }
    } else if (load < result.budget().loads().size()) {
      inner = result.budget().loads().get(load).innerTemperature();
      outer = result.budget().loads().get(load).outerTemperature();
    }
    inner = orElse(inner, summary.innerTemperature());
    outer = orElse(outer, summary.outerTemperature());
    boolean holdsGas =
        part.kind() != null
            && switch (part.kind()) {
              case GAP, BLANKET, MEDIUM -> true;
              case WALL, AMBIENT, SCREEN, SOLID, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> false;
            };
    return new OperatingConditions(
        Math.min(inner, outer),
        Math.max(inner, outer),
        holdsGas && part.gas() == null ? 0 : part.number(Property.PRESSURE),
        part.number(Property.DENSITY),
        layerDensity);
  }

  private static double orElse(double value, double otherwise) {
    return Double.isNaN(value) ? otherwise : value;
  }

  /**
   * How far these conditions lie outside the ranges of a property's data, from 0 (inside) to 1 (the
   * data say little). It is the sum of these terms, but at most 1:
   *
   * <pre>
   * temperature:  2 (ln(T_warmest/T_high) + mean of ln(T_low/T))    1 at 1.65 times the limit
   * pressure:     |ln(p/p_limit)| / ln 100                          1 at 100 times the limit
   * density:      |ln(ρ/ρ_limit)| / ln 2                            1 at twice or half the limit
   * </pre>
   */
  double distance(PartValues part, Property property) {
    double sum = 0;
    for (Validity validity : part.validities()) {
      if (validity.property() == property) {
        double distance =
            distance(validity.of(), validity.limits().lowest(), validity.limits().highest());
        sum += distance > NEGLIGIBLE_DISTANCE ? distance : 0;
      }
    }
    return Math.min(1, sum);
  }

  private double distance(Dimension of, double from, double to) {
    if (of == Dimension.TEMPERATURE) {
      return 2 * (Math.max(0, Math.log(warmest / to)) + meanLogBelow(from));
    }
    if (of == Dimension.PRESSURE) {
      return logRatioOutside(Math.max(HIGH_VACUUM, pressure), from, Math.max(HIGH_VACUUM, to))
          / Math.log(100);
    }
    return logRatioOutside(of == Dimension.DENSITY ? density : layerDensity, from, to)
        / Math.log(2);
  }

  /**
   * The mean over the part's temperatures of ln(from/T), taken as 0 above {@code from}. The mean is
   * used, and not the worst value, because a cold end carries little heat.
   */
  private double meanLogBelow(double from) {
    if (coldest >= from) {
      return 0;
    }
    double top = Math.min(from, warmest);
    return warmest - coldest < NEGLIGIBLE_DISTANCE * from
        ? Math.log(from / top)
        : (logIntegral(top, from) - logIntegral(coldest, from)) / (warmest - coldest);
  }

  /** ∫ ln(from/T) dT from 0 to the temperature. */
  private static double logIntegral(double temperature, double from) {
    return temperature > 0 ? temperature * (1 + Math.log(from / temperature)) : 0;
  }

  /** The logarithm of the ratio by which a value lies outside a range; 0 for NaN. */
  static double logRatioOutside(double value, double from, double to) {
    return value < from ? Math.log(from / value) : value > to ? Math.log(value / to) : 0;
  }
}
