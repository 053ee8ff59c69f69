package org.lamella.ui.wizards;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.lamella.core.Body;
import org.lamella.core.Result;
import org.lamella.io.chart.Diagram;
import org.lamella.model.Design;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.ui.internal.chart.ChartCanvas;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.context.UnitSuffix;
import org.lamella.ui.internal.context.UserPreferences;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/** Asks for a tank's main data, and shows its drawing and boil-off as the user types. */
final class TankPage extends WizardPage {
  private static final List<Property> SIZES =
      List.of(Property.CAPACITY, Property.DIAMETER, Property.LENGTH);
  private static final List<Property> INSULATION_PROPERTIES =
      List.of(Property.COUNT, Property.THICKNESS, Property.VACUUM_PRESSURE);
  private static final List<String> HEADS =
      List.of("elliptical", "torispherical", "hemispherical", "flat", TankAnswers.SPHERE);
  private static final List<String> HEAD_LABELS =
      List.of(
          "Elliptical, 2:1",
          "Dished (torispherical)",
          "Hemispherical",
          "Flat",
          "None: the tank is a sphere");
  private static final List<String> ORIENTATIONS = List.of("upright", "horizontal");
  private static final int DIGITS = 3;

  private record FieldRow(Label label, Text text, UnitSuffix unit) {}

  private final Map<Property, FieldRow> entries = new EnumMap<>(Property.class);
  private final UnitSystem units = UserPreferences.units();
  private List<String> cryogens;
  private Composite form;
  private Combo cryogen;
  private Combo heads;
  private Combo orientation;
  private Combo insulation;
  private ChartCanvas drawing;
  private Label answer;
  private Job solving;
  private boolean filling = true;

  TankPage() {
    super("tank", "A new tank", null);
    setDescription(
        "Give two of capacity, diameter and length; for a sphere, one. Any unit will do.");
  }

  TankAnswers answers() {
    Map<Property, String> typed = new EnumMap<>(Property.class);
    entries.forEach(
        (property, entry) -> {
          if (entry.text.getVisible()) {
            typed.put(property, entry.unit.text());
          }
        });
    return new TankAnswers(
        cryogens.get(cryogen.getSelectionIndex()),
        HEADS.get(heads.getSelectionIndex()),
        ORIENTATIONS.get(orientation.getSelectionIndex()),
        chosenInsulation(),
        typed);
  }

  private TankAnswers.Insulation chosenInsulation() {
    return TankAnswers.Insulation.values()[insulation.getSelectionIndex()];
  }

  @Override
  public void createControl(Composite parent) {
    initializeDialogUnits(parent);
    var page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(16, 8).applyTo(page);
    form = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 5).applyTo(form);
    GridDataFactory.fillDefaults().span(1, 2).applyTo(form);
    Design first = TankAnswers.Insulation.MULTILAYER.starterDesign();
    cryogens = Parts.choices(first.getVessel(), Property.CRYOGEN).stream().skip(1).toList();
    cryogen = choice("Cryogen", cryogens.stream().map(PartLabels::choice).toList(), this::solve);
    cryogen.select(cryogens.indexOf("nitrogen"));
    entry(Property.CAPACITY, "Capacity").setText("500 L");
    entry(Property.FILL, "Fill").setText("90 %");
    entry(Property.DIAMETER, "Diameter").setText("700 mm");
    entry(Property.LENGTH, "Straight length");
    heads = choice("Heads", HEAD_LABELS, this::followHeads);
    orientation =
        choice("Orientation", ORIENTATIONS.stream().map(PartLabels::choice).toList(), this::solve);
    entry(Property.WALL_THICKNESS, "Wall thickness").setText("3 mm");
    entries
        .get(Property.WALL_THICKNESS)
        .text
        .setToolTipText(
            "The thickness of the inner vessel's wall. It gives the wall's mass, and lies inside the diameter.");
    entry(Property.RELIEF_PRESSURE, "Relief pressure");
    entries.get(Property.RELIEF_PRESSURE).text.setMessage("optional, such as 1.5 barg");
    insulation =
        choice(
            "Insulation",
            Stream.of(TankAnswers.Insulation.values()).map(kind -> kind.label).toList(),
            this::followInsulation);
    entry(Property.COUNT, "Layers");
    entry(Property.THICKNESS, "Insulation thickness");
    entry(Property.VACUUM_PRESSURE, "Vacuum pressure");
    entry(Property.TEMPERATURE, "Surroundings")
        .setText(Parts.text(TankAnswers.holder(first, Property.TEMPERATURE), Property.TEMPERATURE));

