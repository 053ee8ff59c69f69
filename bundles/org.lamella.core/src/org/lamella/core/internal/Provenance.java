package org.lamella.core.internal;

import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Basis;
import org.lamella.model.Material;
import org.lamella.model.MaterialUser;
import org.lamella.model.Value;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Coefficient;

/**
 * The source of a value, from which its uncertainty is estimated.
 *
 * @param material the title of the material that gives it; empty for a part's own
 * @param identity the same for values that are one and the same, and so err together
 * @param factor its own uncertainty factor; NaN if it has none
 */
public record Provenance(
    Property property, Basis basis, String material, String identity, double factor) {
  /**
   * The source of a part's effective value. Equal numbers from one source count as the same value.
   */
  static Provenance of(EObject part, Property property, Effective effective, Coefficient numbers) {
    Value value = effective.value();
    String material =
        effective.origin() == Effective.Origin.MATERIAL
            ? title(((MaterialUser) part).getMaterial())
            : "";
    String identity =
        String.join(
            "|",
            property.key(),
            effective.credit(),
            Uncertainties.text(value),
            Integer.toString(numbers.hashCode()));
    Basis basis = Uncertainties.isOutdated(value) ? Basis.ESTIMATE : value.getBasis();
    return new Provenance(property, basis, material, identity, Uncertainties.of(property, value));
  }

  private static String title(Material material) {
    String title = material.getTitle();
    return title == null || title.isBlank() ? Parts.text(material, Property.NAME) : title;
  }

  /** Whether a fit has given it the factor that its tests support. */
  public boolean isCalibrated() {
    return basis == Basis.FITTED && !Double.isNaN(factor);
  }
}
