package org.lamella.ui.internal.study;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Variable;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.UnitSuffix;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Creates form fields that are bound to the design. Typing makes an undoable edit, and {@link
 * #read} shows the design's values again.
 */
final class BoundFields {
  private final EditorContext context;
  private final EditorTheme theme;
  private final List<Runnable> readers = new ArrayList<>();
  private final Runnable onInput;
  private boolean reading;
  private boolean resized;

  BoundFields(EditorContext context, Runnable onInput) {
    this.context = context;
    this.theme = context.theme();
    this.onInput = onInput;
  }

  EditorContext context() {
    return context;
  }

  /** Fills every field from the design, and returns whether the form needs a new layout. */
  boolean read() {
    reading = true;
    resized = false;
    try {
      readers.forEach(Runnable::run);
    } finally {
      reading = false;
    }
    return resized;
  }

  void onRead(Runnable reader) {
    readers.add(reader);
  }

  Label label(Composite parent, String text) {
    return theme.label(parent, SWT.NONE, text, theme.text());
  }

  /** Adds wrapped text that is updated from the design. It is hidden while it is empty. */
  Label note(Composite parent, Color colour, int span, Supplier<String> text) {
    Label label = StudyControls.paragraph(parent, theme, colour, span);
    label.setFont(EditorTheme.font(0.9, SWT.NORMAL));
    readers.add(() -> resized |= StudyControls.setParagraphText(label, text.get()));
    return label;
  }

  /** Shows the control only while the condition holds. */
  void showIf(Control control, BooleanSupplier condition) {
    readers.add(() -> resized |= Widgets.show(control, condition.getAsBoolean()));
  }

  /** Adds a field for a text attribute. Blank text unsets the attribute. */
  Text text(
      Composite parent, String label, String help, EObject owner, EStructuralFeature feature) {
    return text(
        parent,
        SWT.SINGLE,
        label,
        help,
        owner,
        feature,
        typed -> typed.isEmpty() ? null : typed,
        stored -> Objects.toString(stored, ""));
  }

  /** Adds a field for an integer. Any other text is marked as invalid and is not stored. */
  Text integer(
      Composite parent, String label, String help, EObject owner, EStructuralFeature feature) {
    boolean wide = feature.getEType().getInstanceClass() == Long.class;
    Function<String, Object> parse =
        typed -> {
          if (typed.isEmpty()) {
            return null;
          }
          BigDecimal number = new BigDecimal(typed);
          return wide ? (Object) number.longValueExact() : (Object) number.intValueExact();
        };
    return text(
        parent,
        SWT.SINGLE,
        label,
        help,
        owner,
        feature,
        parse,
        stored -> Objects.toString(stored, ""));
  }

  /**
   * Adds a labelled field for any feature. The text is left as typed for as long as it matches the
   * stored value.
   */
  Text text(
      Composite parent,
      int style,
      String label,
      String help,
      EObject owner,
      EStructuralFeature feature,
      Function<String, Object> parse,
      Function<Object, String> print) {
    if (!label.isEmpty()) {
      label(parent, label).setToolTipText(help);
    }
    Text text = field(new Text(parent, SWT.BORDER | style), feature.getName(), help);
    UnitSuffix unit = unitSuffix(text, owner, feature);
    Consumer<String> show = unit == null ? text::setText : unit::setText;
    Supplier<String> typed = unit == null ? text::getText : unit::text;
    String[] shown = {null};
    readers.add(
        () -> {
          String stored = print.apply(owner.eGet(feature));
          if (!stored.equals(shown[0])) {
            shown[0] = stored;
            show.accept(stored);
            markInvalid(text, false, help);
          }
        });
    text.addListener(
        SWT.Modify,
        event -> {
          if (!reading) {
            try {
              Object value = parse.apply(typed.get().strip());
              markInvalid(text, false, help);
              if (!print.apply(value).equals(shown[0])) {
                shown[0] = print.apply(value);
                context.edits().type("Edit Study", owner, feature, value);
              }
            } catch (NumberFormatException | ArithmeticException notWhole) {
              markInvalid(text, true, "Enter a whole number.");
            }
            onInput.run();
          }
        });
    text.addListener(
        SWT.FocusOut,
        event -> {
          context.edits().endTyping();
          if (isMarkedInvalid(text)) {
            shown[0] = null;
            onInput.run();
          }
        });
    if ((style & SWT.MULTI) != 0) {
      Widgets.presized(text);
      ((GridData) text.getLayoutData()).heightHint =
          Math.max(Widgets.MIN_SCROLL_HEIGHT, 2 * text.getLineHeight() + 6);
      text.addTraverseListener(event -> event.doit |= event.keyCode == SWT.TAB);
    }
    return text;
  }

  /**
   * Keeps the unit in a field for a variable's range or values. It returns null for other fields.
   */
  private static UnitSuffix unitSuffix(Text text, EObject owner, EStructuralFeature feature) {
    boolean values =
        List.of(Literals.VARIABLE__FROM, Literals.VARIABLE__TO, Literals.VARIABLE__VALUES)
            .contains(feature);
    return values && owner instanceof Variable variable
        ? new UnitSuffix(
            text, () -> Property.byKey(Objects.toString(variable.getProperty(), "")).orElse(null))
        : null;
  }

  private boolean isMarkedInvalid(Text text) {
    return text.getBackground().equals(theme.errorBackground());
  }

  private void markInvalid(Text text, boolean refused, String help) {
    if (refused != isMarkedInvalid(text)) {
      text.setBackground(refused ? theme.errorBackground() : theme.field());
      text.setToolTipText(help);
    }
  }

  /** Adds a drop-down list. If the current value is not among the options, it is added to them. */
  <T> Combo choice(
      Composite parent,
      String id,
      String help,
      Supplier<List<T>> options,
      Supplier<T> current,
      Function<T, String> name,
      Consumer<T> choose) {
    Combo combo = field(new Combo(parent, SWT.READ_ONLY), id, help);
    List<T> listed = new ArrayList<>();
    combo.setVisibleItemCount(20);
    readers.add(
        () -> {
          listed.clear();
          listed.addAll(options.get());
          T now = current.get();
          if (!listed.contains(now)) {
            listed.add(now);
          }
          String[] items = listed.stream().map(name).toArray(String[]::new);
          if (!Arrays.equals(items, combo.getItems())) {
            combo.setItems(items);
          }
          combo.select(listed.indexOf(now));
        });
    combo.addListener(
        SWT.Selection,
        event -> {
          int index = combo.getSelectionIndex();
          if (!reading && index >= 0 && !Objects.equals(listed.get(index), current.get())) {
            T chosen = listed.get(index);
            // The edit is deferred, because it may rebuild the form, and a combo must not be
            // disposed while its list is closing.
            combo
                .getDisplay()
                .asyncExec(
                    () -> {
                      if (!combo.isDisposed()) {
                        choose.accept(chosen);
                      }
                    });
          }
        });
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  Button check(
      Composite parent, String label, String help, EObject owner, EStructuralFeature feature) {
    Button check =
        Widgets.identify(theme.adopt(new Button(parent, SWT.CHECK)), "study." + feature.getName());
    check.setText(label);
    check.setToolTipText(help);
    check.setLayoutData(new GridData());
    readers.add(() -> check.setSelection((Boolean) owner.eGet(feature)));
    check.addListener(SWT.Selection, event -> set(owner, feature, check.getSelection()));
    return check;
  }

  /** Sets the feature as one undoable edit. Null unsets it. */
  void set(EObject owner, EStructuralFeature feature, Object value) {
    context.edits().run("Edit Study", context.edits().setCommand(owner, feature, value));
  }

  private <T extends Control> T field(T control, String id, String help) {
    Widgets.identify(EditorTheme.paint(control, theme.text(), theme.field()), "study." + id);
    Widgets.setHelp(control, help);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(30, SWT.DEFAULT)
        .minSize(Widgets.MIN_FIELD_WIDTH, 0)
        .applyTo(control);
    return control;
  }
}
