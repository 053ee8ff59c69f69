package org.lamella.ui.internal.form;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.lamella.model.Layer;
import org.lamella.model.property.Kind;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.rows.RowEdits;

/** The field that changes the kind of a layer, for example from a gap to an MLI blanket. */
final class KindField extends ComboField {
  private final List<Kind> kinds = Kind.layers();

  KindField(Composite parent, EditorContext context, Layer layer) {
    super(parent, context, layer, "Kind", help());
  }

  private static String help() {
    return Kind.layers().stream()
        .map(kind -> kind.label() + ": " + kind.help())
        .collect(Collectors.joining("\n"));
  }

  @Override
  List<String> items() {
    return kinds.stream().map(Kind::label).toList();
  }

  @Override
  int current() {
    return kinds.indexOf(Kind.of(part).orElseThrow());
  }

  @Override
  void choose(int index) {
    RowEdits.layers(context).changeKind((Layer) part, kinds.get(index));
  }
}
