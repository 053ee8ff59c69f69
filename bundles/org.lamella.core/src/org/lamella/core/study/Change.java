package org.lamella.core.study;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Basis;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.MaterialUser;
import org.lamella.model.Quantity;
import org.lamella.model.Range;
import org.lamella.model.RangeKind;
import org.lamella.model.internal.value.FitRecord;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.solver.InputException;

/**
 * A value that a study proposes for a design.
 *
 * @param partId the id of the layer or load
 * @param property its property
 * @param text the value with its unit, or the word of a choice such as the gas
 * @param source what it was fitted to; empty for a value that was chosen
 * @param uncertainty the factor that the tests support; empty for none; since 1.1
 * @param tested the conditions that the tests cover; since 1.1
 */
public record Change(
    String partId,
    Property property,
    String text,
    String source,
    String uncertainty,
    List<Condition> tested) {
  /** Creates a change with no uncertainty factor and no tested range. */
  public Change(String partId, Property property, String text, String source) {
    this(partId, property, text, source, "", List.of());
  }

  /**
   * The range of one condition.
   *
   * @param of which condition
   * @param from its low end with its unit; empty if it is open
   * @param to its high end
   * @since 1.1
   */
  public record Condition(RangeKind of, String from, String to) {}

  /**
   * The row and property that this change sets.
   *
   * @throws InputException if the design no longer has that part
   */
  public Address address(Design design) {
    return Address.of(design, partId, property.key());
  }

  /**
   * The value as a model quantity, for a numeric property. Unlike {@link #value}, it does not
   * record what the row was made of when it was fitted.
   */
  public Quantity quantity() {
    Quantity quantity = Values.quantity(text);
    if (!source.isEmpty()) {
      quantity.setBasis(Basis.FITTED);
      quantity.setSource(source);
    }
    Uncertainties.set(quantity, uncertainty);
    for (Condition condition : tested) {
      Range range = LamellaFactory.eINSTANCE.createRange();
      range.setOf(condition.of());
      range.setFrom(condition.from().isEmpty() ? null : condition.from());
      range.setTo(condition.to());
      quantity.getRanges().add(range);
    }
    return quantity;
  }

  /**
   * The value for the property's feature, whether a number or a choice.
   *
   * @since 1.1
   */
  public Object value(Design design) {
    EObject holder = address(design).holder();
    if (!property.isNumeric()) {
      return Parts.parse(holder, property, text, "", DecimalMark.UNKNOWN);
    }
    Quantity quantity = quantity();
    if (!uncertainty.isEmpty()
        && holder instanceof MaterialUser row
        && Parts.has(LamellaFactory.eINSTANCE.createMaterial(), property)) {
      quantity.setFittedWith(Uncertainties.makeOf(row));
      quantity.setFittedBeside(FitRecord.of(row, property));
    }
    return quantity;
  }

  /**
   * Applies this change to the design. Values that are fitted together do not outdate each other.
   */
  public void applyTo(Design design) {
    EObject holder = address(design).holder();
    Map<Property, Quantity> fittedBefore = new EnumMap<>(Property.class);
    for (Property other : Parts.properties(holder)) {
      if (!source.isEmpty()
          && holder.eGet(Parts.feature(holder, other)) instanceof Quantity own
          && own.getFittedBeside() != null
          && !Uncertainties.isOutdated(own)) {
        fittedBefore.put(other, own);
      }
    }
    Parts.put(holder, property, value(design));
    fittedBefore.forEach((other, own) -> own.setFittedBeside(FitRecord.of(holder, other)));
  }
}
