package org.lamella.ui.internal.form;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * One row of a form: a label, an input control and a few buttons. Below them it can show where the
 * value comes from, and an error or a warning.
 */
abstract class FormField {
  /** The grid columns of a row: the label, the control and the buttons. */
  static final int COLUMNS = 3;

  /**
   * The width of a control's frame, in pixels. {@link #ARROW} is text as wide as a combo's arrow.
   */
  private static final int PADDING = 18;

  private static final String ARROW = "MMM";

  final EditorContext context;
  final EObject part;
  final EditorTheme theme;
  private final Composite parent;
  private final Label label;
  private final String help;
  private Control control;
  private Composite buttons;
  private Label origin;
  private Label problem;
  private boolean visible = true;
  private String measured = "";
  private boolean widened;
  private List<Finding> lastFindings = List.of();
  private boolean lastShowAll;
  private boolean lastShowSources;

  /** Whether the control is being filled from the design, or the design from the control. */
  private boolean syncing;

  FormField(Composite parent, EditorContext context, EObject part, String name, String help) {
    this.parent = parent;
    this.context = context;
    this.part = part;
    this.help = EditorTheme.escapeMnemonics(help);
    theme = context.theme();
    label = theme.label(parent, SWT.NONE, name, theme.text());
    label.setToolTipText(this.help);
    GridDataFactory.swtDefaults().indent(0, 3).applyTo(label);
  }

  /**
   * Adds the input control and the rest of the row. Each subclass calls this once, from its
   * constructor.
   */
  final <T extends Control> T install(T made, String id) {
    control = Widgets.identify(EditorTheme.paint(made, theme.text(), theme.field()), "field." + id);
    Widgets.setHelp(control, help);
    control.addListener(SWT.FocusIn, event -> clearOtherSelections());
    control.addListener(
        SWT.Traverse, event -> event.display.asyncExec(() -> selectAllAfterTab(event)));
    control.addListener(SWT.FocusOut, event -> context.edits().endTyping());
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(40, SWT.DEFAULT)
        .minSize(Widgets.MIN_FIELD_WIDTH, 0)
        .indent(0, 3)
        .applyTo(control);
    buttons = Widgets.box(parent, GridLayoutFactory.fillDefaults().numColumns(2).spacing(2, 0));
    GridDataFactory.swtDefaults().indent(0, 3).applyTo(buttons);
    Font small = EditorTheme.font(0.9, SWT.NORMAL);
    origin = Widgets.identify(theme.label(parent, SWT.WRAP, "", theme.muted()), "origin." + id);
    origin.setFont(small);
    GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(40, SWT.DEFAULT).applyTo(origin);
    problem = Widgets.identify(theme.label(parent, SWT.WRAP, "", theme.error()), "problem." + id);
    problem.setFont(small);
    GridDataFactory.fillDefaults().span(COLUMNS, 1).hint(40, SWT.DEFAULT).applyTo(problem);
    return made;
  }

  /** Puts the control under its label, across the whole form. */
  final void widen() {
    ((GridData) label.getLayoutData()).horizontalSpan = COLUMNS;
    ((GridData) control.getLayoutData()).horizontalSpan = COLUMNS - 1;
  }

  /**
   * Gives the control a line of its own if its text is clipped and the user is not typing in it.
   * Returns whether it did so.
   */
  final boolean widenIfClipped() {
    String shown =
        control instanceof Combo list
            ? list.getText() + ARROW
            : control instanceof Text text && this instanceof ValueField
                ? text.getCharCount() > 0 ? text.getText() : text.getMessage()
                : "";
    int width = control.getSize().x;
    // A control that has not been laid out yet has its minimum width, and is not measured.
    boolean narrow = ((GridData) control.getLayoutData()).horizontalSpan == 1;
    if (!visible
        || !narrow
        || width <= Widgets.MIN_FIELD_WIDTH
        || control.isFocusControl()
        || measured.equals(width + shown)) {
      return false;
    }
    measured = width + shown;
    GC gc = new GC(control);
    widened = gc.stringExtent(shown).x > width - PADDING;
    gc.dispose();
    if (widened) {
      widen();
    }
    return widened;
  }

