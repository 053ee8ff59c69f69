package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Load;
import org.lamella.model.Vessel;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/** The properties that get a field of their own in a part's form, from the top down. */
final class FieldOrder {
  /** The order of {@link Property} suits a vessel; these stand best in another on other parts. */
  private static final List<Property> LOAD_ORDER =
      List.of(
          Property.NAME,
          Property.MATERIAL,
          Property.INNER,
          Property.OUTER,
          Property.TEMPERATURE,
          Property.COUNT,
          Property.LENGTH,
          Property.DIAMETER,
          Property.WALL_THICKNESS,
          Property.CROSS_SECTION);

  private FieldOrder() {}

  static List<Property> of(EObject part) {
    List<Property> properties = new ArrayList<>(Parts.properties(part));
    // The field of the heat input takes a power too.
    properties.remove(Property.HEAT_POWER);
    if (part instanceof Load) {
      properties.sort(
          Comparator.comparingInt(
              property ->
                  LOAD_ORDER.contains(property)
                      ? LOAD_ORDER.indexOf(property)
                      : LOAD_ORDER.size()));
    } else if (part instanceof Vessel) {
      properties.remove(Property.AREA);
      properties.add(properties.indexOf(Property.CRYOGEN), Property.AREA);
    } else if (properties.remove(Property.DIAMETER)) {
      properties.add(Property.DIAMETER);
    }
    return properties;
  }
}
