package org.lamella.ui.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.lamella.core.study.Metric;
import org.lamella.model.Design;
import org.lamella.model.EventKind;
import org.lamella.model.Gap;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Layer;
import org.lamella.model.Simulation;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;

/**
 * The fields for the condition that ends a simulation: a quantity, "falls to" or "rises to", and a
 * limit.
 */
final class StopConditionField {
  private static final String TEMPERATURE = "." + Property.TEMPERATURE.key();

  /** The parts of a saved condition, such as {@code wall.temperature<=80 K}. */
  private record ParsedCondition(String subject, boolean falls, String limit) {
    private static final Pattern FORM = Pattern.compile("(.*)([<>≤≥])=?(.*)");

    static ParsedCondition of(Object saved) {
      String text = Objects.toString(saved, "").strip();
      Matcher parts = FORM.matcher(text);
      return parts.matches()
          ? new ParsedCondition(
              parts.group(1).strip(), "<≤".contains(parts.group(2)), parts.group(3).strip())
          : new ParsedCondition(text, true, "");
    }

    /** The text to save, or null if there is no condition. */
    String text() {
      return subject.isEmpty() ? null : subject + (falls ? "<=" : ">=") + limit;
    }
  }

  private final BoundFields bindings;
  private final Simulation study;
  private final Text limit;
  private Map<String, String> subjects = Map.of();

  StopConditionField(Composite body, BoundFields bindings, Simulation study) {
    this.bindings = bindings;
    this.study = study;
    bindings.onRead(() -> subjects = subjects(bindings.context().design()));
    bindings.label(body, "Stop when");
    bindings.choice(
        body,
        "subject",
        "The quantity that ends the simulation. The answer is the time that it takes to reach the value.",
        () -> List.copyOf(subjects.keySet()),
        () -> saved().subject,
        subject -> subjects.getOrDefault(subject, subject),
        this::chooseSubject);
    Control indent = bindings.label(body, "");
    indent.setLayoutData(new GridData());
    Composite row = StudyControls.row(body, 2, 1);
    Combo direction =
        bindings.choice(
            row,
            "way",
            "Heat into the inner wall counts as positive.",
            () -> List.of(true, false),
            () -> saved().falls,
            falls -> falls ? "falls to" : "rises to",
            falls -> save(new ParsedCondition(saved().subject, falls, saved().limit)));
    GridDataFactory.fillDefaults().grab(true, false).hint(30, SWT.DEFAULT).applyTo(direction);
    limit =
        bindings.text(
            row,
            SWT.SINGLE,
            "",
            "The value at which to stop, with its unit.",
            study,
            Literals.SIMULATION__STOP,
            typed -> new ParsedCondition(saved().subject, saved().falls, typed).text(),
            stored -> ParsedCondition.of(stored).limit);
    bindings.showIf(indent, () -> !saved().subject.isEmpty());
    bindings.showIf(row, () -> !saved().subject.isEmpty());
  }

  /** The quantities that can be watched, as a map from the saved name to the label. */
  private static Map<String, String> subjects(Design design) {
    Map<String, String> names = new LinkedHashMap<>();
    names.put("", "No condition");
    int row = 0;
    for (Layer layer : design.getLayers()) {
      row++;
      if (!(layer instanceof Gap)) {
        names.put(layer.getId() + TEMPERATURE, row + " " + Parts.label(layer) + ": temperature");
      }
    }
    names.put("heatFlux", "The heat flux");
    names.put("totalHeatFlow", "The total heat leak");
    names.put("heat", "The heat received");
    if (design.getVessel() != null && Parts.isSet(design.getVessel(), Property.CRYOGEN)) {
      names.put("evaporatedMass", "The cryogen lost");
    }
    return names;
  }

  /**
   * Changing from one temperature to another keeps the limit. Any other change clears it, and picks
   * the more likely direction.
   */
  private void chooseSubject(String subject) {
    ParsedCondition old = saved();
    boolean cools = study.getFrom() != null && study.getEvent() == EventKind.NONE;
    boolean grows = List.of("heat", "evaporatedMass").contains(subject);
    save(
        subject.endsWith(TEMPERATURE) && old.subject.endsWith(TEMPERATURE)
            ? new ParsedCondition(subject, old.falls, old.limit)
            : new ParsedCondition(subject, cools && !grows, ""));
    if (!subject.isEmpty() && saved().limit.isEmpty()) {
      limit.setFocus();
    }
  }

  private ParsedCondition saved() {
    ParsedCondition saved = ParsedCondition.of(study.getStop());
    String subject = saved.subject.replace("." + Metric.STAGE_TEMPERATURE.key(), TEMPERATURE);
    return new ParsedCondition(subject, saved.falls, saved.limit);
  }

  private void save(ParsedCondition condition) {
    bindings.set(study, Literals.SIMULATION__STOP, condition.text());
  }
}
