package org.lamella.ui.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.lamella.core.Stack;
import org.lamella.core.study.Studies;
import org.lamella.model.EventKind;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.Simulation;
import org.lamella.solver.InputException;
import org.lamella.solver.Layer;
import org.lamella.solver.Screen;
import org.lamella.solver.Wall;
import org.lamella.ui.internal.widgets.Widgets;

/**
 * The fields of a simulation: its start, its end and its schedule.
 *
 * @param fault adds the line that shows the errors of the named field
 */
record SimulationFields(
    Composite body, BoundFields bindings, Simulation study, Consumer<String> fault) {
  private static final int MAX_NAMED = 5;

  void create() {
    start();
    new StopConditionField(body, bindings, study);
    fault.accept("stop");
    bindings
        .text(
            body,
            "Duration",
            "The longest time to run, such as 10 h or 3 days. If empty, it runs until it has stopped, settled or boiled dry, and a warm-up ends at the outer temperature.",
            study,
            Literals.SIMULATION__UNTIL)
        .setMessage("As long as it takes");
    fault.accept("until");
    schedule();
    bindings
        .integer(
            body,
            "Steps shown",
            "The number of evenly spaced times at which results are shown. It does not affect the accuracy.",
            study,
            Literals.SIMULATION__STEPS)
        .setMessage(Integer.toString(Studies.DEFAULT_TIMES));
    fault.accept("steps");
  }

  private void start() {
    bindings
        .text(
            body,
            "Start at",
            "The starting temperature of every row that has no fixed temperature, such as 293 K.",
            study,
            Literals.SIMULATION__FROM)
        .setMessage("The steady state");
    fault.accept("from");
    Widgets.identify(
        bindings.note(body, bindings.context().theme().warning(), 2, this::fixedTemperatureNote),
        "study.held");
    bindings.label(body, "Event");
    bindings.choice(
        body,
        "event",
        "What happens to the design at the start. The design itself is not changed.",
        () -> EventKind.VALUES,
        study::getEvent,
        event ->
            switch (event) {
              case NONE -> "None";
              case COOLING_OFF -> "Cooling or heating stops; tank empty";
              case VACUUM_LOSS -> "Air fills the vacuum space";
            },
        event -> bindings.set(study, Literals.SIMULATION__EVENT, event));
    fault.accept("event");
  }

  /**
   * Names the rows with a fixed temperature. They reach it instantly, so a cool-down time does not
   * include them.
   */
  private String fixedTemperatureNote() {
    if (study.getFrom() == null
        || study.getEvent() == EventKind.COOLING_OFF
        || !study.getColumns().isEmpty()) {
      return "";
    }
    List<String> names = new ArrayList<>();
    try {
      Stack stack = Stack.of(bindings.context().design());
      List<Layer> layers = stack.problem().layers();
      for (int i = 0; i < layers.size() - 1 && names.size() < MAX_NAMED; i++) {
        if (layers.get(i) instanceof Wall wall && wall.condition().isFixed()
            || layers.get(i) instanceof Screen screen && screen.condition().isFixed()) {
          names.add(stack.rows().get(i).title());
        }
      }
    } catch (InputException shownBesideTheForm) {
      return "";
    }
    return names.isEmpty()
        ? ""
        : "These rows have a fixed temperature from the start: "
            + String.join(", ", names)
            + ". To include the time that such a row takes to cool or warm, give it a mass, and replace its temperature with a cooler or a heat input.";
  }

  private void schedule() {
    new ScheduleField(bindings, study).create(body);
    fault.accept("schedule");
    Control label = bindings.label(body, "Repeat every");
    Text repeat =
        bindings.text(
            body,
            "",
            "The period after which the schedule starts again, such as 90 min.",
            study,
            Literals.SIMULATION__REPEAT);
    repeat.setMessage("Never");
    label.setLayoutData(new GridData());
    for (Control control : new Control[] {label, repeat}) {
      bindings.showIf(control, () -> !study.getColumns().isEmpty() || study.getRepeat() != null);
    }
    fault.accept("repeat");
  }
}
