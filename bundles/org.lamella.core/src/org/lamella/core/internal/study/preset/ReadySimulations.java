package org.lamella.core.internal.study.preset;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.Stack;
import org.lamella.core.internal.Sunlight;
import org.lamella.core.internal.study.input.Faults;
import org.lamella.core.internal.study.simulate.Events;
import org.lamella.model.Design;
import org.lamella.model.EventKind;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Layer;
import org.lamella.model.Part;
import org.lamella.model.ScheduleRow;
import org.lamella.model.Simulation;
import org.lamella.model.TestColumn;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.Problem;
import org.lamella.solver.Screen;

/** The simulations that need no schedule from the user. */
public final class ReadySimulations {
  /** A design whose outer boundary is colder than this, in K, cools down from a room's. */
  private static final double AMBIENT = 200;

  private static final double ROOM = 293;

  /** Round figures for a low orbit with the longest shadow. */
  private static final String DUSK = "54 min";

  private static final String ORBIT = "90 min";

  /** Three orbits in steps of 90 s, which meet each dusk and dawn. */
  private static final int ORBIT_STEPS = 180;

  private final Design design;

  /** For a design whose parts have ids. */
  public ReadySimulations(Design design) {
    this.design = design;
  }

  /**
   * A cold design starts warm, with its cooling on from time 0. A hot design starts in its steady
   * state, with its heating off.
   */
  public Simulation coolDown() {
    Problem problem = Stack.of(design).problem();
    boolean ambient = problem.outerTemperature() >= AMBIENT;
    double warm = ambient ? problem.outerTemperature() : ROOM;
    boolean coldShield =
        !(problem.innerTemperature() > warm)
            && problem.layers().stream()
                .anyMatch(
                    layer ->
                        layer instanceof Screen shield
                            && shield.condition().isFixed()
                            && shield.condition().temperature() < warm);
    if (!(problem.innerTemperature() < warm || problem.outerTemperature() < warm || coldShield)
        && problem.fittings().coolers().isEmpty()) {
      return heatingOff(problem);
    }
    Simulation study = LamellaFactory.eINSTANCE.createSimulation();
    Layer outer = design.getLayers().get(design.getLayers().size() - 1);
    study.setFrom(ambient ? typed(outer, Property.TEMPERATURE) : (int) ROOM + " K");
    return study;
  }

  /** Frees the fixed temperatures inside, and sets the heat inputs and fixed loads to 0. */
  private Simulation heatingOff(Problem problem) {
    boolean heldHot = problem.innerTemperature() > problem.outerTemperature();
    Simulation study =
        heldHot ? after(EventKind.COOLING_OFF) : LamellaFactory.eINSTANCE.createSimulation();
    ScheduleRow on = row("0 s");
    ScheduleRow off = row("0 s");
    Layer outer = design.getLayers().get(design.getLayers().size() - 1);
    for (Part part : Designs.parts(design)) {
      for (Property heater : List.of(Property.HEAT_INPUT, Property.HEAT_POWER, Property.POWER)) {
        if (part != outer
            && Parts.has(part, heater)
            && Parts.isSet(part, heater)
            && Values.measure(heater, typed(part, heater)).si() > 0) {
          addColumn(study, part, heater);
          on.getCells().add(typed(part, heater));
          off.getCells().add(zero(heater));
        }
      }
    }
    if (!heldHot && (study.getColumns().isEmpty() || problem.innerWall().condition().isFixed())) {
      throw Faults.of(
          "The inside of this design is neither cooled nor heated, so it has no cool-down.",
          "To follow it from another temperature, enter a start temperature instead.");
    }
    if (!study.getColumns().isEmpty()) {
      study.getRows().addAll(List.of(on, off));
    }
    return study;
  }

  /** From the steady state, with the cooling off. */
  public Simulation warmUp() {
    Problem problem = Stack.of(design).problem();
    if (problem.innerTemperature() >= problem.outerTemperature()) {
      throw Faults.of(
          "The inner wall is not colder than its surroundings, so it cannot warm up.",
          "For a hot design, simulate a cool-down, or enter a start temperature to see it heat up.");
    }
    return after(EventKind.COOLING_OFF);
  }

  /** From the steady state, with air let in. */
  public Simulation lossOfVacuum() {
    Stack.of(design);
    return after(EventKind.VACUUM_LOSS);
  }

  private Simulation after(EventKind event) {
    // Trying it out refuses a design that the event cannot befall.
    Events.apply(event, EcoreUtil.copy(design));
    Simulation study = LamellaFactory.eINSTANCE.createSimulation();
    study.setEvent(event);
    return study;
  }

  /** From the steady state in the sun, which a low orbit's shadow then turns off and on. */
  public Simulation sunAndEclipse() {
    Stack.of(design);
    List<Layer> layers = design.getLayers();
    Layer outer = layers.get(layers.size() - 1);
    Layer cover = layers.get(layers.size() - 2);
    if (Parts.has(outer, Property.SUNLIGHT) && Parts.isSet(outer, Property.SUNLIGHT)) {
      return orbit(outer, Property.SUNLIGHT, typed(outer, Property.SUNLIGHT));
    }
    for (Layer lit : layers.size() > 2 ? List.of(outer, cover) : List.of(outer)) {
      for (Property input : List.of(Property.HEAT_INPUT, Property.HEAT_POWER)) {
        if (Parts.has(lit, input) && Parts.isSet(lit, input)) {
          return orbit(lit, input, typed(lit, input));
        }
      }
    }
    if (Parts.has(outer, Property.SUNLIGHT)
        && Parts.has(cover, Property.SOLAR_ABSORPTANCE)
        && Effective.of(cover, Property.SOLAR_ABSORPTANCE).isPresent()) {
      return orbit(
          outer, Property.SUNLIGHT, (int) Sunlight.mostMean(Stack.of(design).body()) + " W/m2");
    }
    throw Faults.of(
        "No sun shines on this design.",
        "The last two rows must be a cover with a solar_absorptance or a heat_input, and an ambient.");
  }

  /** A value that is set, without its uncertainty. */
  private static String typed(Part part, Property property) {
    return Values.text(Effective.of(part, property).orElseThrow().value());
  }

  private static Simulation orbit(Layer layer, Property property, String lit) {
    Simulation study = LamellaFactory.eINSTANCE.createSimulation();
    addColumn(study, layer, property);
    study.getRows().add(row(DUSK, lit));
    study.getRows().add(row(DUSK, zero(property)));
    study.setRepeat(ORBIT);
    study.setSteps(ORBIT_STEPS);
    return study;
  }

  private static void addColumn(Simulation study, Part part, Property property) {
    TestColumn column = LamellaFactory.eINSTANCE.createTestColumn();
    column.setPart(part.getId());
    column.setProperty(property.key());
    study.getColumns().add(column);
  }

  private static String zero(Property property) {
    return "0 " + property.dimension().baseUnit().symbol();
  }

  private static ScheduleRow row(String time, String... cells) {
    ScheduleRow row = LamellaFactory.eINSTANCE.createScheduleRow();
    row.setTime(time);
    row.getCells().addAll(List.of(cells));
    return row;
  }
}
