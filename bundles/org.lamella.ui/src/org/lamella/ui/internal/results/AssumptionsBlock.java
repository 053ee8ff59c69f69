package org.lamella.ui.internal.results;

import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lamella.core.Assumption;
import org.lamella.core.Result;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.ui.internal.context.AssumptionButtons;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.Widgets;

/** What a result assumes, with the buttons to settle each point. It is hidden if there is none. */
final class AssumptionsBlock {
  private static final int MAX_SHOWN = 8;

  private final EditorContext context;
  private final ResultBlocks blocks;
  private final Composite list;

  AssumptionsBlock(Composite parent, EditorContext context, ResultBlocks blocks) {
    this.context = context;
    this.blocks = blocks;
    list = blocks.block(blocks.block(parent, "What this result assumes"), "");
    Widgets.show(list.getParent(), false);
  }

  void show(Result result, UnitSystem units) {
    Stream.of(list.getChildren()).forEach(Control::dispose);
    AssumptionButtons buttons = new AssumptionButtons(context, result);
    for (Assumption assumption : result.assumptions().stream().limit(MAX_SHOWN).toList()) {
      ResultBlocks.write(blocks.paragraph(list, context.theme().text()), assumption.text(units));
      buttons.add(list, assumption);
    }
    int more = result.assumptions().size() - MAX_SHOWN;
    if (more > 0) {
      ResultBlocks.write(blocks.paragraph(list, context.theme().muted()), "And " + more + " more.");
    }
    Widgets.show(list.getParent(), !result.assumptions().isEmpty());
  }
}