  /**
   * Undoes {@link #widenIfClipped} when the form is resized. Returns whether the layout changed.
   */
  final boolean restoreWidth() {
    if (!widened) {
      return false;
    }
    widened = false;
    measured = "";
    ((GridData) label.getLayoutData()).horizontalSpan = 1;
    ((GridData) control.getLayoutData()).horizontalSpan = 1;
    return true;
  }

  /** After Tab, typing replaces the value, as in a spreadsheet. */
  private void selectAllAfterTab(Event traversal) {
    if (traversal.keyCode == SWT.TAB
        && traversal.display.getFocusControl() instanceof Text next
        && (next.getStyle() & SWT.SINGLE) != 0) {
      next.selectAll();
    }
  }

  /** GTK would go on highlighting the text of a field that the focus has left. */
  private void clearOtherSelections() {
    for (Control other : parent.getChildren()) {
      if (other != control && other instanceof Text text) {
        text.clearSelection();
      }
    }
  }

  /**
   * Adds a button with a shortcut key that works in the control, so that Tab can skip the button.
   */
  final Control button(String icon, String tip, int key, Runnable action) {
    String hint = tip + " (" + Action.findKeyString(key) + ")";
    Control button = Widgets.button(buttons, icon, hint, action);
    button.setLayoutData(new GridData());
    Widgets.identify(button, icon + "." + control.getData(Widgets.ID));
    control.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == key && event.stateMask == 0 && button.getVisible()) {
            event.doit = false;
            action.run();
          }
        });
    return button;
  }

  /** Fills the control from the design. */
  abstract void read();

  /** The name by which a finding's {@code Place} refers to this field. */
  abstract String key();

  /** Whether a finding about the named field is shown in this row. */
  boolean handlesField(String field) {
    return key().equals(field);
  }

  /** Whether to show the row. Rarely used rows are shown only if {@code showAll} is set. */
  boolean applies(boolean showAll) {
    return true;
  }

  /** A short note that is always shown under the field, or an empty text if it needs none. */
  String origin() {
    return "";
  }

  /** The value's source and range in full, which are shown only on request. It may be empty. */
  String source() {
    return "";
  }

  /** A problem with the typed text itself, which can be shown without waiting for a solve. */
  Optional<Finding> inputProblem() {
    return Optional.empty();
  }

  final Control control() {
    return control;
  }

  final boolean isShown() {
    return visible;
  }

  /**
   * Copies a value between the control and the design, unless such a copy is already under way.
   * This stops the two from updating each other for ever.
   */
  final void sync(Runnable transfer) {
    if (!syncing) {
      syncing = true;
      try {
        transfer.run();
      } finally {
        syncing = false;
      }
    }
  }

  /** Repeats the last {@link #update}, after something other than the design has changed. */
  final void updateAgain() {
    update(lastFindings, lastShowAll, lastShowSources);
  }

  /** Updates the row from the design, and returns whether the form needs a new layout. */
  final boolean update(List<Finding> findings, boolean showAll, boolean showSources) {
    lastFindings = findings;
    lastShowAll = showAll;
    lastShowSources = showSources;
    sync(this::read);
    Finding finding =
        inputProblem()
            .filter(Finding::isError)
            .or(() -> findings.stream().filter(f -> handlesField(f.place().field())).findFirst())
            .or(this::inputProblem)
            .orElse(null);
    visible = finding != null || applies(showAll) || visible && control.isFocusControl();
    boolean error = finding != null && finding.isError();
    Color background = error ? theme.errorBackground() : theme.field();
    if (!background.equals(control.getBackground())) {
      control.setBackground(background);
    }
    String message =
        finding == null ? "" : EditorTheme.escapeMnemonics(PartLabels.message(finding));
    boolean changed = !message.equals(problem.getText());
    if (changed) {
      problem.setText(message);
      problem.setForeground(error ? theme.error() : theme.warning());
    }
    String note = origin();
    String from = EditorTheme.escapeMnemonics(showSources && !source().isEmpty() ? source() : note);
    if (!from.equals(origin.getText())) {
      origin.setText(from);
      changed = true;
    }
    for (Control each : List.of(label, control, buttons)) {
      changed |= Widgets.show(each, visible);
    }
    changed |= Widgets.show(origin, visible && !from.isEmpty());
    return Widgets.show(problem, finding != null) || changed;
  }
}
