package org.lamella.ui.internal.form;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.swt.widgets.Composite;
import org.lamella.model.FixedLoad;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Screen;
import org.lamella.model.Wall;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.internal.context.EditorContext;

/** The wall, screen or ambient on which a load ends. */
final class LoadEndField extends ComboField {
  /** The first item, which leaves the end open, so that it stays with its boundary. */
  private static final int BOUNDARY = -1;

  /** As {@link Designs#rowOf} gives it for a row that is gone. */
  private static final int DELETED_ROW = 0;

  /** The outer end of a strut that has a temperature. */
  private static final int FIXED_TEMPERATURE = -2;

  private final Load load;
  private final Property end;

  LoadEndField(Composite parent, EditorContext context, Load load, Property end) {
    super(parent, context, load, end.key(), end.label(), end.help());
    this.load = load;
    this.end = end;
  }

  /** The rows that can be chosen, from 1, and the present one even if it cannot be. */
  private List<Integer> rows() {
    int currentRow = currentRow();
    return IntStream.concat(
            IntStream.of(BOUNDARY, FIXED_TEMPERATURE, DELETED_ROW),
            IntStream.rangeClosed(1, context.design().getLayers().size()))
        .filter(row -> row == BOUNDARY || row == currentRow || row > 0 && isOffered(row))
        .boxed()
        .toList();
  }

  /** A power may heat any wall. On the inner one it is otherwise a leak, which can run outward. */
  private boolean isOffered(int row) {
    Layer layer = context.design().getLayers().get(row - 1);
    boolean losing = context.live().result().filter(result -> result.heatFlux() < 0).isPresent();
    return layer instanceof Screen
        || load instanceof FixedLoad
            && layer instanceof Wall
            && (row == 1 ? losing : !Parts.isSet(layer, Property.TEMPERATURE));
  }

  private int currentRow() {
    if (end == Property.OUTER && Parts.isSet(load, Property.TEMPERATURE)) {
      return FIXED_TEMPERATURE;
    }
    return load.eContainer() != null && Parts.isSet(load, end)
        ? Designs.rowOf(load, end)
        : BOUNDARY;
  }

  @Override
  List<String> items() {
    return rows().stream().map(this::item).toList();
  }

  private String item(int row) {
    return switch (row) {
      case BOUNDARY -> end == Property.INNER ? "The inner wall" : "The outer boundary";
      case FIXED_TEMPERATURE -> "A fixed temperature";
      case DELETED_ROW -> Parts.text(load, end);
      default -> "Row " + row + ": " + Parts.label(context.design().getLayers().get(row - 1));
    };
  }

  @Override
  int current() {
    return rows().indexOf(currentRow());
  }

  @Override
  void choose(int index) {
    if (index == current()) {
      return;
    }
    DesignEdits edits = context.edits();
    int row = rows().get(index);
    Command command =
        row == BOUNDARY && currentRow() == FIXED_TEMPERATURE
            ? edits.setCommand(load, Property.TEMPERATURE, "")
            : edits.setCommand(load, end, row == BOUNDARY ? "" : Integer.toString(row));
    edits.run("Set " + end.label(), command);
  }

  @Override
  boolean applies(boolean showAll) {
    return rows().size() > 1;
  }
}
