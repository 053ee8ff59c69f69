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

/** A simulation as it is saved, understood and checked. */
public final class Question {
  /** The properties that may change in time: conditions, and not what the stack is made of. */
  private static final List<Property> CONDITIONS =
      List.of(
          Property.TEMPERATURE,
          Property.HEAT_INPUT,
          Property.HEAT_POWER,
          Property.SUNLIGHT,
          Property.PRESSURE,
          Property.VACUUM_PRESSURE,
          Property.CONVECTION,
          Property.POWER);

  /** About 30,000 years, in s. */
  private static final double LONGEST = 1e12;

  /** A nanosecond: light crosses a vessel in that time, so radiation no longer follows at once. */
  private static final double SHORTEST = 1e-9;

  /** In s; NaN to run until the answer is known. */
  final double until;

  /** In K; NaN for the steady state. */
  final double from;

  final int steps;

  /** Null for none. */
  final StopCondition stop;

  final List<Address> addresses = new ArrayList<>();
  final List<Factor> factors = new ArrayList<>();
  final Schedule schedule;

  /**
   * Reads the study.
   *
   * @throws InputException at the field that is wrong
   */
  public Question(Design design, Simulation study) {
    until = duration("until", study.getUntil());
    from = isBlank(study.getFrom()) ? Double.NaN : temperature(study.getFrom());
    steps = study.getSteps() == null ? Studies.DEFAULT_TIMES : study.getSteps();
    if (steps < 1 || steps > Studies.CASE_LIMIT) {
      throw fault(
          "steps",
          "The number of steps must be from 1 to " + Studies.CASE_LIMIT + ", but is " + steps + ".",
          "");
    }
    if (!study.getVariables().isEmpty()) {
      throw fault(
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
      requireCondition(address.property());
      addresses.add(address);
    }
    schedule = schedule(study);
  }

  /**
   * Makes sure that a property can follow a schedule.
   *
   * @throws InputException if it cannot
   */
  public static void requireCondition(Property property) {
    if (!CONDITIONS.contains(property)) {
      throw fault(
          "schedule",
          "The " + property.key() + " cannot change in time.",
          "A schedule can change temperatures, heat inputs, sunlight, pressures, convection and the power of a load.");
    }
  }

  private Schedule schedule(Simulation study) {
    double period = duration("repeat", study.getRepeat());
    List<ScheduleRow> rows = study.getRows();
    double[] times = new double[rows.size()];
    double[][] values = new double[rows.size()][addresses.size()];
    Unit[] units = new Unit[addresses.size()];
    for (int r = 0; r < times.length; r++) {
      try {
        times[r] = time(rows.get(r).getTime(), r == 0 ? 0 : times[r - 1], period);
        readCells(rows.get(r).getCells(), values[r], units);
      } catch (InputException e) {
        throw fault(
            "schedule",
            "In row " + (r + 1) + " of the schedule: " + e.findings().get(0).cause(),
            e.findings().get(0).remedy());
      }
    }
    for (int i = 0; i < units.length; i++) {
      if (units[i] == null) {
        throw fault("schedule", "The column " + addresses.get(i) + " has no value.", "");
      }
    }
    if (!Double.isNaN(period) && units.length == 0) {
      throw fault("repeat", "There is no schedule to repeat.", "");
    }
    if (until / period > Studies.CASE_LIMIT) {
      throw fault(
          "repeat", "The schedule would repeat more than " + Studies.CASE_LIMIT + " times.", "");
    }
    Schedule read =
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
              read.extreme(i, false),
              read.extreme(i, true),
              units[i],
              false));
    }
    return read;
  }

  private static double time(String text, double earlier, double period) {
    double time = Measure.parse(text == null ? "" : text, Dimension.TIME).si();
    if (time < earlier || time > LONGEST) {
      throw fault(
          "",
          Numbers.quoted(text)
              + (time < earlier
                  ? " goes back in time."
                  : " is later than the longest run, 1e12 s."),
          "List the times in order, from 0. For a sudden change, enter the same time twice.");
    } else if (time > period) {
      throw fault(
          "",
          Numbers.quoted(text) + " is later than the period after which the schedule repeats.",
          "");
    }
    return time;
  }

  private void readCells(List<String> cells, double[] values, Unit[] units) {
    if (cells.size() > values.length) {
      throw fault("", "The row has more cells than the schedule has columns.", "");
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

  private static double duration(String field, String text) {
    if (isBlank(text)) {
      return Double.NaN;
    }
    double seconds;
    try {
      seconds = Measure.parse(text, Dimension.TIME).si();
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(field));
    }
    if (!(seconds >= SHORTEST && seconds <= LONGEST)) {
      throw fault(
          field,
          "The time must be from 1e-9 s to 1e12 s, but is " + Numbers.quoted(text) + ".",
          "");
    }
    return seconds;
  }

  private static double temperature(String text) {
    try {
      return Values.measure(Property.TEMPERATURE, text).si();
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField("from"));
    }
  }

  private static boolean isBlank(String text) {
    return text == null || text.isBlank();
  }

  static InputException fault(String field, String cause, String remedy) {
    return new InputException(Place.NOWHERE.withField(field), cause, remedy);
  }
}
