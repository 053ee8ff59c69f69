package org.lamella.core.internal.study.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.lamella.core.internal.study.input.BlanketSequence;
import org.lamella.core.internal.study.input.DesignValues;
import org.lamella.core.study.Change;
import org.lamella.core.study.Factor;
import org.lamella.model.Design;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The counts and thicknesses that blankets take when a study moves the shields between them. */
final class ShieldMoves {
  /**
   * A blanket next to a moving shield. Its layer density is NaN if its thickness is given instead.
   */
  private record AdjacentBlanket(int blanket, Place place, double layerDensity, Unit unit) {}

  /** A thickness within this relative distance of count / layer density needs no edit. */
  private static final double SAME = 1e-12;

  private final BlanketSequence blankets;
  private final List<AdjacentBlanket> sides = new ArrayList<>();

  /** Maps the number of blankets inside each moving shield to the index of its factor. */
  private final Map<Integer, Integer> moved = new HashMap<>();

  ShieldMoves(Design design, List<Factor> factors) {
    blankets = new BlanketSequence(design);
    for (int i = 0; i < factors.size(); i++) {
      if (factors.get(i).isPosition()) {
        moved.put(
            BlanketSequence.inside(
                Designs.byId(design, factors.get(i).partIds().get(0)).orElseThrow()),
            i);
      }
    }
    for (int blanket :
        moved.keySet().stream().flatMap(i -> Stream.of(i - 1, i)).distinct().sorted().toList()) {
      Address thickness = Address.of(design, blankets.id(blanket), Property.THICKNESS.key());
      refuseOtherFactors(factors, blankets.id(blanket));
      if (!(blankets.screens(blanket + 1) - blankets.screens(blanket) > 0)
          || !(DesignValues.shown(thickness) > 0)) {
        throw new InputException(
            thickness.place().withField(""),
            "A blanket next to a moving shield needs a thickness and at least one layer.",
            "");
      }
      boolean given = Parts.isSet(thickness.part(), Property.THICKNESS);
      sides.add(
          new AdjacentBlanket(
              blanket,
              thickness.place().withField(Property.COUNT.key()),
              given
                  ? Double.NaN
                  : DesignValues.current(new Address(thickness.part(), Property.LAYER_DENSITY)),
              given
                  ? Values.measure(
                          Property.THICKNESS, Parts.text(thickness.part(), Property.THICKNESS))
                      .unit()
                  : Dimension.THICKNESS.unit(UnitSystem.SI)));
    }
  }

  private static void refuseOtherFactors(List<Factor> factors, String blanketId) {
    for (Factor factor : factors) {
      if (factor.partIds().contains(blanketId)
          && List.of(Property.COUNT, Property.THICKNESS, Property.LAYER_DENSITY)
              .contains(factor.property())) {
        throw new InputException(
            Place.NOWHERE.withField(factor.key()),
            "This value is set by the position of the shield.",
            "Vary only one of the two.");
      }
    }
  }

  /** The count, then the thickness, of each blanket that changes. */
  List<Address> addresses(Design design) {
    return sides.stream()
        .flatMap(
            side ->
                Stream.of(Property.COUNT, Property.THICKNESS)
                    .map(property -> Address.of(design, blankets.id(side.blanket), property.key())))
        .toList();
  }

  /**
   * One value for each of the {@link #addresses}; for null, those of the design.
   *
   * @throws InputException if a blanket is left with no reflector
   */
  double[] at(double[] values) {
    double[] sizes = new double[2 * sides.size()];
    for (int i = 0; i < sides.size(); i++) {
      AdjacentBlanket side = sides.get(i);
      double from = screens(side.blanket, values);
      double to = screens(side.blanket + 1, values);
      if (to <= from) {
        throw new InputException(
            side.place,
            "With the shield at this position, this blanket has no layers left.",
            "Keep each shield at least one layer away from the next shield or blanket.");
      }
      sizes[2 * i] = to - from;
      sizes[2 * i + 1] = blankets.depth(to) - blankets.depth(from);
    }
    return sizes;
  }

  private double screens(int inside, double[] values) {
    Integer factor = moved.get(inside);
    return factor == null || values == null ? blankets.screens(inside) : values[factor];
  }

  /**
   * The edits that move the shields. A blanket whose layer density is unchanged gets only a new
   * count.
   */
  List<Change> changes(double[] values) {
    double[] sizes = at(values);
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < sides.size(); i++) {
      AdjacentBlanket side = sides.get(i);
      String id = blankets.id(side.blanket);
      double count = sizes[2 * i];
      double thickness = sizes[2 * i + 1];
      changes.add(new Change(id, Property.COUNT, Numbers.exact(count), ""));
      if (!(Math.abs(count / side.layerDensity / thickness - 1) < SAME)) {
        changes.add(new Change(id, Property.THICKNESS, side.unit.brief(thickness, 14), ""));
      }
    }
    return changes;
  }
}
