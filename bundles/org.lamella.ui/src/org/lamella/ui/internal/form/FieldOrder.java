package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Load;
import org.lamella.model.Vessel;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/** Lists the properties that have a field in a part's form, from top to bottom. */
final class FieldOrder {
  /**
   * The order of a load's fields. The order in which {@link Property} declares them suits a vessel,
   * but not a load.
   */
  private static final List<Property> LOAD_ORDER =
      List.of(
          Property.NAME,
          Property.MATERIAL,
          Property.INNER,
          Property.OUTER,
          Property.TEMPERATURE,
          Property.COUNT,
          Property.SPACING,
          Property.LENGTH,
          Property.DIAMETER,
          Property.WALL_THICKNESS,
          Property.CROSS_SECTION);

  private FieldOrder() {}

  static List<Property> of(EObject part) {
    List<Property> properties = new ArrayList<>(Parts.properties(part));
    // A power is typed into the field for the heat input, and a volume flow into that for the flow.
    properties.removeAll(List.of(Property.HEAT_POWER, Property.VOLUME_FLOW));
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
