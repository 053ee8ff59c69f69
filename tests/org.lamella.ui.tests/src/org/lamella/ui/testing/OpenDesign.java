package org.lamella.ui.testing;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.lamella.model.Design;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.chart.ProfilePanel;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.LiveResult;
import org.lamella.ui.internal.editor.DesignEditor;

/**
 * An open editor, as a user sees it.
 *
 * @param editor the editor
 */
public record OpenDesign(DesignEditor editor) {
  /** What the pages share; null while the file cannot be read. */
  public EditorContext context() {
    return editor.getAdapter(EditorContext.class);
  }

  /** The design being edited. */
  public Design design() {
    return context().design();
  }

  /** Waits for the solve under way. */
  public OpenDesign solved() {
    Drive.until("the design is solved", () -> context() != null && !context().live().isSolving());
    return this;
  }

  /** The heat flux of the design as it now stands. */
  public double heatFlux() {
    LiveResult live = solved().context().live();
    assertFalse(live.hasFailed(), () -> live.findings().toString());
    return live.result().orElseThrow().heatFlux();
  }

  /** The editor's whole area. */
  public Composite area() {
    return editor.getAdapter(Composite.class);
  }

  /** The widget with the id. */
  public <T extends Widget> T find(String id, Class<T> type) {
    return Drive.find(area(), id, type);
  }

  /** Whether there is a control with the id, and it is not hidden. */
  public boolean shows(String id) {
    return Drive.lookUp(area(), id).filter(found -> ((Control) found).getVisible()).isPresent();
  }

  /** The text of a label in full, even if it is cut short on the screen. */
  public String label(String id) {
    Label label = find(id, Label.class);
    return Objects.requireNonNullElse(label.getToolTipText(), label.getText());
  }

  /** The form's text field for a column, such as {@code count}. */
  public Text field(String key) {
    return find("field." + key, Text.class);
  }

  /** The form's list for a column, such as {@code gas}. */
  public Combo list(String key) {
    return find("field." + key, Combo.class);
  }

  /** The table of layers. */
  public Table layers() {
    return find("layers", Table.class);
  }

  /** Selects rows of the stack, counted from 1. */
  public void selectRows(int... rows) {
    Drive.select(layers(), Arrays.stream(rows).map(row -> row - 1).toArray());
  }

  /** The names that the table of layers shows. */
  public List<String> rowNames() {
    return Arrays.stream(layers().getItems()).map(item -> item.getText(1)).toList();
  }

  /** The chart of the profile. */
  public ChartCanvas profile() {
    return Drive.first(area(), ProfilePanel.class).canvas();
  }

  /** Runs one of the workbench's commands, as its menu item or key would. */
  public void command(String id) {
    Workbench.page().activate(editor);
    try {
      editor.getSite().getService(IHandlerService.class).executeCommand(id, null);
    } catch (CommandException e) {
      throw new AssertionError(id, e);
    }
    Drive.settle();
  }

  /** Edit, Undo. */
  public void undo() {
    command(IWorkbenchCommandConstants.EDIT_UNDO);
  }

  /** Edit, Redo. */
  public void redo() {
    command(IWorkbenchCommandConstants.EDIT_REDO);
  }

  /** File, Save. */
  public void save() {
    command(IWorkbenchCommandConstants.FILE_SAVE);
  }

  /** Closes the editor without saving. */
  public void close() {
    Workbench.page().closeEditor(editor, false);
  }
}
