package org.lamella.ui.internal.context;

import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Keeps a quantity's unit when the user types a bare number over it. The unit is shown in grey
 * after the digits, and is appended to the text when the field loses the focus.
 */
public final class UnitSuffix {
  private static final String NUMBER =
      "[-+−]?(?:\\d[\\d.,]*+|[.,]\\d++)(?:[eE][-+]?\\d++)?+(?:(?: \\d++)?/\\d++)?+";

  /** A number without a unit, or a list of such numbers separated by semicolons. */
  private static final Pattern BARE_NUMBERS =
      Pattern.compile(NUMBER + "(?:\\s*+;\\s*+" + NUMBER + ")*+");

  /**
   * A quantity or a curve's range. Group 1 is the unit, without any uncertainty factor that follows
   * it.
   */
  private static final Pattern QUANTITY =
      Pattern.compile(
          NUMBER + "(?: to " + NUMBER + ")?+\\s*+((?:1/|[^\\d*×;])[^*×;]*+)(?:[*×]/.*)?");

  private final Text field;
  private final Supplier<Property> property;
  private final Label hint;
  private String unit = "";
  private boolean settingText;

  /**
   * Attaches to a field in a grid layout. Create it before adding the field's other listeners.
   *
   * @param property the field's property; it may supply null if there is none
   */
  public UnitSuffix(Text field, Supplier<Property> property) {
    this.field = field;
    this.property = property;
    hint =
        EditorTheme.paint(
            new Label(field.getParent(), SWT.NONE),
            EditorTheme.current().muted(),
            field.getBackground());
    Widgets.identify(hint, "unit." + field.getData(Widgets.ID));
    GridDataFactory.swtDefaults().exclude(true).applyTo(hint);
    hint.setVisible(false);
    hint.addListener(SWT.MouseDown, event -> field.setFocus());
    field.addListener(SWT.Verify, this::rememberUnit);
    for (int type : new int[] {SWT.Modify, SWT.Move, SWT.Resize}) {
      field.addListener(type, event -> showHint());
    }
    field.addListener(SWT.FocusOut, event -> appendUnit());
    field.addListener(SWT.DefaultSelection, event -> appendUnit());
  }

  /** Appends the old text's unit to the typed text, if that is a number that needs a unit. */
  public static String completed(String typed, String old, Property property) {
    return withUnit(typed, unitOf(old), property);
  }

  /** The field's text, including the kept unit. */
  public String text() {
    return withUnit(field.getText(), unit, property.get());
  }

  /** Whether the current change to the field comes from the user and not from {@link #setText}. */
  public boolean isTyping() {
    return !settingText;
  }

  /** Sets text that the user did not type. No unit is appended to it. */
  public void setText(String text) {
    unit = unitOf(text);
    settingText = true;
    try {
      field.setText(text);
    } finally {
      settingText = false;
    }
  }

  private void rememberUnit(Event edit) {
    if (settingText || edit.start > 0 || edit.end < field.getCharCount()) {
      return;
    }
    String shown =
        field.getCharCount() == 0 && unit.isEmpty() ? field.getMessage() : field.getText();
    unit = unitOf(shown).isEmpty() ? unit : unitOf(shown);
  }

  private void appendUnit() {
    String whole = text();
    if (whole.equals(field.getText())) {
      unit = unitOf(whole);
    } else {
      setText(whole);
      field.setSelection(whole.length());
    }
  }

  private void showHint() {
    boolean kept = !text().equals(field.getText());
    hint.setVisible(kept);
    if (kept) {
      hint.setText(EditorTheme.escapeMnemonics(unit));
      hint.setBackground(field.getBackground());
      GC gc = new GC(field);
      int digits = gc.stringExtent(field.getText().stripTrailing() + " ").x;
      gc.dispose();
      Rectangle box = field.getBounds();
      Point size = hint.computeSize(SWT.DEFAULT, SWT.DEFAULT);
      int inset = field.computeTrim(0, 0, 0, 0).width / 2;
      int x = Math.min(inset + digits + 1, box.width - size.x - 2);
      hint.setBounds(box.x + x, box.y + (box.height - size.y) / 2, size.x, size.y);
      hint.moveAbove(field);
    }
  }

  private static String unitOf(String text) {
    Matcher parts = QUANTITY.matcher(text.substring(text.lastIndexOf(';') + 1).strip());
    return parts.matches() ? parts.group(1).strip() : "";
  }

  private static String withUnit(String typed, String unit, Property property) {
    boolean keeps =
        !unit.isEmpty()
            && BARE_NUMBERS.matcher(typed.strip()).matches()
            && !needsNoUnit(typed, property);
    return keeps ? typed.strip() + " " + unit : typed;
  }

  /**
   * Whether the number is valid without a unit. A fill of 0.9 typed over 85 % means a fraction, not
   * 0.9 %.
   */
  private static boolean needsNoUnit(String number, Property property) {
    try {
      return property != null
          && property.dimension() != Dimension.PERCENTAGE
          && Values.measure(property, number).unit().symbol().isEmpty();
    } catch (InputException needsItsUnit) {
      return false;
    }
  }
}
