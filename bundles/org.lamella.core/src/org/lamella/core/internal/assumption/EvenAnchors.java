package org.lamella.core.internal.assumption;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Stack;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackInternals;
import org.lamella.model.Design;
import org.lamella.model.Strut;
import org.lamella.model.internal.part.Struts;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Property;

/**
 * Anchors a support at each shield that it passes, so that its parts are equally long.
 *
 * @param index of the support, counting the layers and then the loads from 0
 * @param shieldRows from the inside outward
 */
record EvenAnchors(int index, List<Integer> shieldRows) implements Amendment {
  @Override
  public Stack applyTo(Stack stack) {
    List<PartValues> parts = new ArrayList<>(StackInternals.parts(stack));
    PartValues whole = parts.get(index);
    double length = whole.number(Property.LENGTH) / (shieldRows.size() + 1);
    PartValues piece = whole.with(Property.LENGTH, length);
    int inner = whole.innerRow();
    int next = index;
    for (int shield : shieldRows) {
      parts.add(next++, piece.between(inner, shield));
      inner = shield;
    }
    parts.set(next, piece.between(inner, whole.outerRow()));
    return StackInternals.with(stack, parts.toArray(new PartValues[0]));
  }

  @Override
  public void applyTo(Design design) {
    Strut rest = (Strut) Designs.parts(design).get(index);
    int pieces = shieldRows.size() + 1;
    for (int shield : shieldRows) {
      rest = Struts.anchor(rest, shield, 1.0 / pieces--);
    }
  }
}
