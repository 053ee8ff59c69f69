package org.lamella.core.study;

import java.util.List;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;

/**
 * A property that a study varies, with its range in SI. It is immutable and holds no EMF object.
 *
 * @param key its {@code ROW.COLUMN}, such as {@code 2.thickness}
 * @param label its name for people, such as {@code Blanket thickness}
 * @param partIds the ids of the layers or loads that take its value; most often one
 * @param property what is varied
 * @param from one end in SI; the lower one, except in a sweep
 * @param to the other end in SI
 * @param unit the unit in which the range was typed
 * @param logarithmic whether it is spaced or sampled evenly in its logarithm
 */
public record Factor(
    String key,
    String label,
    List<String> partIds,
    Property property,
    double from,
    double to,
    Unit unit,
    boolean logarithmic) {

  /** Whether it takes whole numbers only. */
  public boolean isWhole() {
    return property.dimension() == Dimension.COUNT;
  }

  /**
   * Whether it is the {@link Studies#POSITION} of a shield, which is then its one part.
   *
   * @since 1.1
   */
  public boolean isPosition() {
    return key.endsWith("." + Studies.POSITION);
  }

  /** A value as one would type it, in the unit of the range. */
  public String text(double si, int digits) {
    return unit.brief(si, isWhole() ? 15 : digits);
  }
}
