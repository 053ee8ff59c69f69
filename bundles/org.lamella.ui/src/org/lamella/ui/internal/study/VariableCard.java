package org.lamella.ui.internal.study;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.lamella.core.study.Preset;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.Distribution;
import org.lamella.model.LamellaFactory;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Part;
import org.lamella.model.Study;
import org.lamella.model.Sweep;
import org.lamella.model.Uncertainty;
import org.lamella.model.Variable;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Finding;
import org.lamella.solver.internal.text.Capitals;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The fields for one variable of a study: its part and property, its range, and its steps or
 * distribution.
 */
final class VariableCard {
  /** With more parts than this, the drop-down list would be slow to fill and too long to use. */
  private static final int MAX_PARTS = 500;

  private final BoundFields bindings;
  private final EditorContext context;
  private final Study study;
  private final Variable variable;
  private final Composite card;

  VariableCard(Composite parent, BoundFields bindings, Study study, Variable variable) {
    this.bindings = bindings;
    this.context = bindings.context();
    this.study = study;
    this.variable = variable;
    EditorTheme theme = context.theme();
    card = Widgets.box(parent, GridLayoutFactory.fillDefaults().margins(6, 6).spacing(0, 4));
    card.setBackground(theme.background());
    GridDataFactory.fillDefaults().grab(true, false).span(2, 1).applyTo(card);
    target(StudyControls.row(card, 3, 1));
    range();
    options(StudyControls.row(card, 4, 1));
    Widgets.identify(
        bindings.note(card, theme.error(), 1, this::problemText), "study.problem.variable");
  }

  /** The numeric properties of a part. Those of the vessel are listed under the first row. */
  static List<Property> properties(Design design, Part part) {
    boolean first =
        !design.getLayers().isEmpty()
            && design.getLayers().get(0) == part
            && design.getVessel() != null;
    return Stream.concat(
            Parts.properties(part).stream(),
            first ? Parts.properties(design.getVessel()).stream() : Stream.empty())
        .filter(Property::isNumeric)
        .distinct()
        .toList();
  }

  /** The keys of what can be varied in a part. */
  private List<String> columns(Part part) {
    return Stream.concat(
            properties(context.design(), part).stream().map(Property::key),
            Preset.position(part).map(Variable::getProperty).stream())
        .toList();
  }

  private List<Part> parts() {
    Design design = context.design();
    return Stream.<Part>concat(
            design.getLayers().stream().limit(MAX_PARTS), design.getLoads().stream())
        .toList();
  }

  private Optional<Part> part(String id) {
    return Designs.byId(context.design(), id);
  }

  private String partName(String id) {
    return part(id)
        .map(
            part ->
                (part instanceof Layer ? Designs.placeOf(part).row() + "  " : "")
                    + Parts.label(part))
        .orElse(id == null ? "" : "(removed)");
  }

  private void target(Composite row) {
    bindings.choice(
        row,
        "part",
        "The layer or load. Choose row 1 for a property of the vessel.",
        () -> parts().stream().map(Part::getId).toList(),
        variable::getPart,
        this::partName,
        id -> changeTarget(id, variable.getProperty()));
    bindings.choice(
        row,
        "property",
        "The property to vary. It replaces a curve or the material's value.",
        () -> part(variable.getPart()).map(this::columns).orElse(List.of()),
        variable::getProperty,
        key ->
            Property.byKey(Objects.toString(key, ""))
                .map(Property::label)
                .orElse(Studies.POSITION.equals(key) ? "Layers inside" : Objects.toString(key, "")),
        key -> changeTarget(variable.getPart(), key));
    // The removal is deferred, because it disposes the button.
    Runnable remove =
        () ->
            context
                .edits()
                .run(
                    "Remove Property",
                    new RemoveCommand(
                        context.edits().domain(), study, Literals.STUDY__VARIABLES, variable));
    Widgets.identify(
        Widgets.button(
            row, "remove", "Remove this property", () -> row.getDisplay().asyncExec(remove)),
        "study.removeVariable");
  }

  /**
   * Switches to another part or property, with a new range around its value. The range is kept if
   * only a deleted part is being replaced.
   */
  private void changeTarget(String id, String key) {
    Part part = part(id).orElse(null);
    if (part == null) {
      return;
    }
    List<Property> properties = properties(context.design(), part);
    Property property =
        Property.byKey(Objects.toString(key, ""))
            .filter(properties::contains)
            .orElse(properties.get(0));
    Variable fresh =
        Preset.position(part)
            .filter(place -> Studies.POSITION.equals(key))
            .orElseGet(() -> Preset.variable(study, new Address(part, property)));
    boolean keepsRange =
        part(variable.getPart()).isEmpty() && fresh.getProperty().equals(variable.getProperty());
    context
        .edits()
        .change(
            "Edit Study",
            variable,
            () -> {
              variable.setPart(id);
              variable.setProperty(fresh.getProperty());
              variable.getAlso().clear();
              if (!keepsRange) {
                variable.setFrom(fresh.getFrom());
                variable.setTo(fresh.getTo());
                variable.setValues(null);
              }
            });
  }

