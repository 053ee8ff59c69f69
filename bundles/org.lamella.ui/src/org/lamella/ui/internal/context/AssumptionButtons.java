package org.lamella.ui.internal.context;

import java.util.function.Consumer;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.lamella.core.Assumption;
import org.lamella.core.Result;
import org.lamella.model.Design;
import org.lamella.ui.internal.widgets.Widgets;

/** The two answers to an assumption: accept it, or take its alternative. Each is one undo step. */
public final class AssumptionButtons {
  private final EditorContext context;
  private final Result result;

  /** Provides the buttons for the assumptions of one result. */
  public AssumptionButtons(EditorContext context, Result result) {
    this.context = context;
    this.result = result;
  }

  /** Adds the two buttons, side by side if there is room, and returns their row. */
  public Composite add(Composite parent, Assumption assumption) {
    Composite row = context.theme().adopt(new Composite(parent, SWT.NONE));
    RowLayoutFactory.fillDefaults().wrap(true).extendedMargins(0, 0, 2, 10).applyTo(row);
    Button accept = button(row, "Accept", "Accept Assumption", assumption::accept);
    accept.setToolTipText("Writes the assumed value into the design. The result stays the same.");
    Widgets.identify(accept, "assumption.accept");
    String label = "Use " + assumption.alternative();
    Button change = button(row, label, "Take Alternative", assumption::takeAlternative);
    Widgets.identify(change, "assumption.alternative");
    return row;
  }

  private Button button(Composite row, String label, String undoLabel, Consumer<Design> edit) {
    Button button = new Button(row, SWT.PUSH);
    button.setText(label);
    button.addListener(
        SWT.Selection,
        event -> {
          // An assumption names its rows by number, so it fits only the design that was solved.
          if (!context.live().isOutOfDate() && context.live().result().orElse(null) == result) {
            context
                .edits()
                .change(undoLabel, context.design(), () -> edit.accept(context.design()));
          }
        });
    return button;
  }
}
