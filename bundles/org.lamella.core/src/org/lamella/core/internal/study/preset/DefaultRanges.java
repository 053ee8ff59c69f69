package org.lamella.core.internal.study.preset;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Predicate;
import org.lamella.core.internal.study.input.BlanketSequence;
import org.lamella.core.internal.study.input.DesignValues;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.model.Blanket;
import org.lamella.model.Curve;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.Value;
import org.lamella.model.Variable;
import org.lamella.model.property.Address;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Limits;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;

/** The ranges that studies start with, taken from the values and units of the design. */
public final class DefaultRanges {
  /** A sweep of more counts than this takes {@link #COUNT_STEPS} of them. */
  private static final int MOST_COUNTS = 400;

  private static final int COUNT_STEPS = 100;

  private DefaultRanges() {}

  /**
   * A variable for every position of a shield within the adjacent blankets, or empty if there are
   * none.
   */
  public static Optional<Variable> positions(Part shield) {
    int inward = BlanketSequence.beside(shield, -1).isPresent() ? 1 : 0;
    int outward = BlanketSequence.beside(shield, 1).isPresent() ? 1 : 0;
    if (inward + outward == 0) {
      return Optional.empty();
    }
    BlanketSequence blankets = new BlanketSequence((Design) shield.eContainer());
    int inside = BlanketSequence.before(shield);
    double from = blankets.screens(inside - inward) + 1;
    double to = blankets.screens(inside + outward) - 1;
    Variable variable = Variables.position(shield);
    if (from <= to) {
      variable.setFrom(Numbers.exact(from));
      variable.setTo(Numbers.exact(to));
      variable.setSteps(to - from > MOST_COUNTS ? COUNT_STEPS : null);
    }
    return Optional.of(variable);
  }

  static Variable counts(Address count) {
    double now = DesignValues.current(count);
    double most = Math.min(Designs.ROW_LIMIT, now > 40 ? 2 * now : 80);
    Variable variable = between(count, 1, most);
    variable.setSteps(most > MOST_COUNTS ? COUNT_STEPS : null);
    return variable;
  }

  static Optional<Address> thickest(Design design, Predicate<Layer> test, Property property) {
    return design.getLayers().stream()
        .filter(test)
        .max(Comparator.comparingDouble(DefaultRanges::thickness))
        .map(layer -> new Address(layer, property));
  }

  /** The number at the address, or the middle point of its curve; NaN if it has neither. */
  static double typical(Address address) {
    try {
      Value value =
          Effective.of(address.holder(), address.property()).map(Effective::value).orElse(null);
      if (value instanceof Curve curve) {
        Points points = Curves.inSi(address.property(), curve);
        return points.y(points.size() / 2);
      }
      return DesignValues.shown(address);
    } catch (InputException faulty) {
      return Double.NaN;
    }
  }

  /**
   * A range from x / ratio to x × ratio around the current value x, within the allowed limits. A
   * temperature gets a narrower range.
   */
  public static Variable around(Address address, double ratio) {
    Property property = address.property();
    Limits limits = property.limits();
    double now = typical(address);
    if (!(now > 0)) {
      return limits.highest() == 1
          ? between(address, limits.contains(0) ? 0 : 0.1, 0.9)
          : Variables.of(address);
    }
    double spread = property == Property.TEMPERATURE ? Math.pow(ratio, 0.15) : ratio;
    double highest = limits.highestAllowed() ? limits.highest() : 0.99 * limits.highest();
    return between(
        address, Math.max(limits.lowest(), now / spread), Math.min(highest, now * spread));
  }

  static Variable between(Address address, double from, double to) {
    Variable variable = Variables.of(address);
    Property property = address.property();
    boolean whole = property.dimension() == Dimension.COUNT;
    Unit unit = unit(address);
    variable.setFrom(whole ? Numbers.exact(Math.max(1, Math.floor(from))) : unit.brief(from, 3));
    variable.setTo(whole ? Numbers.exact(Math.ceil(to)) : unit.brief(to, 3));
    return variable;
  }

  static double thickness(Layer layer) {
    double thickness = DesignValues.shown(new Address(layer, Property.THICKNESS));
    return thickness > 0 ? thickness : 0;
  }

  /** The unit of the design's own number, or else the usual one. */
  static Unit unit(Address address) {
    Property property = address.property();
    return Double.isFinite(DesignValues.current(address))
        ? Values.measure(
                property,
                Values.text(Effective.of(address.holder(), property).orElseThrow().value()))
            .unit()
        : property.dimension().unit(UnitSystem.SI);
  }

  /** Whether the row is a blanket whose heat depends on its number of layers. */
  static boolean hasLayers(Layer layer) {
    return layer instanceof Blanket blanket && blanket.getEffectiveEmittance() == null;
  }
}
