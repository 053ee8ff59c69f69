package org.lamella.ui.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Preset;
import org.lamella.core.study.Studies;
import org.lamella.model.Boundary;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Layer;
import org.lamella.model.Optimization;
import org.lamella.model.Simulation;
import org.lamella.model.Study;
import org.lamella.model.Sweep;
import org.lamella.model.SweepPlot;
import org.lamella.model.Uncertainty;
import org.lamella.model.Value;
import org.lamella.model.Variable;
import org.lamella.model.property.Address;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.ScrollPane;
import org.lamella.ui.internal.widgets.Widgets;

/** The form with all the settings of one study. */
final class StudyForm {
  private static final int COLUMNS = 2;

  private final EditorContext context;
  private final ScrollPane pane;
  private final Composite body;
  private Study study;
  private List<Variable> variables = List.of();
  private BoundFields bindings;
  private List<Finding> faults = List.of();

  StudyForm(Composite parent, EditorContext context) {
    this.context = context;
    pane =
        new ScrollPane(
            parent,
            GridLayoutFactory.fillDefaults().numColumns(COLUMNS).margins(10, 8).spacing(8, 5));
    body = pane.body();
  }

  /** Shows the study's current settings. The form is empty if the study is null. */
  void show(Study newStudy) {
    boolean rebuild =
        bindings == null
            || newStudy != study
            || study != null && !variables.equals(study.getVariables());
    study = newStudy;
    if (rebuild) {
      boolean focused = pane.isVisible() && hasFocus();
      pane.clear();
      bindings = new BoundFields(context, () -> show(study));
      if (study != null) {
        variables = List.copyOf(study.getVariables());
        build();
      }
      if (focused) {
        body.setFocus();
      }
    }
    faults = study == null ? List.of() : Studies.check(context.design(), study);
    if (bindings.read() || rebuild) {
      body.layout(true, true);
      pane.reflow();
    }
  }

  private boolean hasFocus() {
    Control control = body.getDisplay().getFocusControl();
    while (control != null && control != body) {
      control = control.getParent();
    }
    return control != null;
  }

  private void build() {
    bindings.text(
        body,
        "Name",
        "The name of the study. On the command line, run it with --study NAME.",
        study,
        Literals.PART__NAME);
    Runnable addFieldsOfKind =
        switch (StudyKind.of(study)) {
          case SWEEP -> () -> addSweepFields((Sweep) study);
          case OPTIMIZATION -> () -> addOptimizationFields((Optimization) study);
          case FIT -> () -> new TestsField(bindings, (Fit) study).create(body);
          case UNCERTAINTY -> this::addUncertaintyFields;
          case SIMULATION ->
              new SimulationFields(body, bindings, (Simulation) study, this::addProblemLine)
                  ::create;
        };
    addFieldsOfKind.run();
    bindings.note(
        body,
        context.theme().error(),
        COLUMNS,
        () ->
            faults.stream()
                .filter(
                    f ->
                        f.place().field().isEmpty()
                            || f.place().field().matches("(test|column) \\d.*")
                            || f.cause().contains("set by the tests"))
                .map(Finding::toString)
                .collect(Collectors.joining("\n")));
    // A simulation has no variables, but a file may contain some, and the user must be able to
    // remove them.
    if (!(study instanceof Simulation) || !variables.isEmpty()) {
      addVariableCards();
    }
    heading("Solving");
    addSolverFields();
  }

  private void addSweepFields(Sweep sweep) {
    bindings.label(body, "Curve");
    bindings.choice(
        body,
        "plot",
        "The thickness effect treats one powder or fibre layer on its own, as a sample between two plates.",
        () -> SweepPlot.VALUES,
        sweep::getPlot,
        plot -> plot == SweepPlot.HEAT_FLUX ? "Whole design" : "Thickness effect",
        plot -> bindings.set(sweep, Literals.SWEEP__PLOT, plot));
    new ResultFields(body, bindings)
        .result(sweep, Literals.SWEEP__RESULTS, "Automatic", "The result that is plotted first.");
    addProblemLine("result");
  }

  private void addUncertaintyFields() {
    new ResultFields(body, bindings)
        .result(
            study,
            Literals.UNCERTAINTY__RESULTS,
            "Automatic: the heat flux",
            "The result that is plotted, and by which the inputs are ranked. The other results are also listed.");
    addProblemLine("result");
    bindings
        .integer(
            body,
            "Samples",
            "The number of random cases to solve.",
            study,
            Literals.UNCERTAINTY__SAMPLES)
        .setMessage(Integer.toString(Studies.DEFAULT_SAMPLES));
    addProblemLine("samples");
    bindings
        .integer(
            body, "Seed", "The same seed gives the same result.", study, Literals.UNCERTAINTY__SEED)
        .setMessage(Long.toString(Studies.DEFAULT_SEED));
  }

