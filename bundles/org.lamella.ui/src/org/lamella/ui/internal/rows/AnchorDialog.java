package org.lamella.ui.internal.rows;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lamella.model.Design;
import org.lamella.model.Screen;
import org.lamella.model.Strut;
import org.lamella.model.internal.part.Struts;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Measure;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.UnitSuffix;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/** Asks at which shield and where to anchor a support, and splits it there as one undo step. */
final class AnchorDialog extends Dialog {
  private static final int DIGITS = 4;

  private final EditorContext context;
  private final Strut strut;
  private final List<Integer> rows;
  private Combo shield;
  private UnitSuffix distance;
  private Label outcome;

  AnchorDialog(Shell parent, EditorContext context, Strut strut) {
    super(parent);
    this.context = context;
    this.strut = strut;
    rows = shieldsPassedBy(strut);
  }

  /** Whether the support has a valid length, and passes a shield. */
  static boolean suits(Strut strut) {
    try {
      return strut.getLength() != null
          && length(strut).si() > 0
          && !shieldsPassedBy(strut).isEmpty();
    } catch (InputException reportedByValidation) {
      return false;
    }
  }

  private static List<Integer> shieldsPassedBy(Strut strut) {
    Design design = (Design) strut.eContainer();
    return IntStream.range(
            Designs.rowOf(strut, Property.INNER) + 1, Designs.rowOf(strut, Property.OUTER))
        .filter(row -> design.getLayers().get(row - 1) instanceof Screen)
        .boxed()
        .toList();
  }

  private static Measure length(Strut strut) {
    return Values.measure(Property.LENGTH, Values.text(strut.getLength()));
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Anchor at Shield");
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    check();
    return contents;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 12).spacing(10, 8).applyTo(area);
    new Label(area, SWT.NONE).setText("Shield");
    shield = Widgets.identify(new Combo(area, SWT.READ_ONLY), "anchor.shield");
    for (int row : rows) {
      shield.add("Row " + row + ": " + Parts.label(context.design().getLayers().get(row - 1)));
    }
    shield.select(0);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(shield);
    new Label(area, SWT.NONE).setText("Distance from the inner end");
    Text field = Widgets.identify(new Text(area, SWT.BORDER), "anchor.distance");
    EditorTheme.paint(field, context.theme().text(), context.theme().field());
    GridDataFactory.fillDefaults().applyTo(field);
    distance = new UnitSuffix(field, () -> Property.LENGTH);
    distance.setText(inItsUnit(length(strut).si() / (rows.size() + 1)));
    field.addListener(SWT.Modify, event -> check());
    field.selectAll();
    field.setFocus();
    outcome = Widgets.identify(new Label(area, SWT.WRAP), "anchor.outcome");
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(60), convertHeightInCharsToPixels(3))
        .applyTo(outcome);
    return area;
  }

  private void check() {
    boolean valid = false;
    try {
      double whole = length(strut).si();
      double inner = innerLength();
      valid = inner > 0 && inner < whole;
      outcome.setText(
          valid
              ? "This gives an inner part of %s and an outer part of %s, which meet at the shield."
                  .formatted(inItsUnit(inner), inItsUnit(whole - inner))
              : "The distance must be above 0 and below the length, " + inItsUnit(whole) + ".");
    } catch (InputException e) {
      outcome.setText(EditorTheme.escapeMnemonics(e.findings().get(0).message()));
    }
    getButton(IDialogConstants.OK_ID).setEnabled(valid);
  }

  private double innerLength() {
    return Values.measure(Property.LENGTH, distance.text()).si();
  }

  private String inItsUnit(double metres) {
    return length(strut).unit().brief(metres, DIGITS);
  }

  @Override
  protected void okPressed() {
    int row = rows.get(shield.getSelectionIndex());
    double share = innerLength() / length(strut).si();
    super.okPressed();
    context
        .edits()
        .change("Anchor at Shield", context.design(), () -> Struts.anchor(strut, row, share));
  }
}
