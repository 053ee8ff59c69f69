package org.lamella.core.internal.study.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.model.Blanket;
import org.lamella.model.Design;
import org.lamella.model.Gap;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.Screen;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;

/**
 * The blankets of a design, treated as one sequence of reflectors through which a shield can move.
 * Each reflector keeps its share of its blanket's thickness, so the total count and thickness never
 * change.
 */
public final class BlanketSequence {
  private final List<String> ids = new ArrayList<>();

  /**
   * The cumulative number of reflectors before each blanket, ending with the total. {@link #depths}
   * holds the cumulative thickness in m.
   */
  private final double[] counts;

  private final double[] depths;

  /** Reads the blankets; a missing count or thickness is NaN, and is left to validation. */
  public BlanketSequence(Design design) {
    List<Layer> blankets = design.getLayers().stream().filter(Blanket.class::isInstance).toList();
    counts = new double[blankets.size() + 1];
    depths = new double[counts.length];
    for (Layer blanket : blankets) {
      int i = ids.size();
      ids.add(blanket.getId());
      counts[i + 1] = counts[i] + DesignValues.current(new Address(blanket, Property.COUNT));
      depths[i + 1] = depths[i] + DesignValues.shown(new Address(blanket, Property.THICKNESS));
    }
  }

  /** The number of blankets inside a shield, or 0 unless the shield has a blanket on each side. */
  public static int inside(Part shield) {
    return beside(shield, -1).isPresent() && beside(shield, 1).isPresent() ? before(shield) : 0;
  }

  /** How many blankets lie inside a row. */
  public static int before(Part row) {
    List<Layer> layers = ((Design) row.eContainer()).getLayers();
    return (int)
        layers.subList(0, layers.indexOf(row)).stream().filter(Blanket.class::isInstance).count();
  }

  /** The blanket next to a shield, ignoring gaps. The side is −1 for inside and 1 for outside. */
  public static Optional<Blanket> beside(Part shield, int side) {
    if (!(shield instanceof Screen) || !(shield.eContainer() instanceof Design design)) {
      return Optional.empty();
    }
    List<Layer> layers = design.getLayers();
    for (int i = layers.indexOf(shield) + side; i >= 0 && i < layers.size(); i += side) {
      if (!(layers.get(i) instanceof Gap)) {
        return layers.get(i) instanceof Blanket blanket ? Optional.of(blanket) : Optional.empty();
      }
    }
    return Optional.empty();
  }

  /** The failure for a part that cannot be moved. */
  public static InputException cannotMove(Part part) {
    if (!(part instanceof Screen)) {
      return StudyErrors.badInput("Only a shield has a position to vary.", "Name the shield.");
    }
    String row = "Row " + Designs.placeOf(part).row();
    return beside(part, -1).or(() -> beside(part, 1)).isEmpty()
        ? StudyErrors.badInput(
            row + " has no blanket beside it to move through.",
            "Vary the thicknesses beside it instead.")
        : StudyErrors.badInput(
            row + " has a blanket on one side only, and this study cannot add a row.",
            "Split the blanket into two rows, one on each side of the shield, or use a sweep.");
  }

  /** The id of a blanket, counted from 0. */
  public String id(int blanket) {
    return ids.get(blanket);
  }

  /** The total number of reflectors in the given number of innermost blankets. */
  public double screens(int blankets) {
    return counts[blankets];
  }

  /** The thickness in m of the given number of innermost reflectors. */
  public double depth(double screens) {
    int i = 1;
    while (i < ids.size() && counts[i] < screens) {
      i++;
    }
    return screens == counts[i]
        ? depths[i]
        : depths[i - 1]
            + (depths[i] - depths[i - 1]) * (screens - counts[i - 1]) / (counts[i] - counts[i - 1]);
  }
}
