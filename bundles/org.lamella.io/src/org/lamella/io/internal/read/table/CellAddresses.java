package org.lamella.io.internal.read.table;

import org.lamella.model.Design;
import org.lamella.model.property.Address;
import org.lamella.model.property.Property;

/** Finds a cell of a layer table, which may hold a value that its row cannot have. */
public final class CellAddresses {
  private CellAddresses() {}

  /** Like {@link Address#parse}, but the row need not have the property. */
  public static Address parse(Design design, String text) {
    int column = text.lastIndexOf('.') + 1;
    Property property = Property.byKey(text.substring(column)).orElse(null);
    if (property == null || column < 2) {
      return Address.parse(design, text);
    }
    // Every row can have a name, so that column finds any row.
    Address name = Address.parse(design, text.substring(0, column) + Property.NAME.key());
    return new Address(name.part(), property);
  }
}
