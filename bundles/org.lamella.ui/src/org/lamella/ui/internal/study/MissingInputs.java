package org.lamella.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.Lamella;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.Material;
import org.lamella.model.MaterialUser;
import org.lamella.model.Simulation;
import org.lamella.model.Value;
import org.lamella.model.Wall;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.DesignEdits;

/**
 * The inputs that a simulation needs and the design lacks.
 *
 * @param offers the values that the catalogue can supply
 * @param errors the problems that only the user can fix
 */
record MissingInputs(List<CatalogueValue> offers, List<Finding> errors) {
  static final MissingInputs NONE = new MissingInputs(List.of(), List.of());

  /** A copy of the catalogue's value for one of the design's materials. */
  record CatalogueValue(Material material, Property property, Value value) {}

  /**
   * Finds the missing inputs by planning the simulation, without running it. Errors in the study
   * itself are left to its form.
   */
  static MissingInputs of(Lamella lamella, Design design, Simulation study) {
    Studies studies = Studies.of(lamella);
    List<CatalogueValue> offers = new ArrayList<>();
    List<Finding> errors = new ArrayList<>();
    try {
      studies.plan(design, study);
    } catch (InputException e) {
      List<Finding> own = Studies.check(design, study);
      for (Finding finding : e.findings()) {
        if (finding.isError() && !own.contains(finding)) {
          CatalogueValue mass = massFor(finding, design, lamella);
          if (mass == null) {
            errors.add(finding);
          } else {
            offers.add(mass);
          }
        }
      }
    }
    return new MissingInputs(offers, errors);
  }

  /**
   * The catalogue's density or areal density, if the finding is about one that is missing, and
   * otherwise null. A wall's mass does not follow from its material.
   */
  private static CatalogueValue massFor(Finding finding, Design design, Lamella lamella) {
    Property named = Property.byKey(finding.place().field()).orElse(null);
    Property property = named == Property.MASS ? Property.AREAL_DENSITY : named;
    EObject row = Designs.partAt(design, finding.place());
    if (property != Property.AREAL_DENSITY && property != Property.DENSITY
        || row instanceof Wall
        || !(row instanceof MaterialUser user)
        || user.getMaterial() == null
        || user.getMaterial().getName() == null
        || Parts.isSet(row, named)
        || Parts.isSet(user.getMaterial(), property)) {
      return null;
    }
    return lamella
        .materials()
        .find(user.getMaterial().getName())
        .map(entry -> DesignEdits.ownValue(entry, property))
        .map(value -> new CatalogueValue(user.getMaterial(), property, EcoreUtil.copy(value)))
        .orElse(null);
  }

  /** Describes the offered values in a sentence. */
  String offerText() {
    List<String> names = offers.stream().map(one -> one.material.getName()).distinct().toList();
    return "The catalogue has the densities that this design lacks: "
        + String.join(", ", names.subList(0, Math.min(3, names.size())))
        + (names.size() > 3 ? " and " + (names.size() - 3) + " more." : ".");
  }

  /** Puts all offered values into the design as one edit. */
  void accept(DesignEdits edits) {
    edits.run(
        "Take the Catalogue's Values",
        offers.stream()
            .map(one -> edits.putCommand(one.material, one.property, one.value))
            .toList());
  }
}
