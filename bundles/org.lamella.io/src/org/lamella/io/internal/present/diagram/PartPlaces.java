package org.lamella.io.internal.present.diagram;

import org.lamella.core.LoadFlow;
import org.lamella.core.Row;
import org.lamella.model.property.Property;
import org.lamella.solver.Place;

/** Creates the {@link Place} that identifies each part of a design in a diagram. */
final class PartPlaces {
  private PartPlaces() {}

  static Place of(Row row) {
    return Place.ofRow(row.number()).withPart(row.id(), row.name());
  }

  static Place of(LoadFlow load) {
    return load.id().isEmpty() ? Place.NOWHERE : Place.NOWHERE.withPart(load.id(), load.title());
  }

  static Place ofVessel(Property property) {
    return Place.ofRow(1).withField(property.key());
  }
}
