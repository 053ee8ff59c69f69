package org.lamella.ui.internal.form;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
import org.lamella.io.internal.read.table.Workbooks;
import org.lamella.io.table.CurveReader;
import org.lamella.io.table.ReadOptions;
import org.lamella.model.Curve;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.internal.text.Capitals;
import org.lamella.ui.internal.context.TableFileDialogs;
import org.lamella.ui.internal.help.HelpTopic;
import org.lamella.ui.internal.help.Manual;
import org.lamella.ui.internal.widgets.CancellableRead;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * Reads a curve file. If that fails, a dialog gives the reason and asks for the sheet and the
 * column headings.
 */
final class CurveImport extends TitleAreaDialog {
  private static final List<String> THERMAL_AXES =
      List.of("Temperature [K]", "Temperature [°C]", "Temperature [°F]");
  private static final List<String> SPECTRAL_AXES =
      List.of("Wavenumber [1/cm]", "Wavelength [µm]", "Wavelength [nm]", "Frequency [THz]");
  private static final int WIDTH_IN_CHARACTERS = 64;

  private final Path file;
  private final Property property;
  private Loaded<Curve> loaded;
  private InputException failure;
  private List<String> sheets;
  private Combo sheet;
  private Combo axis;
  private Combo value;
  private Text reason;

  private CurveImport(Shell shell, Path file, Property property) {
    super(shell);
    this.file = file;
    this.property = property;
    setHelpAvailable(false);
  }

  /** Returns the curve, or empty if the user cancels. */
  static Optional<Loaded<Curve>> read(Shell shell, Path file, Property property) {
    CurveImport dialog = new CurveImport(shell, file, property);
    if (!dialog.read(file, ReadOptions.DEFAULT)) {
      dialog.sheets =
          CancellableRead.get("Reading " + file.getFileName(), () -> TableFileDialogs.sheets(file))
              .orElse(List.of());
      dialog.open();
    }
    return Optional.ofNullable(dialog.loaded);
  }

  /**
   * Returns false if the file has an error, and true if it was read or the user cancelled the
   * reading.
   */
  private boolean read(Path source, ReadOptions options) {
    try {
      loaded =
          CancellableRead.get(
                  "Reading " + file.getFileName(),
                  () -> CurveReader.read(source, property, options))
              .orElse(null);
      return true;
    } catch (InputException e) {
      failure = e;
      return false;
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("Import a Curve");
    Manual.attachHelp(getShell(), () -> HelpTopic.CURVES);
    setTitle(EditorTheme.escapeMnemonics(file.getFileName() + " cannot be read as it is"));
    setMessage(
        "If it has no header or several curves, choose or type the headings of the two columns.");
    Composite area = new Composite((Composite) super.createDialogArea(parent), SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(12, 12).spacing(12, 8).applyTo(area);

    if (sheets.size() > 1) {
      sheet = combo(area, "&Sheet", "import.sheet", sheets, SWT.READ_ONLY);
    }
    List<String> axes =
        new ArrayList<>(property.form() == Property.Form.SPECTRAL ? SPECTRAL_AXES : List.of());
    axes.addAll(THERMAL_AXES);
    axis = combo(area, "&First column", "import.axis", axes, SWT.DROP_DOWN);
    value = combo(area, "Se&cond column", "import.value", values(), SWT.DROP_DOWN);
    reason = new Text(area, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL | SWT.BORDER);
    Widgets.setAccessibleName(Widgets.identify(reason, "import.reason"), "Why it cannot be read");
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(WIDTH_IN_CHARACTERS), convertHeightInCharsToPixels(4))
        .applyTo(reason);
    showFailure();
    return area;
  }

  private List<String> values() {
    List<String> names =
        switch (property) {
          case EMISSIVITY, EMISSIVITY_OUTER -> List.of("Emissivity", "Reflectance", "Absorptance");
          default -> List.of(property.label());
        };
    List<String> headings = new ArrayList<>();
    Dimension dimension = property.dimension();
    for (String name : names) {
      if (dimension.needsUnit()) {
        Stream.of(
                dimension.baseUnit(), dimension.unit(UnitSystem.SI), dimension.unit(UnitSystem.US))
            .map(unit -> name + " [" + unit.symbol() + "]")
            .distinct()
            .forEach(headings::add);
      } else {
        headings.addAll(List.of(name, name + " [%]"));
      }
    }
    if (property == Property.TRANSMITTANCE) {
      headings.add("Absorbance");
    }
    return headings;
  }

  private static Combo combo(
      Composite parent, String label, String id, List<String> items, int style) {
    new Label(parent, SWT.NONE).setText(label);
    Combo combo = Widgets.identify(new Combo(parent, style), id);
    combo.setItems(items.toArray(String[]::new));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    return combo;
  }

  /**
   * Shows why the reading failed. Advice about command-line options is left out, because the dialog
   * has fields for them.
   */
  private void showFailure() {
    List<Finding> findings = new ArrayList<>();
    for (Finding finding : failure.findings()) {
      boolean forCommandLine = finding.remedy().contains("--") || finding.remedy().contains("#");
      findings.add(
          new Finding(
              finding.severity(),
              finding.place().withFile(""),
              finding.cause(),
              forCommandLine ? "" : finding.remedy()));
    }
    reason.setText(Capitals.capitalised(Widgets.summary(findings, 5)));
  }

  @Override
  protected void okPressed() {
    boolean named = sheet != null && !sheet.getText().isEmpty();
    Path source = named ? Workbooks.sheet(file, sheet.getText()) : file;
    if (read(source, ReadOptions.DEFAULT.withHeadings(axis.getText(), value.getText()))) {
      super.okPressed();
    } else {
      showFailure();
    }
  }
}
