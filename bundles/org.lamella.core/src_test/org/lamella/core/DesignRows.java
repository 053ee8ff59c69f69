package org.lamella.core;

import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/** Designs for tests, in one line a layer or load. */
final class DesignRows {
  private DesignRows() {}

  /** A design from rows such as {@code gap; thickness=1 mm} or {@code seam; length=1 m}. */
  static Design of(String... rows) {
    Design design = Designs.create();
    for (String row : rows) {
      String[] cells = row.split("; ");
      Part part =
          Kind.loads().stream()
              .filter(kind -> kind.key().equals(cells[0]))
              .findFirst()
              .orElseGet(() -> Kind.parseLayer(cells[0]))
              .create();
      if (part instanceof Layer layer) {
        design.getLayers().add(layer);
      } else {
        design.getLoads().add((Load) part);
      }
      for (int i = 1; i < cells.length; i++) {
        set(part, cells[i].split("="));
      }
    }
    Designs.assignIds(design);
    return design;
  }

  private static void set(Part part, String[] cell) {
    Property property = Property.byKey(cell[0]).orElseThrow();
    if (property == Property.MATERIAL) {
      ((MaterialUser) part).setMaterial(Materials.builtIn().get(cell[1]));
    } else {
      Parts.set(new Address(part, property).holder(), property, cell[1]);
    }
  }
}
