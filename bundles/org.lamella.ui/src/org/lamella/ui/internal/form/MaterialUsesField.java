package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.Widgets;

/** Check boxes for the kinds of part whose material list offers this material. */
final class MaterialUsesField extends FormField {
  private final Material material;
  private final Map<MaterialUse, Button> boxes = new EnumMap<>(MaterialUse.class);

  MaterialUsesField(Composite parent, EditorContext context, Material material) {
    super(
        parent,
        context,
        material,
        "Offer for",
        "The kinds of row for which this material is offered.");
    this.material = material;
    Composite row = install(new Composite(parent, SWT.NONE), "uses");
    widen();
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 4).spacing(8, 2).applyTo(row);
    for (MaterialUse use : MaterialUse.values()) {
      Button box = Widgets.identify(theme.adopt(new Button(row, SWT.CHECK)), "use." + use);
      box.setText(use.getLiteral());
      box.addListener(SWT.Selection, event -> toggle(use));
      boxes.put(use, box);
    }
  }

  private void toggle(MaterialUse use) {
    List<MaterialUse> uses = new ArrayList<>(material.getUses());
    if (!uses.remove(use)) {
      uses.add(use);
    }
    DesignEdits edits = context.edits();
    edits.run("Set Uses", edits.setCommand(material, Literals.MATERIAL__USES, uses));
  }

  @Override
  void read() {
    boxes.forEach((use, box) -> box.setSelection(material.getUses().contains(use)));
  }

  @Override
  String key() {
    return "uses";
  }
}
