package org.lamella.core.internal.study.preset;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.Stack;
import org.lamella.core.internal.Sunlight;
import org.lamella.core.internal.study.input.StudyErrors;
import org.lamella.core.internal.study.simulate.DesignEvents;
import org.lamella.model.Ambient;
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

/** Sets up the ready-made simulations: cool-down, warm-up, loss of vacuum, and sun and eclipse. */
public final class ReadySimulations {
  /**
   * An outer boundary below this temperature in K, such as space, is not where a cool-down starts.
   * It then starts from room temperature.
   */
  private static final double COLDEST_START = 200;

  private static final double ROOM_TEMPERATURE = 293;

  /**
   * The time in sunlight during one orbit: a round figure for a low orbit with the longest eclipse.
   */
  private static final String SUNLIT_TIME = "54 min";

  private static final String ORBIT_PERIOD = "90 min";

  /** Three orbits in steps of 90 s, so that a result falls on each sunset and sunrise. */
  private static final int ORBIT_STEPS = 180;

  private final Design design;

  /** The parts of the design must have ids, because a schedule refers to them. */
  public ReadySimulations(Design design) {
    this.design = design;
  }

  /**
   * A cold design starts warm, with its cooling on from time 0. A hot design starts in its steady
   * state, with its heating off.
   */
  public Simulation coolDown() {
    Problem problem = Stack.of(design).problem();
    boolean startsAtOuterTemperature = problem.outerTemperature() >= COLDEST_START;
    double warm = startsAtOuterTemperature ? problem.outerTemperature() : ROOM_TEMPERATURE;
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
    study.setFrom(
        startsAtOuterTemperature
            ? valueText(outer, Property.TEMPERATURE)
            : (int) ROOM_TEMPERATURE + " K");
    return study;
  }

  /** Frees the fixed temperatures inside, and sets the heat inputs and fixed loads to 0. */
  private Simulation heatingOff(Problem problem) {
    boolean heldHot = problem.innerTemperature() > problem.outerTemperature();
    Simulation study =
        heldHot ? withEvent(EventKind.COOLING_OFF) : LamellaFactory.eINSTANCE.createSimulation();
    ScheduleRow on = row("0 s");
    ScheduleRow off = row("0 s");
    Layer outer = design.getLayers().get(design.getLayers().size() - 1);
    for (Part part : Designs.parts(design)) {
      for (Property heater : List.of(Property.HEAT_INPUT, Property.HEAT_POWER, Property.POWER)) {
        if (part != outer
            && Parts.has(part, heater)
            && Parts.isSet(part, heater)
            && Values.measure(heater, valueText(part, heater)).si() > 0) {
          addColumn(study, part, heater);
          on.getCells().add(valueText(part, heater));
          off.getCells().add(zero(heater));
        }
      }
    }
    if (!heldHot && (study.getColumns().isEmpty() || problem.innerWall().condition().isFixed())) {
      throw StudyErrors.badInput(
          "The inside of this design is neither cooled nor heated, so it has no cool-down.",
          "To follow it from another temperature, enter a start temperature instead.");
    }
    if (!study.getColumns().isEmpty()) {
      study.getRows().addAll(List.of(on, off));
    }
    return study;
  }

  /** Starts from the steady state, and turns all cooling off. */
  public Simulation warmUp() {
    Problem problem = Stack.of(design).problem();
    if (problem.innerTemperature() >= problem.outerTemperature()) {
      throw StudyErrors.badInput(
          "The inner wall is not colder than its surroundings, so it cannot warm up.",
          "For a hot design, simulate a cool-down, or enter a start temperature to see it heat up.");
    }
    return withEvent(EventKind.COOLING_OFF);
  }

  /** Starts from the steady state, and fills the vacuum space with air. */
  public Simulation lossOfVacuum() {
    Stack.of(design);
    return withEvent(EventKind.VACUUM_LOSS);
  }

  private Simulation withEvent(EventKind event) {
    // Applying the event to a copy throws if it does not apply to this design.
    DesignEvents.apply(event, EcoreUtil.copy(design));
    Simulation study = LamellaFactory.eINSTANCE.createSimulation();
    study.setEvent(event);
    return study;
  }

  /**
   * Starts from the steady state in sunlight, which the eclipses of a low orbit then turn off and
   * on.
   */
  public Simulation sunAndEclipse() {
    Stack.of(design);
    List<Layer> layers = design.getLayers();
    Layer outer = layers.get(layers.size() - 1);
    Layer cover = layers.get(layers.size() - 2);
    // A typed 0 says only that the steady state is in the shade.
    if (outer instanceof Ambient space
        && space.getSunlight() != null
        && Values.si(Property.SUNLIGHT, space.getSunlight()) > 0) {
      return orbit(outer, Property.SUNLIGHT, valueText(outer, Property.SUNLIGHT));
    }
    for (Layer lit : layers.size() > 2 ? List.of(outer, cover) : List.of(outer)) {
      for (Property input : List.of(Property.HEAT_INPUT, Property.HEAT_POWER)) {
        if (Parts.has(lit, input) && Parts.isSet(lit, input)) {
          return orbit(lit, input, valueText(lit, input));
        }
      }
    }
    if (Parts.has(outer, Property.SUNLIGHT)
        && Parts.has(cover, Property.SOLAR_ABSORPTANCE)
        && Effective.of(cover, Property.SOLAR_ABSORPTANCE).isPresent()) {
      return orbit(
          outer, Property.SUNLIGHT, (int) Sunlight.mostMean(Stack.of(design).body()) + " W/m2");
    }
    throw StudyErrors.badInput(
        "No sun shines on this design.",
        "The last two rows must be a cover with a solar_absorptance or a heat_input, and an ambient.");
  }

  /** The text of a value that the part has, without its uncertainty. */
  private static String valueText(Part part, Property property) {
    return Values.text(Effective.of(part, property).orElseThrow().value());
  }

  private static Simulation orbit(Layer layer, Property property, String lit) {
    Simulation study = LamellaFactory.eINSTANCE.createSimulation();
    addColumn(study, layer, property);
    study.getRows().add(row(SUNLIT_TIME, lit));
    study.getRows().add(row(SUNLIT_TIME, zero(property)));
    study.setRepeat(ORBIT_PERIOD);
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
