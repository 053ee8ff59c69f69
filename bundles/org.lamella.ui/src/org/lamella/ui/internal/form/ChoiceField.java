package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.Edits;
import org.lamella.ui.internal.context.Widgets;

/** A shape, a cryogen, a spacer or a gas. */
final class ChoiceField extends ComboField {
  private final Property property;
  private final List<String> choices;

  ChoiceField(Composite parent, EditorContext context, EObject part, Property property) {
    super(parent, context, part, property.label(), property.help());
    this.property = property;
    choices = Parts.choices(part, property);
  }

  @Override
  List<String> items() {
    return choices.stream().map(word -> Widgets.capitalised(word.replace('-', ' '))).toList();
  }

  @Override
  int current() {
    return Math.max(0, choices.indexOf(Parts.text(part, property)));
  }

  @Override
  void choose(int index) {
    Edits edits = context.edits();
    List<Command> commands = new ArrayList<>();
    commands.add(edits.setCommand(part, property, choices.get(index)));
    if (property == Property.GAS && index == 0) {
      commands.add(edits.setCommand(part, Property.PRESSURE, ""));
      commands.add(edits.setCommand(part, Property.ACCOMMODATION, ""));
    }
    edits.run("Set " + property.label(), commands);
  }
}
