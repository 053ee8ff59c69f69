package org.lamella.model.internal.part;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.model.Design;
import org.lamella.model.Quantity;
import org.lamella.model.Strut;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Measure;
import org.lamella.solver.InputException;

/** Changes the supports, tubes and wires of a design. */
public final class Struts {
  /** Enough for the two lengths to add up to the whole within the solver's finest tolerance. */
  private static final int LENGTH_DIGITS = 10;

  private Struts() {}

  /**
   * Anchors a support at a shield that it passes, by splitting it in two. The support keeps its id
   * and becomes the inner part. The outer part follows it among the loads.
   *
   * @param shieldRow the row of the shield, from 1
   * @param innerShare the share of the length between the inner end and the anchor
   * @return the outer part
   * @throws InputException if the support does not pass a shield in that row, has no length, or the
   *     share is not between 0 and 1; the design is then unchanged
   */
  public static Strut anchor(Strut strut, int shieldRow, double innerShare) {
    Design design = (Design) strut.eContainer();
    int innerRow = Designs.rowOf(strut, Property.INNER);
    if (shieldRow <= innerRow
        || shieldRow >= Designs.rowOf(strut, Property.OUTER)
        || !Kind.of(design.getLayers().get(shieldRow - 1)).orElseThrow().takesLoads()) {
      throw failure(strut, "This support does not pass a shield in row " + shieldRow + ".");
    }
    if (!(innerShare > 0 && innerShare < 1)) {
      throw failure(strut, "The anchor must lie between the two ends of the support.");
    }
    if (strut.getLength() == null) {
      throw failure(strut, "The length is missing.");
    }
    Measure length = Values.measure(Property.LENGTH, Values.text(strut.getLength()));
    Strut outer = EcoreUtil.copy(strut);
    design.getLoads().add(design.getLoads().indexOf(strut) + 1, outer);
    outer.setId(Designs.newId(outer));
    shorten(strut.getLength(), length, innerShare);
    shorten(outer.getLength(), length, 1 - innerShare);
    String shield = Integer.toString(shieldRow);
    Parts.set(strut, Property.OUTER, shield);
    Parts.set(outer, Property.INNER, shield);
    if (Parts.isSet(strut, Property.NAME)) {
      outer.setName(strut.getName() + ", outer part");
    }
    return outer;
  }

  private static void shorten(Quantity length, Measure whole, double share) {
    length.setText(whole.unit().brief(share * whole.si(), LENGTH_DIGITS));
  }

  private static InputException failure(Strut strut, String cause) {
    return new InputException(Designs.placeOf(strut), cause, "");
  }
}
