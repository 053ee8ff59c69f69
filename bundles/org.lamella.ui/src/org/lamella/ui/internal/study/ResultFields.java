package org.lamella.ui.internal.study;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.lamella.core.study.Response;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Optimization;
import org.lamella.model.Study;
import org.lamella.solver.InputException;

/** The fields that choose which results a study plots, optimises or limits. */
record ResultFields(Composite body, BoundFields bindings) {
  /** Adds the field for the main result of a sweep or an uncertainty study. */
  void result(Study study, EAttribute feature, String usual, String help) {
    bindings.label(body, "Result");
    bindings.choice(
        body,
        "result",
        help,
        () -> Stream.concat(Stream.of(""), names().stream()).toList(),
        () ->
            ((List<?>) study.eGet(feature))
                .stream().findFirst().map(name -> listed(name.toString())).orElse(""),
        name -> name.isEmpty() ? usual : label(name),
        name -> bindings.set(study, feature, name.isEmpty() ? null : List.of(name)));
  }

  void objective(Optimization study) {
    bindings.label(body, "Goal");

    Supplier<String> objective =
        () -> study.getMaximize() == null ? study.getMinimize() : study.getMaximize();
    bindings.choice(
        body,
        "sense",
        "Whether to minimise or maximise the result.",
        () -> List.of(false, true),
        () -> study.getMaximize() != null,
        maximise -> maximise ? "Maximise" : "Minimise",
        maximise -> setObjective(study, objective.get(), maximise));
    bindings.label(body, "Result");
    bindings.choice(
        body,
        "minimize",
        "The result to minimise or maximise. The sign of a heat flow is ignored.",
        this::names,
        () -> listed(objective.get()),
        this::label,
        name ->
            setObjective(
                study, name, response(name).filter(one -> one.metric().isTime()).isPresent()));
  }

  private void setObjective(Optimization study, String name, boolean maximise) {
    bindings
        .context()
        .edits()
        .change(
            "Edit Study",
            study,
            () -> {
              study.setMinimize(maximise ? null : name);
              study.setMaximize(maximise ? name : null);
            });
  }

  void limits(Optimization study) {
    bindings.text(
        body,
        SWT.MULTI | SWT.V_SCROLL,
        "Limits",
        "Enter one limit on each line, with <= or >=. You can limit "
            + Studies.responses(design()).stream()
                .map(Response::key)
                .collect(Collectors.joining(", "))
            + ". Give the unit, unless it is W/m², W or kg.",
        study,
        Literals.OPTIMIZATION__REQUIREMENTS,
        typed ->
            typed
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .map(line -> Studies.withPartId(design(), line))
                .toList(),
        stored ->
            ((List<?>) stored)
                .stream()
                    .map(line -> Studies.withRowNumber(design(), line.toString()))
                    .collect(Collectors.joining("\n")));
  }

  private List<String> names() {
    return Studies.responses(design()).stream().map(this::saved).toList();
  }

  private String saved(Response response) {
    return Studies.withPartId(design(), response.key());
  }

  /** Converts any accepted spelling of a result's name to the one in the list. */
  private String listed(String name) {
    return response(name).map(this::saved).orElse(name);
  }

  private String label(String name) {
    return response(name).map(Response::label).orElse(Objects.toString(name, ""));
  }

  private Optional<Response> response(String name) {
    try {
      return Optional.of(Studies.response(design(), Objects.toString(name, "")));
    } catch (InputException shownBelowTheField) {
      return Optional.empty();
    }
  }

  private Design design() {
    return bindings.context().design();
  }
}
