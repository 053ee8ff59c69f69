package org.lamella.ui.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.lamella.core.study.Studies;
import org.lamella.io.study.ScheduleTable;
import org.lamella.io.study.TestTable;
import org.lamella.io.table.ReadOptions;
import org.lamella.model.Design;
import org.lamella.model.Part;
import org.lamella.model.Quantity;
import org.lamella.model.ScheduleRow;
import org.lamella.model.Simulation;
import org.lamella.model.Vessel;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.internal.context.PartLabels;

/** The field for a simulation's schedule, which is a table of conditions against time. */
final class ScheduleField extends TableField<ScheduleTable> {
  private static final int MAX_NAMED = 6;

  private final BoundFields bindings;
  private final Simulation study;

  ScheduleField(BoundFields bindings, Simulation study) {
    super(bindings, study, "Schedule");
    this.bindings = bindings;
    this.study = study;
  }

  @Override
  void create(Composite parent) {
    super.create(parent);
    bindings.showIf(
        link("clear", "Clear", () -> change("Clear", this::clear)),
        () -> !study.getColumns().isEmpty());
  }

  private List<Finding> clear() {
    study.getColumns().clear();
    study.getRows().clear();
    study.setRepeat(null);
    return List.of();
  }

  @Override
  String summary() {
    List<ScheduleRow> rows = study.getRows();
    if (rows.isEmpty()) {
      return "None. A schedule changes temperatures, heat inputs or pressures as time goes on.";
    }
    return Numbers.counted(rows.size(), "row")
        + " up to "
        + rows.get(rows.size() - 1).getTime()
        + ": "
        + study.getColumns().stream()
            .map(column -> TestTable.heading(design(), column))
            .collect(Collectors.joining(", "));
  }

  /**
   * Returns the schedule as text. An empty one starts from an example that keeps one of the
   * design's conditions constant.
   */
  @Override
  String text() {
    List<Address> conditions = conditions();
    if (!study.getColumns().isEmpty() || conditions.isEmpty()) {
      return ScheduleTable.write(design(), study);
    }
    Address first = conditions.get(0);
    String value = Values.text(DesignEdits.ownValue(first.holder(), first.property()));
    return "time\t" + first + "\n0 h\t" + value + "\n1 h\t" + value + "\n";
  }

  @Override
  String help() {
    String names =
        conditions().stream()
            .limit(MAX_NAMED)
            .map(ScheduleField::named)
            .collect(Collectors.joining(", "));
    return "Enter one row for each time, and separate the cells with tabs, commas or semicolons. Values change linearly between the rows and stay constant beyond them. For a step, give the same time twice. Write each heading as ROW.COLUMN"
        + (names.isEmpty() ? ", as in 1.temperature." : ", such as " + names + ".");
  }

  private static String named(Address address) {
    String owner = PartLabels.name(address.holder());
    return address.toString().startsWith(owner) ? address.toString() : address + " (" + owner + ")";
  }

  /**
   * The values that are set in the design and that a schedule can change, with temperatures first.
   */
  private List<Address> conditions() {
    List<Address> found = new ArrayList<>();
    for (Property property : Property.values()) {
      for (Part part : isCondition(property) ? Designs.parts(design()) : List.<Part>of()) {
        if (Parts.has(part, property) && DesignEdits.ownValue(part, property) instanceof Quantity) {
          found.add(
              property == Property.TEMPERATURE ? 0 : found.size(), new Address(part, property));
        }
      }
    }
    Vessel vessel = design().getVessel();
    if (vessel != null
        && Parts.isSet(vessel, Property.VACUUM_PRESSURE)
        && !found.isEmpty()
        && !design().getLayers().isEmpty()) {
      found.add(1, new Address(design().getLayers().get(0), Property.VACUUM_PRESSURE));
    }
    return found;
  }

  private static boolean isCondition(Property property) {
    try {
      Studies.requireCondition(property);
      return true;
    } catch (InputException fixed) {
      return false;
    }
  }

  @Override
  ScheduleTable parse(String text, String name, Design design) {
    return ScheduleTable.parse(text, name, design);
  }

  @Override
  ScheduleTable read(Path file, Design design) {
    return ScheduleTable.read(file, design, ReadOptions.DEFAULT);
  }

  @Override
  List<Finding> put(ScheduleTable table) {
    table.putInto(study);
    return table.warnings();
  }
}
