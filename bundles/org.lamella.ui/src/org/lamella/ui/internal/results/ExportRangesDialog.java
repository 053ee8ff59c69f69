package org.lamella.ui.internal.results;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.lamella.io.internal.export.simulation.BoundaryRange;
import org.lamella.io.internal.export.simulation.ExportRanges;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.widgets.Widgets;

/** Asks for the temperature ranges that an export for a simulation tool must cover. */
final class ExportRangesDialog extends TitleAreaDialog {
  private static final String INNER = "Inner wall";
  private static final String OUTER = "Outer boundary";

  private final String title;
  private final Unit unit;
  private ExportRanges ranges;
  private Text inner;
  private Text outer;

  ExportRangesDialog(Shell shell, String title, ExportRanges offered, UnitSystem units) {
    super(shell);
    this.title = title;
    unit = Dimension.TEMPERATURE.unit(units);
    ranges = offered;
    setHelpAvailable(false);
  }

  /** The last valid ranges that the user typed, or the suggested ones if there are none. */
  ExportRanges ranges() {
    return ranges;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Export for Simulation");
    setTitle(title);
    setMessage("Give the temperatures that your model may reach, such as 70 K..110 K.");
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 12).spacing(8, 6).applyTo(area);
    inner = field(area, INNER, "inner", ranges.inner());
    outer = field(area, OUTER, "outer", ranges.outer());
    return area;
  }

  @Override
  protected Point getInitialSize() {
    return getShell().computeSize(super.getInitialSize().x, SWT.DEFAULT, true);
  }

  private Text field(Composite area, String label, String id, BoundaryRange range) {
    new Label(area, SWT.NONE).setText("&" + label);
    Text text = Widgets.identify(new Text(area, SWT.BORDER), id);
    text.setText(text(range));
    text.addListener(SWT.Modify, event -> read());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  private void read() {
    String error = null;
    try {
      BoundaryRange inside = BoundaryRange.parse(inner.getText(), INNER);
      BoundaryRange outside = BoundaryRange.parse(outer.getText(), OUTER);
      // The suggested text is rounded, so an unchanged range keeps its exact numbers.
      ranges = new ExportRanges(kept(ranges.inner(), inside), kept(ranges.outer(), outside));
    } catch (InputException e) {
      error = e.getMessage();
    }
    setErrorMessage(error);
    getButton(IDialogConstants.OK_ID).setEnabled(error == null);
  }

  private BoundaryRange kept(BoundaryRange before, BoundaryRange typed) {
    return text(before).equals(text(typed)) ? before : typed;
  }

  private String text(BoundaryRange range) {
    return unit.brief(range.low(), 6) + ".." + unit.brief(range.high(), 6);
  }
}
