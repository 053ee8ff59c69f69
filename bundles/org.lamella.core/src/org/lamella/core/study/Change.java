package org.lamella.core.study;

import org.lamella.model.Basis;
import org.lamella.model.Design;
import org.lamella.model.Quantity;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.InputException;

/**
 * A value that a study proposes for a design.
 *
 * @param partId the id of the layer or load
 * @param property its property
 * @param text the value with its unit
 * @param source what it was fitted to; empty for a value that was chosen
 */
public record Change(String partId, Property property, String text, String source) {
  /**
   * Where it goes.
   *
   * @throws InputException if the design no longer has that part
   */
  public Address address(Design design) {
    return Address.of(design, partId, property.key());
  }

  /** The value for the model. */
  public Quantity quantity() {
    Quantity quantity = Values.quantity(text);
    if (!source.isEmpty()) {
      quantity.setBasis(Basis.FITTED);
      quantity.setSource(source);
    }
    return quantity;
  }

  /** Puts it into the design. */
  public void applyTo(Design design) {
    Parts.put(address(design).holder(), property, quantity());
  }
}
