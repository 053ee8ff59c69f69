package org.lamella.core.internal.assumption;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.Stack;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackInternals;
import org.lamella.model.Design;
import org.lamella.model.GasKind;
import org.lamella.model.HeadKind;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;

/** Text typed into empty cells. */
record TypedCells(List<TypedCell> entries) implements Amendment {
  /** The index counts the layers, then the loads, then the vessel, from 0. */
  record TypedCell(int index, Property property, String text) {}

  static TypedCells of(int index, Property property, String text) {
    return of(List.of(index), property, text);
  }

  static TypedCells of(List<Integer> indices, Property property, String text) {
    return new TypedCells(indices.stream().map(i -> new TypedCell(i, property, text)).toList());
  }

  TypedCells and(TypedCells other) {
    List<TypedCell> both = new ArrayList<>(entries);
    both.addAll(other.entries);
    return new TypedCells(List.copyOf(both));
  }

  @Override
  public Stack applyTo(Stack stack) {
    PartValues[] parts = StackInternals.parts(stack).toArray(new PartValues[0]);
    HeadKind heads = stack.body().heads();
    for (TypedCell entry : entries) {
      Property property = entry.property;
      PartValues part = parts[entry.index];
      if (property == Property.HEADS) {
        heads = HeadKind.get(entry.text);
      } else if (property == Property.GAS) {
        parts[entry.index] = part.filledWith(GasKind.get(entry.text));
      } else {
        parts[entry.index] = part.giving(property, Values.measure(property, entry.text).si());
      }
    }
    return StackInternals.with(stack, parts, heads);
  }

  @Override
  public void applyTo(Design design) {
    int vessel = design.getLayers().size() + design.getLoads().size();
    List<? extends EObject> parts = Designs.parts(design);
    for (TypedCell entry : entries) {
      EObject holder = entry.index == vessel ? design.getVessel() : parts.get(entry.index);
      Parts.set(holder, entry.property, entry.text);
    }
  }
}
