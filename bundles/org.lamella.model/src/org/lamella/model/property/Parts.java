package org.lamella.model.property;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.lamella.model.Blanket;
import org.lamella.model.Material;
import org.lamella.model.Part;
import org.lamella.model.Value;
import org.lamella.model.Wall;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Reads and writes any {@link Property} of a layer, load, vessel, material, study or design. */
public final class Parts {
  private static final Map<EClass, Map<Property, EStructuralFeature>> FEATURES =
      new ConcurrentHashMap<>();

  private Parts() {}

  /** The properties that the part has, in the order of a form. */
  public static List<Property> properties(EObject part) {
    return List.copyOf(features(part).keySet());
  }

  /** Whether the part has the property at all. */
  public static boolean has(EObject part, Property property) {
    return features(part).containsKey(property);
  }

  /** Whether the part itself gives the property, rather than its material or a default. */
  public static boolean isSet(EObject part, Property property) {
    EStructuralFeature feature = features(part).get(property);
    return feature != null && part.eIsSet(feature);
  }

  /**
   * The EMF feature that holds the property, for commands.
   *
   * @throws InputException if the part has no such property
   */
  public static EStructuralFeature feature(EObject part, Property property) {
    EStructuralFeature feature = features(part).get(property);
    if (feature == null) {
      List<String> keys = properties(part).stream().map(Property::key).toList();
      throw new InputException(
          Place.NOWHERE,
          "This " + noun(part) + " has no " + property.key() + ".",
          "It has: " + String.join(", ", keys) + ".");
    }
    return feature;
  }

  /** The property as it stands in a cell or field; empty if it is not set. */
  public static String text(EObject part, Property property) {
    Object value = isSet(part, property) ? part.eGet(feature(part, property)) : "";
    if (value instanceof Value given) {
      return Values.text(given);
    }
    if (value instanceof Material material) {
      return material.getName() == null ? "" : material.getName();
    }
    return value instanceof Enumerator choice ? choice.getLiteral() : value.toString();
  }

  /** The words that a {@link Property.Form#CHOICE} takes; the first stands for "not set". */
  public static List<String> choices(EObject part, Property property) {
    return literals(part, property).stream().map(EEnumLiteral::getLiteral).toList();
  }

  /**
   * What to put into the property's feature for typed text; for blank text, what unsets it. A
   * material comes from a catalogue instead.
   *
   * @param headingUnit the unit for a number that has none of its own; may be empty
   * @throws InputException if the text is no such value or is out of range; it has no place
   */
  public static Object parse(
      EObject part, Property property, String text, String headingUnit, DecimalMark clue) {
    EStructuralFeature feature = feature(part, property);
    if (text.isBlank()) {
      return feature.getDefaultValue();
    }
    return switch (property.form()) {
      case TEXT -> text.strip();
      case CHOICE -> choice(part, property, text);
      case MATERIAL -> throw new IllegalArgumentException("A material comes from a catalogue.");
      default -> Values.quantity(Values.measure(property, text, headingUnit, clue).text());
    };
  }

  /**
   * Sets the property from text such as {@code 25 mm}, and unsets its {@link #alternative}.
   *
   * @throws InputException as {@link #parse} does, leaving the part unchanged
   */
  public static void set(EObject part, Property property, String text) {
    put(part, property, parse(part, property, text, "", DecimalMark.UNKNOWN));
  }

  /** Sets the property to a value of its feature's type, and unsets its {@link #alternative}. */
  public static void put(EObject part, Property property, Object value) {
    part.eSet(feature(part, property), value);
    if (isSet(part, property)) {
      alternative(part, property).ifPresent(other -> part.eUnset(feature(part, other)));
    }
  }

  /** The property that this one replaces on the part, as a layer density does a thickness. */
  public static Optional<Property> alternative(EObject part, Property property) {
    Property other =
        switch (property) {
          case THICKNESS -> Property.LAYER_DENSITY;
          case LAYER_DENSITY -> Property.THICKNESS;
          case EXTINCTION -> Property.SPECIFIC_EXTINCTION;
          case SPECIFIC_EXTINCTION -> Property.EXTINCTION;
          case CONDUCTIVITY ->
              part instanceof Blanket ? Property.SPACER : Property.SPECIFIC_CONDUCTIVITY;
          case SPECIFIC_CONDUCTIVITY, SPACER -> Property.CONDUCTIVITY;
          case TEMPERATURE -> part instanceof Wall ? Property.HEAT_INPUT : null;
          case HEAT_INPUT -> part instanceof Wall ? Property.TEMPERATURE : null;
          default -> null;
        };
    return other != null && has(part, other) ? Optional.of(other) : Optional.empty();
  }

  /** What to call a part in a list: its name, or else its kind. */
  public static String label(Part part) {
    return isSet(part, Property.NAME) && !part.getName().isBlank()
        ? part.getName()
        : Kind.of(part).map(Kind::label).orElse(part.eClass().getName());
  }

  private static String noun(EObject part) {
    return Kind.of(part).map(Kind::label).orElse(part.eClass().getName()).toLowerCase(Locale.ROOT);
  }

  private static Enumerator choice(EObject part, Property property, String text) {
    String spelledOut = property == Property.GAS || property == Property.CRYOGEN ? fluid(text) : "";
    for (EEnumLiteral literal : literals(part, property)) {
      if (Words.same(literal.getLiteral(), text) || literal.getLiteral().equals(spelledOut)) {
        return literal.getInstance();
      }
    }
    throw new InputException(
        Place.NOWHERE,
        Numbers.quoted(text) + " is not a known " + property.key() + ".",
        Words.suggestion(text, choices(part, property)));
  }

  /** The name of the fluid with this formula or short name; empty for any other text. */
  private static String fluid(String text) {
    return switch (Words.fold(text).replace('₂', '2')) {
      case "n2", "ln2", "gn2" -> "nitrogen";
      case "he", "lhe", "ghe" -> "helium";
      case "h2", "lh2", "gh2" -> "hydrogen";
      case "ar", "lar" -> "argon";
      case "o2", "lo2", "lox" -> "oxygen";
      case "ch4", "lch4" -> "methane";
      case "vacuum" -> "none";
      default -> "";
    };
  }

  private static List<EEnumLiteral> literals(EObject part, Property property) {
    return ((EEnum) feature(part, property).getEType()).getELiterals();
  }

  private static Map<Property, EStructuralFeature> features(EObject part) {
    Map<Property, EStructuralFeature> found = FEATURES.get(part.eClass());
    if (found == null) {
      found = lookUp(part.eClass());
      FEATURES.put(part.eClass(), found);
    }
    return found;
  }

  /** Synchronised, since EMF fills a class's list of features on first use. */
  private static synchronized Map<Property, EStructuralFeature> lookUp(EClass type) {
    Map<Property, EStructuralFeature> found = new EnumMap<>(Property.class);
    for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
      for (Property property : Property.values()) {
        if (property.key().replace("_", "").equalsIgnoreCase(feature.getName())) {
          found.put(property, feature);
        }
      }
    }
    return found;
  }
}