  private void range() {
    Composite ends = StudyControls.row(card, 4, 1);
    bindings.text(
        ends,
        "From",
        "One end of the range, with its unit, such as 5 mm.",
        variable,
        Literals.VARIABLE__FROM);
    bindings.text(ends, "to", "The other end, with its unit.", variable, Literals.VARIABLE__TO);
    if (study instanceof Sweep || variable.getValues() != null) {
      Composite list = StudyControls.row(card, 2, 1);
      bindings
          .text(
              list,
              "or the values",
              "Instead of a range, you can list the values, separated by semicolons.",
              variable,
              Literals.VARIABLE__VALUES)
          .setMessage("such as 5; 10; 20");
      bindings.onRead(
          () ->
              Stream.of(ends.getChildren())
                  .forEach(
                      control ->
                          StudyControls.enable(
                              control, context.theme(), variable.getValues() == null)));
    }
  }

  private void options(Composite row) {
    if (study instanceof Sweep) {
      Text steps =
          bindings.integer(
              row,
              "Steps",
              "The number of points on this axis. If it is empty, a count takes every whole number in its range.",
              variable,
              Literals.VARIABLE__STEPS);
      bindings.onRead(
          () ->
              steps.setMessage(
                  Property.COUNT.key().equals(variable.getProperty())
                          || Studies.POSITION.equals(variable.getProperty())
                      ? "all"
                      : Integer.toString(Studies.DEFAULT_STEPS)));
    } else if (study instanceof Uncertainty) {
      bindings.choice(
          row,
          "distribution",
          "A triangular distribution peaks in the middle of the range. For a normal distribution, the ends of the range are three standard deviations from the mean.",
          () -> Distribution.VALUES,
          variable::getDistribution,
          shape -> Capitals.capitalised(shape.getLiteral()),
          shape -> bindings.set(variable, Literals.VARIABLE__DISTRIBUTION, shape));
    }
    Button log =
        bindings.check(
            row,
            "Logarithmic",
            "Spaces the values evenly on a logarithmic scale, which suits a pressure.",
            variable,
            Literals.VARIABLE__LOGARITHMIC);
    ((GridData) log.getLayoutData()).grabExcessHorizontalSpace =
        !(study instanceof Sweep || study instanceof Uncertainty);
    Button also =
        StudyControls.button(
            row,
            context.theme(),
            "also",
            "Also in ▾",
            "Choose other rows that take the same value, such as blankets that share one vacuum.");
    Widgets.dropDown(also, this::offerParts);
    bindings.showIf(also, () -> !otherPartIds().isEmpty());
    bindings.note(
        card,
        context.theme().muted(),
        1,
        () ->
            variable.getAlso().isEmpty()
                ? ""
                : "The same value in: "
                    + variable.getAlso().stream()
                        .map(this::partName)
                        .collect(Collectors.joining(", ")));
  }

  private List<String> otherPartIds() {
    Property property =
        Property.byKey(Objects.toString(variable.getProperty(), "")).orElse(Property.NAME);
    boolean load = part(variable.getPart()).orElse(null) instanceof Load;
    return Stream.concat(
            parts().stream()
                .filter(
                    part ->
                        property.isNumeric()
                            && Parts.has(part, property)
                            && part instanceof Load == load)
                .map(Part::getId),
            variable.getAlso().stream())
        .filter(id -> !id.equals(variable.getPart()))
        .distinct()
        .toList();
  }

  private void offerParts(Menu menu) {
    for (String id : otherPartIds()) {
      Runnable toggle =
          () -> {
            if (!variable.getAlso().remove(id)) {
              variable.getAlso().add(id);
            }
          };
      Widgets.item(
              menu,
              SWT.CHECK,
              partName(id),
              () -> context.edits().change("Edit Study", variable, toggle))
          .setSelection(variable.getAlso().contains(id));
    }
  }

  /**
   * Checks this variable in a temporary study of its own, because a finding does not say which
   * variable it is about.
   */
  private String problemText() {
    Study alone = (Study) LamellaFactory.eINSTANCE.create(study.eClass());
    alone.getVariables().add(EcoreUtil.copy(variable));
    boolean twice =
        study.getVariables().stream()
            .takeWhile(other -> other != variable)
            .anyMatch(
                other ->
                    Objects.equals(other.getProperty(), variable.getProperty())
                        && !Collections.disjoint(ids(other), ids(variable)));
    return Studies.check(context.design(), alone).stream()
        .filter(
            f ->
                variable.getProperty() == null
                    || f.place().field().endsWith(variable.getProperty())
                    || f.place().field().endsWith(Property.HEAT_POWER.key()))
        .map(Finding::message)
        .findFirst()
        .orElse(twice ? "This property is varied twice." : "");
  }

  private static List<String> ids(Variable variable) {
    return Stream.concat(Stream.of(variable.getPart()), variable.getAlso().stream()).toList();
  }
}