    drawing = Widgets.identify(new ChartCanvas(page, EditorTheme.current()), "tank.drawing");
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(convertWidthInCharsToPixels(66), convertHeightInCharsToPixels(18))
        .applyTo(drawing);
    answer = Widgets.identify(new Label(page, SWT.WRAP), "tank.answer");
    GridDataFactory.fillDefaults().hint(1, convertHeightInCharsToPixels(3)).applyTo(answer);
    setControl(page);
    followInsulation();
  }

  private Combo choice(String label, List<String> items, Runnable action) {
    new Label(form, SWT.NONE).setText(label);
    Combo combo =
        Widgets.identify(new Combo(form, SWT.READ_ONLY), "tank." + label.toLowerCase(Locale.ROOT));
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> action.run());
    GridDataFactory.fillDefaults().applyTo(combo);
    return combo;
  }

  private UnitSuffix entry(Property property, String name) {
    Label label = WidgetFactory.label(SWT.NONE).text(name).layoutData(new GridData()).create(form);
    Text text = Widgets.identify(new Text(form, SWT.BORDER), "tank." + property.key());
    EditorTheme.paint(text, EditorTheme.current().text(), EditorTheme.current().field());
    text.setToolTipText(EditorTheme.escapeMnemonics(property.help()));
    GridDataFactory.fillDefaults().applyTo(text);
    UnitSuffix unit = new UnitSuffix(text, () -> property);
    text.addListener(SWT.Modify, event -> solve());
    entries.put(property, new FieldRow(label, text, unit));
    return unit;
  }

  private void offer(Property property, boolean applies) {
    Widgets.show(entries.get(property).label, applies);
    Widgets.show(entries.get(property).text, applies);
    form.layout();
  }

  private void followHeads() {
    boolean sphere = HEADS.get(heads.getSelectionIndex()).equals(TankAnswers.SPHERE);
    offer(Property.LENGTH, !sphere);
    orientation.setEnabled(!sphere);
    if (sphere && !entries.get(Property.CAPACITY).text.getText().isBlank()) {
      entries.get(Property.DIAMETER).unit.setText("");
    }
    solve();
  }

  private void followInsulation() {
    Design starter = chosenInsulation().starterDesign();
    filling = true;
    for (Property property : INSULATION_PROPERTIES) {
      String usual = Parts.text(TankAnswers.holder(starter, property), property);
      entries.get(property).unit.setText(usual);
      offer(property, !usual.isEmpty());
    }
    filling = false;
    solve();
  }

  private void solve() {
    if (filling) {
      return;
    }
    setPageComplete(false);
    TankAnswers tank = answers();
    Display display = form.getDisplay();
    solving =
        Job.createSystem(
            "Solving a new tank",
            monitor -> {
              Job self = Job.getJobManager().currentJob();
              Runnable outcome = outcome(tank);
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

  private Runnable outcome(TankAnswers tank) {
    try {
      Result result = ConfiguredLamella.service().solve(tank.design());
      return () -> show(result);
    } catch (LamellaException e) {
      return () -> {
        setErrorMessage(
            describe(e.findings().stream().filter(Finding::isError).findFirst().orElseThrow()));
        drawing.setOutOfDate("Out of date");
        answer.setText("");
      };
    }
  }

  private void show(Result result) {
    setErrorMessage(null);
    setMessage(result.warnings().stream().findFirst().map(this::describe).orElse(null), WARNING);
    setPageComplete(true);
    drawing.setOutOfDate("");
    drawing.setChart(Diagram.section(result, units));
    Body body = result.stack().body();
    double[] sizes = {body.capacity(), body.diameter(), body.length()};
    for (int i = 0; i < sizes.length; i++) {
      Unit unit = SIZES.get(i).dimension().unit(units);
      entries
          .get(SIZES.get(i))
          .text
          .setMessage(Double.isNaN(sizes[i]) ? "" : unit.brief(sizes[i], DIGITS + 1));
    }
    String boilOff =
        result
            .budget()
            .boilOff()
            .map(
                rates ->
                    ", which boils off "
                        + Dimension.LOSS_RATE.format(rates.lossRate(), units, DIGITS))
            .orElse("");
    double toRelief = result.budget().estimatedTimeToRelief();
    String relief =
        Double.isNaN(toRelief)
            ? ""
            : ". Closed, it vents after about " + Dimension.TIME.format(toRelief, units, 2);
    answer.setText(
        "The insulation lets in "
            + Dimension.POWER.format(result.budget().total(), units, DIGITS)
            + boilOff
            + relief
            + ". Supports, a neck and seams bring more: add them afterwards, under Vessel and loads.");
  }

  private String describe(Finding finding) {
    boolean ofWall = finding.place().row() == 1;
    return Property.byKey(finding.place().field())
            .map(field -> ofWall && field == Property.THICKNESS ? Property.WALL_THICKNESS : field)
            .map(entries::get)
            .map(entry -> entry.label.getText() + ": ")
            .orElse("")
        + finding.message();
  }
}
