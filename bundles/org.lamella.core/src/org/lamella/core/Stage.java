package org.lamella.core;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.internal.PartValues;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.HeatFlows;
import org.lamella.solver.Layer;

/**
 * The inner wall or a cooled shield, with the heat that its cooling must remove, in W. Immutable.
 *
 * @since 1.1
 */
public final class Stage {
  private static final String INSULATION = "insulation";
  private static final String PASSED = ", passed inward";

  /** What sets a stage's temperature. More may be added. */
  public enum Cooling {
    /** The liquid that boils at the inner wall. */
    CRYOGEN,
    /** An unspecified cooling that keeps the stage at its fixed temperature. */
    FIXED,
    /** A cooler, by its load curve. */
    COOLER,
    /** The vented vapour. */
    VAPOUR,
    /** Nothing: it is an inner wall with a heat input, and its total is the negative of that. */
    NONE
  }

  private final int row;
  private final String name;
  private final Cooling cooling;
  private final HeatFlows.Stage heat;
  private final List<LoadFlow> loads;
  private final double heatInput;
  private final double margin;

  Stage(Stack stack, HeatFlows.Stage heat, List<LoadFlow> loads) {
    this.heat = heat;
    this.loads = loads;
    row = heat.row();
    String own = stack.rows().get(row - 1).name();
    name =
        !own.isBlank()
            ? own
            : row == 1 ? "Inner wall" : "Shield in row ".concat(Integer.toString(row));
    PartValues part = stack.part(row - 1);
    cooling = cooling(part, row == 1 && stack.tank() != null);
    heatInput = cooling == Cooling.NONE ? 0 : heatInput(stack, part);
    margin = stack.vessel().number(Property.MARGIN);
  }

  private static Cooling cooling(PartValues part, boolean wet) {
    if (part.has(Property.COOLER)) {
      return Cooling.COOLER;
    }
    if (part.gives(Property.COOLING)) {
      return Cooling.VAPOUR;
    }
    return !part.has(Property.TEMPERATURE) ? Cooling.NONE : wet ? Cooling.CRYOGEN : Cooling.FIXED;
  }

  private double heatInput(Stack stack, PartValues part) {
    if (!part.has(Property.HEAT_INPUT) || part.number(Property.HEAT_INPUT) == 0) {
      return 0;
    }
    double position = 0;
    for (Layer layer : stack.problem().layers().subList(0, row)) {
      position += layer.thickness();
    }
    return part.number(Property.HEAT_INPUT) * stack.body().areaAt(position);
  }

  /** Its row, from 1. */
  public int row() {
    return row;
  }

  /** The name of its row, or else what it is. */
  public String name() {
    return name;
  }

  /** What sets its temperature. */
  public Cooling cooling() {
    return cooling;
  }

  /** The temperature of the stage in K. */
  public double temperature() {
    return heat.temperature();
  }

  /** The heat that the insulation outside it brings. */
  public double fromOutside() {
    return heat.fromOutside();
  }

  /** The heat that it passes on through the insulation inside it; 0 for the inner wall. */
  public double passedInward() {
    return heat.passedInward();
  }

  /** The heat that its cooling removes, with the margin: the sum of its {@link #lines}. */
  public double total() {
    return (1 + margin) * load();
  }

  /** The solver's load already holds a heat input into a cryogen. */
  private double load() {
    return heat.load() + (cooling == Cooling.CRYOGEN ? 0 : heatInput);
  }

  /** What comes in, then what it passes on inward as negative lines, then any margin. */
  public List<Budget.Line> lines() {
    List<Budget.Line> lines = new ArrayList<>();
    lines.add(new Budget.Line(INSULATION, "Insulation", fromOutside()));
    for (LoadFlow load : loads) {
      if (load.innerRow() == row) {
        lines.add(new Budget.Line(load.kind().key(), load.name(), load.innerHeat(), load.title()));
      }
    }
    if (heatInput != 0) {
      lines.add(new Budget.Line(Property.HEAT_INPUT.key(), Property.HEAT_INPUT.label(), heatInput));
    }
    if (row > 1) {
      lines.add(new Budget.Line(INSULATION, "Insulation".concat(PASSED), -passedInward()));
    }
    for (LoadFlow load : loads) {
      if (load.outerRow() == row && load.kind() != Kind.LEAD) {
        lines.add(
            new Budget.Line(
                load.kind().key(),
                load.name().concat(PASSED),
                -load.outerHeat(),
                load.title().concat(PASSED)));
      }
    }
    if (margin > 0) {
      lines.add(new Budget.Line("margin", "Margin", margin * load()));
    }
    return List.copyOf(lines);
  }
}
