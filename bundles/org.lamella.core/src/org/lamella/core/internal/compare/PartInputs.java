package org.lamella.core.internal.compare;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.model.Blanket;
import org.lamella.model.Curve;
import org.lamella.model.GasFilled;
import org.lamella.model.Quantity;
import org.lamella.model.Value;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.solver.InputException;

/** The values that the calculation uses for one part, in a form that can be compared. */
record PartInputs(EObject part, Map<Property, Input> values) {

  private static final int DIGITS = 10;
  private static final int NAME_WEIGHT = 3;
  private static final int KIND_WEIGHT = 4;

  /**
   * One value.
   *
   * @param text what to show
   * @param meaning equal for equal values, whatever their units
   */
  record Input(String text, String meaning, Effective.Origin origin) {

    static final Input ABSENT = new Input("", "", Effective.Origin.DEFAULT);
  }

  static PartInputs of(EObject part) {
    Map<Property, Input> values = new EnumMap<>(Property.class);
    for (Property property : Parts.properties(part)) {
      values.put(property, property.isNumeric() ? number(part, property) : word(part, property));
    }
    return new PartInputs(part, values);
  }

  Input get(Property property) {
    return values.getOrDefault(property, Input.ABSENT);
  }

  boolean isSameKind(PartInputs other) {
    return part.eClass() == other.part.eClass();
  }

  /** A score that is higher the more likely the two are versions of one part; always positive. */
  double likeness(PartInputs other) {
    int given = 0;
    int equal = 0;
    for (Property property : Property.values()) {
      Input own = get(property);
      Input others = other.get(property);
      if (own.origin == Effective.Origin.OWN || others.origin == Effective.Origin.OWN) {
        int weight = property == Property.NAME ? NAME_WEIGHT : 1;
        given += weight;
        equal += Objects.equals(own.meaning, others.meaning) ? weight : 0;
      }
    }
    double share = given == 0 ? 1 : (double) equal / given;
    return 1 + (isSameKind(other) ? KIND_WEIGHT : 0) + KIND_WEIGHT * share;
  }

  private static Input word(EObject part, Property property) {
    boolean isOwn = Parts.isSet(part, property);
    Effective.Origin origin = isOwn ? Effective.Origin.OWN : Effective.Origin.DEFAULT;
    String text = Parts.text(part, property);
    if (property == Property.GAS && part instanceof GasFilled row) {
      text = Effective.gasIn(row).getLiteral();
    } else if (property == Property.SPACER && part instanceof Blanket blanket) {
      text = Effective.spacerOf(blanket).getLiteral();
      origin = isOwn ? origin : Effective.Origin.MATERIAL;
    } else if (property.form() == Property.Form.CHOICE && text.isEmpty()) {
      text = Parts.choices(part, property).get(0);
    }
    return new Input(text, text, origin);
  }

  private static Input number(EObject part, Property property) {
    Effective effective = Effective.of(part, property).orElse(null);
    if (effective == null) {
      return Input.ABSENT;
    }
    String suffix = Uncertainties.suffix(effective.value());
    return new Input(
        Values.text(effective.value()) + suffix,
        inSi(property, effective.value()) + suffix,
        effective.origin());
  }

  private static String inSi(Property property, Value value) {
    try {
      if (value instanceof Quantity quantity) {
        return Numbers.brief(Values.si(property, quantity), DIGITS);
      }
      if (!(value instanceof Curve curve)) {
        return asSaved(value);
      }
      Points points = Curves.inSi(property, curve);
      StringBuilder text = new StringBuilder();
      for (int i = 0; i < points.size(); i++) {
        text.append(Numbers.brief(points.x(i), DIGITS)).append(' ');
        text.append(Numbers.brief(points.y(i), DIGITS)).append(';');
      }
      return text.toString();
    } catch (InputException reportedWhenSolved) {
      return Values.text(value);
    }
  }

  /** The content of any other kind of value, such as a cooler's map, without its source. */
  private static String asSaved(Value value) {
    StringBuilder text = new StringBuilder();
    for (EAttribute attribute : value.eClass().getEAttributes()) {
      text.append(EcoreUtil.convertToString(attribute.getEAttributeType(), value.eGet(attribute)));
    }
    return text.toString();
  }
}
