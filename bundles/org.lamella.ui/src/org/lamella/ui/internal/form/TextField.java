package org.lamella.ui.internal.form;

import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.property.Kind;
import org.lamella.solver.internal.text.Capitals;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.Widgets;

/** A field for free text: a name, a title, a note or a description. */
final class TextField extends FormField {
  private static final int LINES = 6;

  private final EAttribute attribute;
  private final Text text;

  TextField(
      Composite parent, EditorContext context, EObject part, EAttribute attribute, String help) {
    super(parent, context, part, title(attribute), help);
    this.attribute = attribute;
    boolean prose = attribute == Literals.PART__NOTE || "description".equals(attribute.getName());
    int style = SWT.BORDER | (prose ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE);
    text = install(new Text(parent, style), attribute.getName());
    if (prose) {
      widen();
      Widgets.presized(text);
      ((GridData) text.getLayoutData()).heightHint = LINES * text.getLineHeight();
      text.addTraverseListener(event -> event.doit |= event.keyCode == SWT.TAB);
    }
    if (attribute == Literals.PART__NAME) {
      Kind.of(part).map(Kind::label).ifPresent(text::setMessage);
    }
    text.addListener(SWT.Modify, event -> sync(this::write));
  }

  private static String title(EAttribute attribute) {
    return Capitals.capitalised(attribute.getName());
  }

  private String typed() {
    return text.getText().replace("\r\n", "\n").strip();
  }

  private void write() {
    String value = typed().isEmpty() ? null : typed();
    context.edits().type("Set " + title(attribute), part, attribute, value);
  }

  @Override
  void read() {
    String stored = Objects.toString(part.eGet(attribute), "");
    if (!stored.strip().equals(typed())) {
      text.setText(stored);
    }
  }

  @Override
  String key() {
    return attribute.getName();
  }

  @Override
  boolean applies(boolean showAll) {
    return showAll || attribute != Literals.PART__NOTE || part.eIsSet(attribute);
  }
}
