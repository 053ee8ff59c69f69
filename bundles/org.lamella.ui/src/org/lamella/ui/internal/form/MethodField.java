package org.lamella.ui.internal.form;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;

/** The field that picks the method by which the design is solved. */
final class MethodField extends ComboField {
  private final Design design;
  private final List<Method> methods = ConfiguredLamella.service().methods();

  MethodField(Composite parent, EditorContext context) {
    super(
        parent,
        context,
        context.design(),
        "Method",
        "The method of calculation. The Results page compares all the methods that apply to this design.");
    design = context.design();
  }

  /** A method that is not installed here stays on the list while the design names it. */
  @Override
  List<String> items() {
    return Stream.concat(methods.stream().map(Method::id), Stream.of(PartLabels.method(design)))
        .distinct()
        .toList();
  }

  @Override
  int current() {
    return items().indexOf(PartLabels.method(design));
  }

  @Override
  void choose(int index) {
    String id = items().get(index);
    Object value = Methods.CHAIN.equals(id) ? null : id;
    DesignEdits edits = context.edits();
    edits.run("Set Method", edits.setCommand(design, Literals.DESIGN__METHOD, value));
  }

  @Override
  String origin() {
    return current() < methods.size() ? methods.get(current()).description() : "";
  }
}
