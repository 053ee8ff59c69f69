package org.lamella.ui.internal.form;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lamella.model.Basis;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Range;
import org.lamella.model.RangeKind;
import org.lamella.model.Value;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.property.Limits;
import org.lamella.model.property.Property;
import org.lamella.model.property.Ranges;
import org.lamella.model.property.Values;
import org.lamella.solver.InputException;
import org.lamella.solver.internal.text.Capitals;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.context.UnitSuffix;
import org.lamella.ui.internal.help.HelpTopic;
import org.lamella.ui.internal.help.Manual;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Edits a value's basis (such as measured or estimated), its source, its uncertainty and its ranges
 * of validity.
 */
final class SourceDialog extends TitleAreaDialog {
  private record RangeRow(RangeKind kind, UnitSuffix from, UnitSuffix to) {}

  private final EditorContext context;
  private final Property property;
  private final Value value;
  private final List<RangeRow> rows = new ArrayList<>();
  private Combo basis;
  private Text source;
  private Text factor;

  SourceDialog(Shell shell, EditorContext context, Property property, Value value) {
    super(shell);
    this.context = context;
    this.property = property;
    this.value = value;
    setHelpAvailable(false);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Source and Range");
    Manual.attachHelp(getShell(), () -> HelpTopic.VALUES);
    setTitle(property.label() + " of " + PartLabels.name(value.eContainer()));
    setMessage(
        Values.text(value)
            + "\nOutside a range, the result carries a warning and its expected range widens.");
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(12, 12).spacing(8, 6).applyTo(area);
    new Label(area, SWT.NONE).setText("&Basis");
    basis = Widgets.identify(new Combo(area, SWT.READ_ONLY), "basis");
    basis.setItems(Basis.VALUES.stream().map(Basis::getLiteral).toArray(String[]::new));
    basis.select(Basis.VALUES.indexOf(value.getBasis()));
    GridDataFactory.swtDefaults().span(3, 1).applyTo(basis);
    new Label(area, SWT.NONE).setText("&Source");
    source = Widgets.identify(new Text(area, SWT.BORDER | SWT.MULTI | SWT.WRAP), "source");
    source.setText(Objects.toString(value.getSource(), ""));
    source.addTraverseListener(event -> event.doit = true);
    GridDataFactory.fillDefaults()
        .span(3, 1)
        .grab(true, true)
        .hint(200, 3 * source.getLineHeight())
        .applyTo(source);
    new Label(area, SWT.NONE).setText("&Uncertainty ×/÷");
    factor = Widgets.identify(new Text(area, SWT.BORDER), "uncertainty");
    factor.setMessage("a factor such as 1.5, or empty for the default");
    factor.setText(Uncertainties.text(value));
    factor.addListener(SWT.Modify, event -> check());
    GridDataFactory.fillDefaults().span(3, 1).applyTo(factor);
    for (RangeKind kind : RangeKind.VALUES) {
      List<Range> given = value.getRanges().stream().filter(old -> old.getOf() == kind).toList();
      given.forEach(range -> addRow(area, kind, range.getFrom(), range.getTo()));
      if (given.isEmpty()) {
        addRow(area, kind, null, null);
      }
    }
    return area;
  }

  private void addRow(Composite area, RangeKind kind, String from, String to) {
    String name = kind.getLiteral();
    UnitSuffix low =
        end(area, Capitals.capitalised(name.replace('-', ' ')) + " from", from, name + ".from");
    rows.add(new RangeRow(kind, low, end(area, "to", to, name + ".to")));
  }

  private UnitSuffix end(Composite area, String label, String given, String id) {
    new Label(area, SWT.NONE).setText(label);
    Text text = Widgets.identify(new Text(area, SWT.BORDER), id);
    text.setMessage("any");
    UnitSuffix unit = new UnitSuffix(text, () -> null);
    unit.setText(Objects.toString(given, ""));
    text.addListener(SWT.Modify, event -> check());
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    return unit;
  }

  private List<Range> ranges() {
    List<Range> ranges = new ArrayList<>();
    for (RangeRow row : rows) {
      Range range = LamellaFactory.eINSTANCE.createRange();
      range.setOf(row.kind);
      range.setFrom(given(row.from.text()));
      range.setTo(given(row.to.text()));
      if (range.getFrom() != null || range.getTo() != null) {
        ranges.add(range);
      }
    }
    return ranges;
  }

  private void check() {
    String error = null;
    try {
      Value trial = Values.quantity("");
      Uncertainties.set(trial, factor.getText());
      Uncertainties.of(property, trial);
      for (Range range : ranges()) {
        Limits limits = Ranges.of(range);
        if (limits.lowest() > limits.highest()) {
          error =
              "The range "
                  + Ranges.text(range)
                  + " must go from the lower value to the higher one.";
        }
      }
    } catch (InputException e) {
      error = e.getMessage();
    }
    setErrorMessage(error);
    getButton(IDialogConstants.OK_ID).setEnabled(error == null);
  }

  @Override
  protected void okPressed() {
    Value edited = EcoreUtil.copy(value);
    edited.setBasis(Basis.VALUES.get(basis.getSelectionIndex()));
    edited.setSource(given(source.getText()));
    Uncertainties.set(edited, factor.getText());
    edited.getRanges().clear();
    edited.getRanges().addAll(ranges());
    if (value.eContainer() != null && !EcoreUtil.equals(value, edited)) {
      DesignEdits edits = context.edits();
      edits.run(
          "Set Source", edits.setCommand(value.eContainer(), value.eContainingFeature(), edited));
    }
    super.okPressed();
  }

  private static String given(String text) {
    return text.isBlank() ? null : text.strip();
  }
}
