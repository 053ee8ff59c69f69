package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.lamella.model.Blanket;
import org.lamella.model.GasKind;
import org.lamella.model.SpacerKind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;

/** A field that picks one of a fixed set of options, such as a shape, a cryogen or a gas. */
final class ChoiceField extends ComboField {
  /**
   * The properties that are cleared when a choice is set to "none", because they then have no
   * meaning.
   */
  private static final Map<Property, List<Property>> DEPENDENTS =
      Map.of(
          Property.GAS, List.of(Property.PRESSURE, Property.ACCOMMODATION),
          Property.VACUUM_GAS, List.of(Property.VACUUM_PRESSURE),
          Property.COOLING, List.of(Property.EFFECTIVENESS));

  private final Property property;
  private final List<String> choices;

  ChoiceField(Composite parent, EditorContext context, EObject part, Property property) {
    super(parent, context, part, property.key(), property.label(), property.help());
    this.property = property;
    choices = Parts.choices(part, property);
  }

  @Override
  List<String> items() {
    List<String> items = new ArrayList<>();
    choices.forEach(word -> items.add(PartLabels.choice(word)));
    GasKind shared = context.design().getVessel().getVacuumGas();
    if (property == Property.GAS && isInherited()) {
      items.set(0, "Residual " + shared.getLiteral().replace('-', ' '));
    } else if (property == Property.COOLING) {
      // "None" would mislead for a shield that has a fixed temperature or a cooler.
      items.set(0, "No vapour");
    } else if (isInherited() && part instanceof Blanket blanket) {
      items.set(
          0,
          PartLabels.choice(blanket.getMaterial().getSpacer().getLiteral())
              + " (from the material)");
    } else if (property == Property.HEADS) {
      items.set(0, "None, as on a pipe");
    } else if (property == Property.ORIENTATION) {
      items.set(0, "Upright, unless a pipe");
    }
    return items;
  }

  private boolean isInherited() {
    if (property == Property.GAS) {
      return context.design().getVessel().getVacuumGas() != GasKind.NONE;
    }
    return property == Property.SPACER
        && part instanceof Blanket blanket
        && blanket.getMaterial() != null
        && blanket.getMaterial().getSpacer() != SpacerKind.NONE;
  }

  @Override
  String origin() {
    if (property == Property.GAS && isInherited() && current() == 0) {
      return "the gas left in the vacuum space, as set for the vessel";
    }
    boolean pipe =
        property == Property.HEADS
            && !Parts.isSet(part, property)
            && !Parts.isSet(part, Property.AREA);
    return pipe ? "the ends are not counted" : "";
  }

  @Override
  boolean applies(boolean showAll) {
    return FieldVisibility.isShown(part, property, showAll);
  }

  @Override
  int current() {
    return Math.max(0, choices.indexOf(Parts.text(part, property)));
  }

  @Override
  void choose(int index) {
    DesignEdits edits = context.edits();
    List<Command> commands = new ArrayList<>();
    // Choosing the vessel's gas or the material's spacer empties the cell, and types no "none".
    boolean inherits = index == 0 && isInherited();
    commands.add(edits.setCommand(part, property, inherits ? "" : choices.get(index)));
    if (index == 0) {
      for (Property dependent : DEPENDENTS.getOrDefault(property, List.of())) {
        commands.add(edits.setCommand(part, dependent, ""));
      }
    }
    edits.run("Set " + property.label(), commands);
  }
}
