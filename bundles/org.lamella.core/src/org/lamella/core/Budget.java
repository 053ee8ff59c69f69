package org.lamella.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.core.internal.PartValues;
import org.lamella.model.property.Cryogen;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Summary;

/**
 * The heat that reaches the inner wall, line by line, in W; negative where that wall loses heat.
 */
public final class Budget {
  /**
   * One line of the budget.
   *
   * @param kind {@code insulation}, {@code strut}, {@code seam}, {@code fixed_load} or {@code
   *     margin}
   * @param name what to call it
   * @param heatFlow in W into the inner wall
   */
  public record Line(String kind, String name, double heatFlow) {}

  /**
   * How fast the cryogen evaporates at atmospheric pressure.
   *
   * @param massRate in kg/s: the total heat flow over the latent heat
   * @param volumeRate in m³ of liquid per s
   * @param lossRate the fraction of the volume per s; NaN without a volume
   * @param holdTime in s until the vessel is empty at this rate; NaN without a volume
   */
  public record BoilOff(double massRate, double volumeRate, double lossRate, double holdTime) {}

  private final List<Line> lines;
  private final double total;
  private final Optional<BoilOff> boilOff;

  private Budget(List<Line> lines, double total, Optional<BoilOff> boilOff) {
    this.lines = List.copyOf(lines);
    this.total = total;
    this.boilOff = boilOff;
  }

  static Budget of(
      Summary summary,
      double area,
      List<PartValues> loads,
      PartValues vessel,
      Optional<Cryogen> cryogen) {
    List<Line> lines = new ArrayList<>();
    double total = summary.heatFlux() * area;
    lines.add(new Line("insulation", "Insulation", total));
    for (PartValues load : loads) {
      Line line = new Line(load.kind().key(), load.place().partName(), heatFlow(load, summary));
      lines.add(line);
      total += line.heatFlow();
    }
    double margin = vessel.number(Property.MARGIN);
    if (margin > 0) {
      lines.add(new Line("margin", "Margin", margin * total));
      total += margin * total;
    }
    Optional<BoilOff> boilOff = Optional.empty();
    if (cryogen.isPresent() && total > 0) {
      double massRate = total / cryogen.get().latentHeat();
      double volumeRate = massRate / cryogen.get().liquidDensity();
      double volume = vessel.number(Property.VOLUME);
      boilOff =
          Optional.of(new BoilOff(massRate, volumeRate, volumeRate / volume, volume / volumeRate));
    }
    return new Budget(lines, total, boilOff);
  }

  /**
   * Seams and fixed loads run from the warmer boundary to the colder. A strut passes (A/L) ∫k dT.
   */
  private static double heatFlow(PartValues load, Summary summary) {
    if (load.kind() == Kind.STRUT) {
      double integral =
          load.get(Property.CONDUCTIVITY)
              .integral(summary.innerTemperature(), outerEnd(load, summary));
      return load.number(Property.COUNT)
          * load.number(Property.CROSS_SECTION)
          / load.number(Property.LENGTH)
          * integral;
    }
    double leak =
        load.kind() == Kind.SEAM
            ? load.number(Property.LENGTH) * load.number(Property.LEAK_PER_LENGTH)
            : load.number(Property.POWER);
    return summary.innerTemperature() > summary.outerTemperature() ? -leak : leak;
  }

  /** The temperature in K of a strut's outer end. */
  static double outerEnd(PartValues strut, Summary summary) {
    return strut.has(Property.TEMPERATURE)
        ? strut.number(Property.TEMPERATURE)
        : summary.outerTemperature();
  }

  /** The insulation, then each load, then the margin if there is one. */
  public List<Line> lines() {
    return lines;
  }

  /** The heat flow through the insulation alone: heat flux × area. */
  public double insulation() {
    return lines.get(0).heatFlow();
  }

  /** The sum of all lines. */
  public double total() {
    return total;
  }

  /** The boil-off from the total; empty without a cryogen, or if no heat enters. */
  public Optional<BoilOff> boilOff() {
    return boilOff;
  }
}
