package org.lamella.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** A preview of a design: a sketch of its stack, a short text and a list of its rows. */
final class DesignPreview {
  private static final int ROWS_SHOWN = 100;
  private static final List<Property> KEY_PROPERTIES =
      List.of(Property.COUNT, Property.MATERIAL, Property.THICKNESS, Property.TEMPERATURE);

  private final Composite control;
  private final Canvas sketch;
  private final Text text;
  private Design design = Designs.create();

  DesignPreview(Composite parent) {
    control = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 10).applyTo(control);
    sketch = new Canvas(control, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, 40).applyTo(sketch);
    sketch.addPaintListener(event -> StackSketch.draw(event.gc, sketch.getClientArea(), design));
    text =
        Widgets.presized(
            new Text(control, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER));
    EditorTheme theme = EditorTheme.current();
    EditorTheme.paint(text, theme.text(), theme.field());
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(text);
  }

  Control control() {
    return control;
  }

  void show(Design shown, String words) {
    design = shown;
    var lines = new StringBuilder(words.isEmpty() ? "" : words + "\n\n");
    List<Layer> layers = shown.getLayers();
    for (int i = 0; i < Math.min(layers.size(), ROWS_SHOWN); i++) {
      lines.append(i + 1).append(".  ").append(describe(layers.get(i))).append('\n');
    }
    if (layers.size() > ROWS_SHOWN) {
      lines.append("and ").append(layers.size() - ROWS_SHOWN).append(" more rows");
    }
    text.setText(lines.toString().strip());
    ((GridData) sketch.getLayoutData()).exclude = layers.isEmpty();
    sketch.setVisible(!layers.isEmpty());
    sketch.redraw();
    control.layout();
  }

  private static String describe(Layer layer) {
    List<String> facts = new ArrayList<>();
    for (Property property : KEY_PROPERTIES) {
      if (Parts.has(layer, property) && Parts.isSet(layer, property)) {
        String text =
            property == Property.MATERIAL
                ? PartLabels.name(layer.getMaterial())
                : Parts.text(layer, property);
        facts.add(text + (property == Property.COUNT ? " layers" : ""));
      }
    }
    return Parts.label(layer) + (facts.isEmpty() ? "" : ": " + String.join(", ", facts));
  }
}
