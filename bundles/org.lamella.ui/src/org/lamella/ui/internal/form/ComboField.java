package org.lamella.ui.internal.form;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.lamella.ui.internal.context.EditorContext;

/** A form field with a drop-down list. */
abstract class ComboField extends FormField {
  private static final int VISIBLE_ITEMS = 20;

  private final Combo combo;
  private final String key;

  ComboField(Composite parent, EditorContext context, EObject part, String name, String help) {
    this(parent, context, part, name.toLowerCase(Locale.ROOT), name, help);
  }

  ComboField(
      Composite parent, EditorContext context, EObject part, String key, String name, String help) {
    super(parent, context, part, name, help);
    this.key = key;
    combo = install(new Combo(parent, SWT.READ_ONLY), key);
    combo.setVisibleItemCount(VISIBLE_ITEMS);
    combo.addListener(SWT.Selection, event -> chosen());
    combo.addListener(SWT.MouseVerticalWheel, this::scrollForm);
  }

  /** The items that the list should offer now. */
  abstract List<String> items();

  /** The index of the item that matches the design. */
  abstract int current();

  /** Stores the chosen item in the design. */
  abstract void choose(int index);

  @Override
  final String key() {
    return key;
  }

  @Override
  final void read() {
    String[] items = items().toArray(String[]::new);
    if (!Arrays.equals(items, combo.getItems())) {
      combo.setItems(items);
    }
    if (combo.getSelectionIndex() != current()) {
      combo.select(current());
    }
  }

  /**
   * Defers the edit, because it may rebuild the form, and a combo must not be disposed while its
   * list is closing.
   */
  private void chosen() {
    int index = combo.getSelectionIndex();
    if (index >= 0 && index != current()) {
      combo
          .getDisplay()
          .asyncExec(
              () -> {
                if (!combo.isDisposed()) {
                  choose(index);
                }
              });
    }
  }

  /** Makes the mouse wheel scroll the form, so that it cannot change the design by accident. */
  private void scrollForm(Event event) {
    event.doit = false;
    if (combo.getParent().getParent() instanceof ScrolledComposite pane) {
      pane.setOrigin(0, pane.getOrigin().y - event.count * pane.getVerticalBar().getIncrement());
    }
  }
}
