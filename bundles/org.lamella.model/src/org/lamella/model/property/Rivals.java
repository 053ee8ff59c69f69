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

/** Which properties say the same thing in two ways, so that a part takes only one of them. */
final class Rivals {
  /** Two rivals, on any part of the given type that has both. The usual pair stands first. */
  private record Pair(Class<?> holder, Property one, Property other) {}

  private static final List<Pair> PAIRS =
      List.of(
          new Pair(EObject.class, Property.THICKNESS, Property.LAYER_DENSITY),
          new Pair(EObject.class, Property.EXTINCTION, Property.SPECIFIC_EXTINCTION),
          new Pair(EObject.class, Property.CONDUCTIVITY, Property.SPECIFIC_CONDUCTIVITY),
          new Pair(Blanket.class, Property.CONDUCTIVITY, Property.SPACER),
          new Pair(Wall.class, Property.TEMPERATURE, Property.HEAT_INPUT),
          new Pair(Wall.class, Property.TEMPERATURE, Property.HEAT_POWER),
          new Pair(Layer.class, Property.TEMPERATURE, Property.COOLER),
          new Pair(Layer.class, Property.HEAT_INPUT, Property.HEAT_POWER),
          new Pair(Screen.class, Property.TEMPERATURE, Property.COOLING),
          new Pair(Screen.class, Property.COOLER, Property.COOLING),
          new Pair(Layer.class, Property.AREAL_DENSITY, Property.MASS),
          new Pair(Ambient.class, Property.CONVECTION, Property.WIND),
          new Pair(Vessel.class, Property.DIAMETER, Property.RADIUS),
          new Pair(Strut.class, Property.CROSS_SECTION, Property.DIAMETER),
          new Pair(Strut.class, Property.CROSS_SECTION, Property.WALL_THICKNESS),
          new Pair(Strut.class, Property.TEMPERATURE, Property.OUTER),
          new Pair(Aperture.class, Property.AREA, Property.DIAMETER));

  private Rivals() {}

  static List<Property> of(EObject part, Property property) {
    List<Property> rivals = new ArrayList<>();
    for (Pair pair : PAIRS) {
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
  private static boolean heatsLiquid(EObject part, Pair pair) {
    return pair.one == Property.TEMPERATURE
        && (pair.other == Property.HEAT_INPUT || pair.other == Property.HEAT_POWER)
        && part.eContainer() instanceof Design design
        && design.getLayers().get(0) == part
        && design.getVessel() != null
        && Parts.isSet(design.getVessel(), Property.CRYOGEN)
        && !Parts.isSet(part, Property.COOLER);
  }
}