  private void addOptimizationFields(Optimization optimization) {
    ResultFields fields = new ResultFields(body, bindings);
    fields.objective(optimization);
    addProblemLine("minimize");
    addProblemLine("maximize");
    fields.limits(optimization);
    bindings.note(
        body,
        context.theme().muted(),
        COLUMNS,
        () ->
            "Enter one limit on each line, such as mass<=2 kg, count<=45, boilOff<=1 %/day or 3.load<=20 W.");
    addProblemLine("require");
  }

  private void addVariableCards() {
    Composite row =
        heading(
            switch (StudyKind.of(study)) {
              case SWEEP, OPTIMIZATION, SIMULATION -> "Properties to vary";
              case FIT -> "Properties to fit";
              case UNCERTAINTY -> "Uncertain inputs";
            });
    Widgets.identify(
        Widgets.link(row, context.theme(), "Add a property", this::addVariable),
        "study.addVariable");
    if (variables.isEmpty() && study instanceof Uncertainty) {
      bindings.note(
          body,
          context.theme().muted(),
          COLUMNS,
          () ->
              "If you add none, the study varies every input of the expected range within its uncertainty.");
    }
    for (Variable variable : variables) {
      new VariableCard(body, bindings, study, variable);
    }
  }

  /**
   * Adds the next property that has a value and is not varied yet. The insulation's layers come
   * before the boundaries.
   */
  private void addVariable() {
    Design design = context.design();
    List<Layer> layers = new ArrayList<>(design.getLayers());
    layers.sort(Comparator.comparing(Boundary.class::isInstance));
    Variable variable =
        layers.stream()
            .flatMap(
                layer ->
                    VariableCard.properties(design, layer).stream()
                        .map(property -> new Address(layer, property)))
            .filter(
                address ->
                    Effective.of(address.holder(), address.property())
                        .filter(value -> value.origin() != Effective.Origin.DEFAULT)
                        .isPresent())
            .filter(address -> !(study instanceof Fit && address.property() == Property.COUNT))
            .filter(
                address ->
                    variables.stream()
                        .noneMatch(
                            old ->
                                address.part().getId().equals(old.getPart())
                                    && address.property().key().equals(old.getProperty())))
            .findFirst()
            .map(address -> Preset.variable(study, address))
            .orElseGet(LamellaFactory.eINSTANCE::createVariable);
    if (study instanceof Sweep && !variables.isEmpty()) {
      // Each step of a second variable adds a curve to the chart, so a few are enough.
      variable.setSteps(4);
    }
    context
        .edits()
        .run(
            "Add Property",
            new AddCommand(context.edits().domain(), study, Literals.STUDY__VARIABLES, variable));
  }

  private void addSolverFields() {
    List<String> methods = new ArrayList<>();
    methods.add(null);
    ConfiguredLamella.service().methods().forEach(method -> methods.add(method.id()));
    bindings.label(body, "Method");
    bindings.choice(
        body,
        "method",
        "The method by which each case is solved.",
        () -> methods,
        () -> study.getMethod(),
        id -> id == null ? "Same as the design: " + PartLabels.method(context.design()) : id,
        id -> bindings.set(study, Literals.STUDY__METHOD, id));
    bindings
        .text(
            body,
            SWT.SINGLE,
            "Tolerance",
            Property.TOLERANCE.help(),
            study,
            Literals.STUDY__TOLERANCE,
            typed -> typed.isEmpty() ? null : Values.quantity(typed),
            stored -> stored == null ? "" : Values.text((Value) stored))
        .setMessage("Same as the design");
    addProblemLine(Property.TOLERANCE.key());
    bindings.text(
        body,
        SWT.MULTI | SWT.WRAP | SWT.V_SCROLL,
        "Note",
        "Your notes on this study. They appear in the report.",
        study,
        Literals.PART__NOTE,
        typed -> typed.isEmpty() ? null : typed.replace("\r\n", "\n"),
        stored -> Objects.toString(stored, ""));
  }

  private Composite heading(String text) {
    Composite row = StudyControls.row(body, 2, COLUMNS);
    ((GridData) row.getLayoutData()).verticalIndent = 8;
    GridDataFactory.swtDefaults().grab(true, false).applyTo(context.theme().heading(row, text));
    return row;
  }

  private void addProblemLine(String field) {
    Widgets.identify(
        bindings.note(
            body,
            context.theme().error(),
            COLUMNS,
            () ->
                faults.stream()
                    .filter(f -> f.place().field().equals(field))
                    .map(Finding::message)
                    .collect(Collectors.joining("\n"))),
        "study.problem." + field);
  }
}
