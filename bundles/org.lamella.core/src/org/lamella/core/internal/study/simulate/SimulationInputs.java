package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.ScheduleRow;
import org.lamella.model.Simulation;
import org.lamella.model.TestColumn;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** The fields of a saved simulation, parsed into SI values and validated. */
public final class SimulationInputs {
  /**
   * The properties that a schedule may change. They are operating conditions, not materials or
   * sizes.
   */
  private static final List<Property> SCHEDULED_PROPERTIES =
      List.of(
          Property.TEMPERATURE,
          Property.HEAT_INPUT,
          Property.HEAT_POWER,
          Property.SUNLIGHT,
          Property.PRESSURE,
          Property.VACUUM_PRESSURE,
          Property.CONVECTION,
          Property.WIND,
          Property.HUMIDITY,
          Property.POWER);

  /** The longest duration in s, about 30,000 years. */
  private static final double LONGEST_DURATION = 1e12;

  /**
   * The shortest duration in s. Below it, radiation could no longer be treated as instantaneous.
   */
  private static final double SHORTEST_DURATION = 1e-9;

  /** The duration in s; NaN if Lamella is to choose it. */
  final double givenDuration;

  /** The uniform start temperature in K; NaN to start from the steady state. */
  final double startTemperature;

  final int steps;

  /** The condition that ends the run; null if there is none. */
  final StopCondition stop;

  final List<Address> addresses = new ArrayList<>();
  final List<Factor> factors = new ArrayList<>();
  final Schedule schedule;

  /**
   * Parses the study.
   *
   * @throws InputException with the field that is wrong
   */
  public SimulationInputs(Design design, Simulation study) {
    givenDuration = parseDuration("until", study.getUntil());
    startTemperature = isBlank(study.getFrom()) ? Double.NaN : parseTemperature(study.getFrom());
    steps = study.getSteps() == null ? Studies.DEFAULT_TIMES : study.getSteps();
    if (steps < 1 || steps > Studies.CASE_LIMIT) {
      throw inputError(
          "steps",
          "The number of steps must be from 1 to " + Studies.CASE_LIMIT + ", but is " + steps + ".",
          "");
    }
    if (!study.getVariables().isEmpty()) {
      throw inputError(
          "variable",
          "A simulation has no variables.",
          "To change a value over time, use a schedule.");
    }
    try {
      stop = isBlank(study.getStop()) ? null : StopCondition.parse(design, study.getStop());
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField("stop"));
    }
    for (TestColumn column : study.getColumns()) {
      Address address = Address.of(design, column.getPart(), column.getProperty());
      requireSchedulable(address.property());
      addresses.add(address);
    }
    schedule = schedule(study);
  }

  /**
   * Checks that a schedule may change a property.
   *
   * @throws InputException if it may not
   */
  public static void requireSchedulable(Property property) {
    if (!SCHEDULED_PROPERTIES.contains(property)) {
      throw inputError(
          "schedule",
          "The " + property.key() + " cannot change in time.",
          "A schedule can change temperatures, heat inputs, sunlight, pressures, convection, wind, humidity and the power of a load.");
    }
  }

  private Schedule schedule(Simulation study) {
    double period = parseDuration("repeat", study.getRepeat());
    List<ScheduleRow> rows = study.getRows();
    double[] times = new double[rows.size()];
    double[][] values = new double[rows.size()][addresses.size()];
    Unit[] units = new Unit[addresses.size()];
    for (int r = 0; r < times.length; r++) {
      try {
        times[r] = time(rows.get(r).getTime(), r == 0 ? 0 : times[r - 1], period);
        readCells(rows.get(r).getCells(), values[r], units);
      } catch (InputException e) {
        throw inputError(
            "schedule",
            "In row " + (r + 1) + " of the schedule: " + e.findings().get(0).cause(),
            e.findings().get(0).remedy());
      }
    }
    for (int i = 0; i < units.length; i++) {
      if (units[i] == null) {
        throw inputError("schedule", "The column " + addresses.get(i) + " has no value.", "");
      }
    }
    if (!Double.isNaN(period) && units.length == 0) {
      throw inputError("repeat", "There is no schedule to repeat.", "");
    }
    if (givenDuration / period > Studies.CASE_LIMIT) {
      throw inputError(
          "repeat", "The schedule would repeat more than " + Studies.CASE_LIMIT + " times.", "");
    }
    Schedule parsed =
        new Schedule(
            times, values, units.length, Double.isNaN(period) ? Double.POSITIVE_INFINITY : period);
    for (int i = 0; i < units.length; i++) {
      Address address = addresses.get(i);
      factors.add(
          new Factor(
              address.toString(),
              Parts.label(address.part()) + ": " + address.property().label(),
              List.of(address.part().getId()),
              address.property(),
              parsed.extreme(i, false),
              parsed.extreme(i, true),
              units[i],
              false));
    }
    return parsed;
  }

  private static double time(String text, double earlier, double period) {
    double time = Measure.parse(text == null ? "" : text, Dimension.TIME).si();
    if (time < earlier || time > LONGEST_DURATION) {
      throw inputError(
          "",
          Numbers.quoted(text)
              + (time < earlier
                  ? " goes back in time."
                  : " is later than the longest run, 1e12 s."),
          "List the times in order, from 0. For a sudden change, enter the same time twice.");
    } else if (time > period) {
      throw inputError(
          "",
          Numbers.quoted(text) + " is later than the period after which the schedule repeats.",
          "");
    }
    return time;
  }

  private void readCells(List<String> cells, double[] values, Unit[] units) {
    if (cells.size() > values.length) {
      throw inputError("", "The row has more cells than the schedule has columns.", "");
    }
    Arrays.fill(values, Double.NaN);
    for (int i = 0; i < cells.size(); i++) {
      if (!isBlank(cells.get(i))) {
        Measure measure = Values.measure(addresses.get(i).property(), cells.get(i));
        values[i] = measure.si();
        units[i] = measure.unit();
      }
    }
  }

  private static double parseDuration(String field, String text) {
    if (isBlank(text)) {
      return Double.NaN;
    }
    double seconds;
    try {
      seconds = Measure.parse(text, Dimension.TIME).si();
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(field));
    }
    if (!(seconds >= SHORTEST_DURATION && seconds <= LONGEST_DURATION)) {
      throw inputError(
          field,
          "The time must be from 1e-9 s to 1e12 s, but is " + Numbers.quoted(text) + ".",
          "");
    }
    return seconds;
  }

  private static double parseTemperature(String text) {
    try {
      return Values.measure(Property.TEMPERATURE, text).si();
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField("from"));
    }
  }

  private static boolean isBlank(String text) {
    return text == null || text.isBlank();
  }

  static InputException inputError(String field, String cause, String remedy) {
    return new InputException(Place.NOWHERE.withField(field), cause, remedy);
  }
}
