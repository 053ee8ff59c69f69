package org.lamella.core.internal;

import java.util.List;
import org.lamella.core.Body;
import org.lamella.model.internal.vessel.Fluids;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;
import org.lamella.solver.internal.fluid.Saturation;
import org.lamella.solver.internal.roots.Roots;

/** The heat that a tank takes in, at constant mass and volume, between closing and venting. */
public final class ClosedTank {
  private static final Place PLACE = Place.ofRow(1).withField(Property.RELIEF_PRESSURE.key());

  /** The accuracy in Pa of the pressure at which the liquid fills the tank. */
  private static final double PRESSURE_ACCURACY = 1e-7;

  private final TankContents tank;
  private final Saturation start;
  private final double capacity;
  private final double mass;
  private final double startVapour;

  /**
   * The heat in J until the tank vents, by two models; NaN where it is not known.
   *
   * @param mixed with liquid and vapour saturated together
   * @param stratified with the liquid keeping its state
   */
  public record HeatToRelief(double mixed, double stratified) {
    private static final HeatToRelief UNKNOWN = new HeatToRelief(Double.NaN, Double.NaN);

    /**
     * Evenly heated test tanks that were up to half full lasted about this share of the mixed time.
     */
    private static final double MOST_MIXED_SHARE = 0.5;

    /** A cautious estimate between the two, chosen on the hydrogen tanks of the validation page. */
    public double estimate(double fill) {
      return Math.max(stratified, mixed * Math.min(MOST_MIXED_SHARE, 1 - fill));
    }
  }

  private ClosedTank(TankContents tank, double capacity, double fill) {
    this.tank = tank;
    this.capacity = capacity;
    start = tank.state();
    startVapour = (1 - fill) * capacity * start.vapourDensity();
    mass = fill * capacity * start.liquidDensity() + startVapour;
  }

  /**
   * The heat until the relief pressure is reached. A warning is added if the tank runs dry or fills
   * with liquid first.
   */
  public static HeatToRelief heatToRelief(TankContents tank, Body body, List<Finding> warnings) {
    if (Double.isNaN(tank.reliefPressure())) {
      return HeatToRelief.UNKNOWN;
    }
    if (Double.isNaN(body.fill() * body.capacity())) {
      String missing = Double.isNaN(body.fill()) ? "fill" : "volume";
      warnings.add(
          Finding.warning(
              PLACE,
              "The time to relief cannot be calculated without the " + missing + ".",
              Double.isNaN(body.fill())
                  ? "Enter the fill level, for example 90 %."
                  : "Enter the volume of the liquid, or the size of the tank."));
      return HeatToRelief.UNKNOWN;
    }
    if (!tank.fluid().covers(tank.reliefPressure())) {
      warnings.add(
          Finding.warning(
              PLACE,
              "The relief pressure is beyond the saturation table of "
                  + tank.fluid().name()
                  + ", which ends near the critical point at "
                  + Fluids.text(tank.fluid().highestPressure())
                  + ", so there is no time to relief.",
              "A lower pressure gives times that are on the safe side."));
      return HeatToRelief.UNKNOWN;
    }
    return new ClosedTank(tank, body.capacity(), body.fill()).heat(warnings);
  }

  private HeatToRelief heat(List<Finding> warnings) {
    Saturation relief = tank.fluid().saturatedAt(tank.reliefPressure());
    if (vapourMass(relief.liquidDensity(), relief) > mass) {
      warnings.add(
          Finding.warning(
              PLACE,
              "The last liquid evaporates before the relief pressure is reached, so there is no time to relief.",
              "Raise the fill, or lower the pressure."));
      return HeatToRelief.UNKNOWN;
    }
    Saturation end = relief;
    if (vapourMass(relief.liquidDensity(), relief) < 0) {
      end = fullOfLiquid();
      double mostFill =
          (relief.liquidDensity() - start.vapourDensity())
              / (start.liquidDensity() - start.vapourDensity());
      warnings.add(
          Finding.warning(
              PLACE,
              "The tank would fill with liquid first, at "
                  + Fluids.text(end.pressure())
                  + ", and its pressure would then rise very quickly. The mixed time ends there.",
              "Keep the fill below " + Numbers.brief(Math.floor(1000 * mostFill) / 10, 3) + " %."));
    }
    double mixed = energy(vapourMass(end.liquidDensity(), end), end, end);
    double stratified = energy(vapourMass(start.liquidDensity(), relief), relief, start);
    double before = energy(startVapour, start, start);
    return new HeatToRelief(Math.max(0, mixed - before), Math.max(0, stratified - before));
  }

  /**
   * The mass of vapour in kg, (V − M/ρ_l) / (1/ρ_v − 1/ρ_l), for the capacity V, the total mass M,
   * and the densities ρ_l and ρ_v of liquid and vapour.
   */
  private double vapourMass(double liquidDensity, Saturation vapour) {
    return (capacity - mass / liquidDensity) / (1 / vapour.vapourDensity() - 1 / liquidDensity);
  }

  /** The internal energy in J, with the given mass as vapour and the rest as liquid. */
  private double energy(double vapourMass, Saturation vapour, Saturation liquid) {
    return vapourMass * vapour.vapourEnergy() + (mass - vapourMass) * liquid.liquidEnergy();
  }

  private Saturation fullOfLiquid() {
    double pressure =
        Roots.whereReaches(
            p -> mass / tank.fluid().saturatedAt(p).liquidDensity(),
            capacity,
            start.pressure(),
            tank.reliefPressure(),
            PRESSURE_ACCURACY);
    return tank.fluid().saturatedAt(pressure);
  }
}
