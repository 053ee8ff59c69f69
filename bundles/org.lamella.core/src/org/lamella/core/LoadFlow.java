package org.lamella.core;

import org.lamella.core.internal.PartValues;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Bridge;
import org.lamella.solver.HeatFlows;

/**
 * The heat that one load carries between two rows, in W, positive inward and with no margin.
 * Immutable.
 *
 * @since 1.1
 */
public final class LoadFlow {
  private final PartValues load;
  private final Bridge bridge;
  private final HeatFlows.Ends ends;

  LoadFlow(PartValues load, Bridge bridge, HeatFlows.Ends ends) {
    this.load = load;
    this.bridge = bridge;
    this.ends = ends;
  }

  /** Its kind of load. */
  public Kind kind() {
    return load.kind();
  }

  /** Its stable id in the design; may be empty. */
  public String id() {
    return load.place().partId();
  }

  /** What JSON and CSV call it: its name, or else its kind. */
  public String name() {
    return load.programName();
  }

  /**
   * What the editor, the charts and the text call it: its name, or else its kind.
   *
   * @since 1.2
   */
  public String title() {
    return load.place().partName();
  }

  /**
   * The number of identical items that it stands for; 1 if its kind has no count.
   *
   * @since 1.2
   */
  public double count() {
    return load.has(Property.COUNT) ? load.number(Property.COUNT) : 1;
  }

  /** The row, from 1, that receives its heat. */
  public int innerRow() {
    return bridge.innerRow();
  }

  /**
   * The row that gives up its heat; 0 for a fixed power, and for a support from a fixed
   * temperature.
   */
  public int outerRow() {
    return bridge.outerRow();
  }

  /** The temperature of the inner end in K. */
  public double innerTemperature() {
    return ends.innerTemperature();
  }

  /** The temperature of the outer end in K, or NaN for a load given as a power. */
  public double outerTemperature() {
    return ends.outerTemperature();
  }

  /** The heat that the inner row receives. */
  public double innerHeat() {
    return ends.innerHeat();
  }

  /**
   * The heat that enters its outer end: the same, plus what the vapour takes from a neck. It is 0
   * for current leads, which make their heat themselves.
   */
  public double outerHeat() {
    return ends.outerHeat();
  }
}
