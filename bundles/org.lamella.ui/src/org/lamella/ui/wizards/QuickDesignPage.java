package org.lamella.ui.wizards;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lamella.core.Result;
import org.lamella.io.chart.Diagram;
import org.lamella.model.Design;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.UnitSuffix;
import org.lamella.ui.internal.context.UserPreferences;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * A wizard page with a short form, which solves the design as the user types and shows its drawing
 * and main result. The ids of its widgets start with the page's name.
 */
abstract class QuickDesignPage extends WizardPage {
  /** One labelled text field of the form. */
  record FieldRow(Label label, Text text, UnitSuffix unit) {}

  private final Map<String, FieldRow> rows = new LinkedHashMap<>();
  private final Map<String, String> lastTexts = new LinkedHashMap<>();
  private final UnitSystem units = UserPreferences.units();
  private Composite form;
  private CTabFolder tabs;
  private ChartCanvas drawing;
  private Label answer;
  private Job solving;
  private boolean filling;

  QuickDesignPage(String name, String title, String description) {
    super(name, title, null);
    setDescription(description);
  }

  /** Adds the form's fields, with {@link #choice} and {@link #entry}. */
  abstract void createFields();

  /** Takes the answers as they are now. The design may then be built on another thread. */
  abstract Supplier<Design> designBuilder();

  /** Takes note of a new result, and returns the sentences to show under its drawing. */
  abstract String summarise(Result result);

  /** The key of the field that a finding is about. */
  String keyOf(Finding finding) {
    return finding.place().field();
  }

  final UnitSystem units() {
    return units;
  }

  @Override
  public final void createControl(Composite parent) {
    initializeDialogUnits(parent);
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 8).applyTo(page);
    form = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 5).applyTo(form);
    GridDataFactory.fillDefaults().span(1, 2).applyTo(form);
    drawing = Widgets.identify(new ChartCanvas(page, EditorTheme.current()), id("drawing"));
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(66), convertHeightInCharsToPixels(18))
        .applyTo(drawing);
    answer = Widgets.identify(new Label(page, SWT.WRAP), id("answer"));
    GridDataFactory.fillDefaults().hint(1, convertHeightInCharsToPixels(3)).applyTo(answer);
    setControl(page);
    fill(this::createFields);
  }

  private String id(String key) {
    return getName() + "." + key;
  }

  /**
   * Starts a tab, which takes the fields that follow. A form has all its fields in tabs or none.
   */
  final void tab(String title) {
    if (tabs == null) {
      tabs = Widgets.identify(new CTabFolder(form, SWT.BORDER), id("tabs"));
      GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(tabs);
    }
    form = new Composite(tabs, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 8).spacing(10, 5).applyTo(form);
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(form);
    tabs.setSelection(0);
  }

  /** Adds a list with its first item chosen. */
  final Combo choice(String label, List<String> items, Runnable action) {
    new Label(form, SWT.NONE).setText(label);
    Combo combo =
        Widgets.identify(new Combo(form, SWT.READ_ONLY), id(label.toLowerCase(Locale.ROOT)));
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(combo);
    return combo;
  }

  /** Adds a text field for a value of the property. */
  final FieldRow entry(String key, Property property, String name) {
    Label label = WidgetFactory.label(SWT.NONE).text(name).layoutData(new GridData()).create(form);
    Text text = Widgets.identify(new Text(form, SWT.BORDER), id(key));
    EditorTheme.paint(text, EditorTheme.current().text(), EditorTheme.current().field());
    text.setToolTipText(EditorTheme.escapeMnemonics(property.help()));
    GridDataFactory.fillDefaults().applyTo(text);
    UnitSuffix unit = new UnitSuffix(text, () -> property);
    text.addListener(
        SWT.Modify,
        event -> {
          // Leaving a field appends its unit. A new solve would then disable Finish under the
          // click.
          if (!unit.text().equals(lastTexts.put(key, unit.text()))) {
            solve();
          }
        });
    rows.put(key, new FieldRow(label, text, unit));
    return row(key);
  }

  final FieldRow row(String key) {
    return rows.get(key);
  }

  /** Shows or hides a text field. */
  final void offer(String key, boolean applies) {
    Widgets.show(row(key).label, applies);
    Widgets.show(row(key).text, applies);
    row(key).text.getParent().layout();
  }

  /** The text of each field that is shown, by its key. */
  final Map<String, String> typed() {
    Map<String, String> typed = new LinkedHashMap<>();
    rows.forEach(
        (key, row) -> {
          if (row.text.getVisible()) {
            typed.put(key, row.unit.text());
          }
        });
    return typed;
  }

  /** Changes several fields, and solves once at the end. */
  final void fill(Runnable changes) {
    boolean nested = filling;
    filling = true;
    changes.run();
    filling = nested;
    solve();
  }

  /** Starts to solve the design in the background. */
  final void solve() {
    if (filling) {
      return;
    }
    setPageComplete(false);
    Supplier<Design> design = designBuilder();
    Display display = form.getDisplay();
    solving =
        Job.createSystem(
            "Solving a new " + getName(),
            monitor -> {
              Job self = Job.getJobManager().currentJob();
              Runnable outcome = outcome(design);
              UiThread.post(
                  display,
                  () -> {
                    if (self == solving && !form.isDisposed()) {
                      outcome.run();
                    }
                  });
            });
    solving.schedule();
  }

  private Runnable outcome(Supplier<Design> design) {
    try {
      Result result = ConfiguredLamella.service().solve(design.get());
      List<Finding> warnings = result.warnings();
      return () -> show(result, warnings);
    } catch (LamellaException e) {
      return () -> {
        setErrorMessage(
            describe(e.findings().stream().filter(Finding::isError).findFirst().orElseThrow()));
        drawing.setOutOfDate("Out of date");
        answer.setText("");
      };
    }
  }

  private void show(Result result, List<Finding> warnings) {
    setErrorMessage(null);
    setMessage(warnings.stream().findFirst().map(this::describe).orElse(null), WARNING);
    setPageComplete(true);
    drawing.setOutOfDate("");
    drawing.setChart(Diagram.section(result, units));
    answer.setText(summarise(result));
  }

  private String describe(Finding finding) {
    FieldRow row = row(keyOf(finding));
    String place = row == null ? finding.place().partName() : row.label.getText();
    return (place.isEmpty() ? "" : place + ": ") + finding.message();
  }
}
