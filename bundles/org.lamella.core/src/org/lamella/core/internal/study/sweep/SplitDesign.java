package org.lamella.core.internal.study.sweep;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.internal.study.input.BlanketSequence;
import org.lamella.core.internal.study.input.DesignValues;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.study.Response;
import org.lamella.core.study.Studies;
import org.lamella.model.Blanket;
import org.lamella.model.Design;
import org.lamella.model.Part;
import org.lamella.model.Sweep;
import org.lamella.model.Variable;
import org.lamella.model.internal.value.FitRecord;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * A design and its sweep in which every moving shield lies between two blankets. If a shield has a
 * blanket on one side only, that blanket is split in two in a copy of the design.
 *
 * @param inDesign gives a finding the row that it has in the user's design
 */
record SplitDesign(
    Design design, Sweep sweep, UnaryOperator<Finding> inDesign, List<Finding> notes) {
  static SplitDesign of(Design design, Sweep sweep) {
    SplitDesign split = new SplitDesign(design, sweep, finding -> finding, List.of());
    for (Variable variable : sweep.getVariables()) {
      if (Studies.POSITION.equals(variable.getProperty())) {
        split = split.around(variable.getPart());
      }
    }
    return split;
  }

  private SplitDesign around(String shieldId) {
    Part shield = Designs.byId(design, shieldId).orElse(null);
    boolean outside = BlanketSequence.beside(shield, 1).isPresent();
    if (outside == BlanketSequence.beside(shield, -1).isPresent()) {
      return this;
    }
    Design copy = EcoreUtil.copy(design);
    int shieldRow = Designs.placeOf(shield).row();
    Blanket blanket =
        BlanketSequence.beside(copy.getLayers().get(shieldRow - 1), outside ? 1 : -1).orElseThrow();
    Place place = Designs.placeOf(blanket);
    Blanket twin = twin(blanket);
    int twinRow = outside ? shieldRow : shieldRow + 1;
    copy.getLayers().add(twinRow - 1, twin);
    UnaryOperator<Finding> back =
        finding -> {
          int row = finding.place().row();
          Place at = finding.place();
          return inDesign.apply(
              finding.at(
                  row == twinRow
                      ? place.withField(at.field())
                      : at.withRow(row > twinRow ? row - 1 : row)));
        };
    Finding note =
        inDesign.apply(
            Finding.warning(
                place,
                "This blanket is split around the shield, so row numbers in the results are one higher from row "
                    + twinRow
                    + " on.",
                "To build such a design, split it into two rows."));
    return new SplitDesign(
        copy, shared(blanket, twin), back, Stream.concat(notes.stream(), Stream.of(note)).toList());
  }

  /**
   * Moves one reflector of the blanket, with its share of the thickness, into a new blanket of the
   * same kind.
   */
  private static Blanket twin(Blanket blanket) {
    double count = DesignValues.current(new Address(blanket, Property.COUNT));
    double pitch = DesignValues.shown(new Address(blanket, Property.THICKNESS)) / count;
    if (!(count >= 2 && pitch > 0)) {
      throw new InputException(
          Designs.placeOf(blanket),
          "A shield can move only through a blanket with a thickness and at least two layers.",
          "");
    }
    FitRecord.forgetConditions(blanket);
    Blanket twin = EcoreUtil.copy(blanket);
    twin.setId(blanket.getId() + "-twin");
    twin.setDiameter(null);
    Parts.set(twin, Property.COUNT, "1");
    Parts.set(twin, Property.THICKNESS, Numbers.exact(pitch) + " m");
    Parts.set(blanket, Property.COUNT, Numbers.exact(count - 1));
    Parts.set(blanket, Property.THICKNESS, Numbers.exact((count - 1) * pitch) + " m");
    return twin;
  }

  /**
   * A copy of the sweep that varies both halves of the blanket together. It names stages by id,
   * because row numbers have changed.
   */
  private Sweep shared(Blanket blanket, Blanket twin) {
    Sweep copy = EcoreUtil.copy(sweep);
    for (Variable variable : copy.getVariables()) {
      if (blanket.getId().equals(variable.getPart())
          || variable.getAlso().contains(blanket.getId())) {
        variable.getAlso().add(twin.getId());
      }
    }
    copy.getResults().clear();
    sweep
        .getResults()
        .forEach(name -> copy.getResults().add(Responses.renamed(design, name, Response::partId)));
    return copy;
  }
}
