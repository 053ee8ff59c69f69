package org.lamella.model.property;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Ambient;
import org.lamella.model.Aperture;
import org.lamella.model.Blanket;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Screen;
import org.lamella.model.Strut;
import org.lamella.model.Vessel;
import org.lamella.model.Wall;

/**
 * Lists the properties that specify the same thing in different ways, so that a part can have only
 * one of them.
 */
final class ExclusiveProperties {
  /**
   * Two properties that exclude each other on parts of the given type. If a property is in several
   * pairs, its most common alternative is listed first.
   */
  private record ExclusivePair(Class<?> holder, Property one, Property other) {}

  private static final List<ExclusivePair> PAIRS =
      List.of(
          new ExclusivePair(EObject.class, Property.THICKNESS, Property.LAYER_DENSITY),
          new ExclusivePair(EObject.class, Property.EXTINCTION, Property.SPECIFIC_EXTINCTION),
          new ExclusivePair(EObject.class, Property.CONDUCTIVITY, Property.SPECIFIC_CONDUCTIVITY),
          new ExclusivePair(Blanket.class, Property.CONDUCTIVITY, Property.SPACER),
          new ExclusivePair(Wall.class, Property.TEMPERATURE, Property.HEAT_INPUT),
          new ExclusivePair(Wall.class, Property.TEMPERATURE, Property.HEAT_POWER),
          new ExclusivePair(Layer.class, Property.TEMPERATURE, Property.COOLER),
          new ExclusivePair(Layer.class, Property.HEAT_INPUT, Property.HEAT_POWER),
          new ExclusivePair(Screen.class, Property.TEMPERATURE, Property.COOLING),
          new ExclusivePair(Screen.class, Property.COOLER, Property.COOLING),
          new ExclusivePair(Layer.class, Property.AREAL_DENSITY, Property.MASS),
          new ExclusivePair(Ambient.class, Property.CONVECTION, Property.WIND),
          new ExclusivePair(Vessel.class, Property.DIAMETER, Property.RADIUS),
          new ExclusivePair(Vessel.class, Property.FLOW, Property.VOLUME_FLOW),
          new ExclusivePair(Strut.class, Property.COUNT, Property.SPACING),
          new ExclusivePair(Strut.class, Property.CROSS_SECTION, Property.DIAMETER),
          new ExclusivePair(Strut.class, Property.CROSS_SECTION, Property.WALL_THICKNESS),
          new ExclusivePair(Strut.class, Property.TEMPERATURE, Property.OUTER),
          new ExclusivePair(Aperture.class, Property.AREA, Property.DIAMETER));

  private ExclusiveProperties() {}

  static List<Property> of(EObject part, Property property) {
    if (part instanceof Blanket && !Parts.isSet(part, Property.COUNT)) {
      // Without a count, the thickness and the layer density stand together, and give it. A count
      // then replaces the thickness, because more layers of one make give a thicker blanket.
      if (property == Property.THICKNESS || property == Property.LAYER_DENSITY) {
        return new ArrayList<>();
      }
      if (property == Property.COUNT
          && Parts.isSet(part, Property.THICKNESS)
          && Parts.isSet(part, Property.LAYER_DENSITY)) {
        return List.of(Property.THICKNESS);
      }
    }
    List<Property> rivals = new ArrayList<>();
    for (ExclusivePair pair : PAIRS) {
      Property rival = pair.one == property ? pair.other : pair.other == property ? pair.one : null;
      if (rival != null
          && pair.holder.isInstance(part)
          && Parts.has(part, rival)
          && !heatsLiquid(part, pair)) {
        rivals.add(rival);
      }
    }
    return rivals;
  }

  /** A cryogen fixes the temperature of its wall, and a heat input there adds to the boil-off. */
  private static boolean heatsLiquid(EObject part, ExclusivePair pair) {
    return pair.one == Property.TEMPERATURE
        && (pair.other == Property.HEAT_INPUT || pair.other == Property.HEAT_POWER)
        && part.eContainer() instanceof Design design
        && design.getLayers().get(0) == part
        && design.getVessel() != null
        && Parts.isSet(design.getVessel(), Property.CRYOGEN)
        && !Parts.isSet(part, Property.COOLER);
  }
}
