package org.lamella.ui.internal.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.views.properties.ComboBoxPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.lamella.model.CoolerMap;
import org.lamella.model.Curve;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.UnitSuffix;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Shows a part in the Properties view. Quantities and choices are the same as in the form, and the
 * other texts come from the generated item provider.
 */
final class PartPropertySource implements IPropertySource {
  private final DesignEdits edits;
  private final EObject part;

  private PartPropertySource(DesignEdits edits, EObject part) {
    this.edits = edits;
    this.part = part;
  }

  /** Creates the view's page for an editor. */
  static IPropertySheetPage page(EditorContext context, UndoRedoActions history) {
    PropertySheetPage page =
        new PropertySheetPage() {
          @Override
          public void createControl(Composite parent) {
            super.createControl(parent);
            Control control = Widgets.identify(getControl(), "properties");
            // The refresh is deferred, because the edit may come from a cell editor that is still
            // open.
            context.onEdit(control, () -> control.getDisplay().asyncExec(this::refreshIfOpen));
          }

          @Override
          public void setActionBars(IActionBars bars) {
            super.setActionBars(bars);
            history.install(bars);
          }

          private void refreshIfOpen() {
            if (!getControl().isDisposed()) {
              refresh();
            }
          }
        };
    page.setPropertySourceProvider(
        object ->
            object instanceof EObject part ? new PartPropertySource(context.edits(), part) : null);
    return page;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    List<IPropertyDescriptor> all = new ArrayList<>();
    Set<Object> covered = new HashSet<>(Set.of(Literals.PART__ID));
    for (Property property : Parts.properties(part)) {
      PropertyDescriptor descriptor = describe(property);
      descriptor.setDescription(property.help());
      all.add(descriptor);
      covered.add(Parts.feature(part, property));
    }
    IItemPropertySource provider =
        (IItemPropertySource) edits.providers().adapt((Object) part, IItemPropertySource.class);
    for (IItemPropertyDescriptor item : provider.getPropertyDescriptors(part)) {
      if (item.getFeature(part) instanceof EAttribute attribute
          && attribute.getEType().getInstanceClass() == String.class
          && !attribute.isMany()
          && !covered.contains(attribute)) {
        all.add(new TextPropertyDescriptor(attribute, item.getDisplayName(part)));
      }
    }
    return all.toArray(IPropertyDescriptor[]::new);
  }

  private PropertyDescriptor describe(Property property) {
    if (property.form() == Property.Form.CHOICE) {
      String[] choices = Parts.choices(part, property).toArray(String[]::new);
      return new ComboBoxPropertyDescriptor(property, property.label(), choices);
    }
    if (property.form() == Property.Form.MATERIAL
        || property.form() == Property.Form.ROW
        || DesignEdits.ownValue(part, property) instanceof CoolerMap
        || DesignEdits.ownValue(part, property) instanceof Curve) {
      return new PropertyDescriptor(property, property.label());
    }
    PropertyDescriptor text = new TextPropertyDescriptor(property, property.label());
    text.setLabelProvider(
        LabelProvider.createTextProvider(
            own -> "".equals(own) ? inherited(property) : String.valueOf(own)));
    return text;
  }

  private String inherited(Property property) {
    return Effective.of(part, property)
        .map(
            effective ->
                Values.text(effective.value())
                    + (effective.origin() == Effective.Origin.MATERIAL
                        ? " (from the material)"
                        : " (default)"))
        .orElse("");
  }

  @Override
  public Object getPropertyValue(Object id) {
    if (!(id instanceof Property property)) {
      return Objects.toString(part.eGet((EAttribute) id), "");
    }
    String text = Parts.text(part, property);
    return property.form() == Property.Form.CHOICE
        ? (Object) Math.max(0, Parts.choices(part, property).indexOf(text))
        : text;
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    if (value.equals(getPropertyValue(id))) {
      return;
    }
    if (id instanceof Property property) {
      String text =
          value instanceof Integer index
              ? Parts.choices(part, property).get(Math.max(0, index))
              : property.isNumeric()
                  ? UnitSuffix.completed((String) value, Parts.text(part, property), property)
                  : (String) value;
      edits.set(part, property, text);
    } else {
      Object text = "".equals(value) ? null : value;
      edits.run("Edit Text", edits.setCommand(part, (EAttribute) id, text));
    }
  }

  @Override
  public boolean isPropertySet(Object id) {
    return part.eIsSet(feature(id));
  }

  @Override
  public void resetPropertyValue(Object id) {
    edits.run("Restore Default", edits.setCommand(part, feature(id), null));
  }

  @Override
  public Object getEditableValue() {
    return part;
  }

  private EStructuralFeature feature(Object id) {
    return id instanceof Property property ? Parts.feature(part, property) : (EAttribute) id;
  }
}
