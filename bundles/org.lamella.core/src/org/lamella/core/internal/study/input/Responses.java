package org.lamella.core.internal.study.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.lamella.core.internal.Moisture;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Response;
import org.lamella.model.Ambient;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Part;
import org.lamella.model.Screen;
import org.lamella.model.ShapeKind;
import org.lamella.model.Wall;
import org.lamella.model.property.Address;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Reads the names of results, and knows which of them a design has. */
public final class Responses {
  private static final Pattern NAME_THEN_LIMIT =
      Pattern.compile("([^<>=≤≥]+?)(\\s*(?:[<>=≤≥].*)?)");

  private final Design design;
  private final List<Address> set;

  /** The results available for a design in which the study also sets the given properties. */
  public Responses(Design design, List<Address> set) {
    this.design = design;
    this.set = set;
  }

  /** The results available for a design with the variables of a study. */
  public static Responses with(Design design, List<Variables.ParsedVariable> variables) {
    return new Responses(
        design, variables.stream().flatMap(one -> one.addresses().stream()).toList());
  }

  /**
   * The result with this name.
   *
   * @throws InputException with no place, if there is none
   */
  public static Response parse(Design design, String text) {
    int dot = text.lastIndexOf('.');
    Metric ofStage = dot < 1 ? null : ofStage(text.substring(dot + 1));
    if (ofStage != null
        && !Words.same(text, Metric.SURFACE_TEMPERATURE.key())
        && !Words.same(text, Metric.OUTLET_TEMPERATURE.key())) {
      String row = text.substring(0, dot).strip();
      Part part =
          Designs.byId(design, row)
              .orElseGet(() -> Address.parse(design, row + "." + Property.NAME.key()).part());
      if (part instanceof Screen || part instanceof Wall && Designs.placeOf(part).row() == 1) {
        return Response.of(ofStage, (Layer) part);
      }
      throw StudyErrors.badInput(
          Numbers.quoted(row) + " is not a cooled stage.", "Name the inner wall or a shield.");
    }
    if (Words.same(text, "timeToRelief")) {
      return Response.of(Metric.ESTIMATED_TIME_TO_RELIEF);
    }
    try {
      Metric metric = Metric.parse(text);
      return metric.isOfAStage() && !design.getLayers().isEmpty()
          ? Response.of(metric, design.getLayers().get(0))
          : Response.of(metric);
    } catch (InputException unknown) {
      List<String> known =
          new Responses(design, List.of()).all().stream().map(Response::key).toList();
      throw StudyErrors.badInput(unknown.findings().get(0).cause(), Words.suggestion(text, known));
    }
  }

  private static Metric ofStage(String word) {
    for (Metric metric : List.of(Metric.STAGE_LOAD, Metric.STAGE_TEMPERATURE)) {
      if (Words.same(metric.key(), word) || Words.same(metric.label(), word)) {
        return metric;
      }
    }
    return Words.same(Metric.TOTAL_HEAT_FLOW.key(), word) ? Metric.STAGE_LOAD : null;
  }

  /**
   * Rewrites the name of a result, or a limit on it, with another name for its row. Words such as
   * "at most" become signs, which file format 1 requires. Any other text is returned unchanged.
   */
  public static String renamed(Design design, String text, Function<Response, String> row) {
    return Stream.of(text, LimitWords.toSigns(text))
        .flatMap(spelling -> renamedIfKnown(design, spelling, row).stream())
        .findFirst()
        .orElse(text);
  }

  private static Optional<String> renamedIfKnown(
      Design design, String text, Function<Response, String> row) {
    Matcher parts = NAME_THEN_LIMIT.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    try {
      Response response = parse(design, parts.group(1));
      return Optional.of(
          response.partId().isEmpty()
              ? text
              : row.apply(response) + "." + response.metric().key() + parts.group(2));
    } catch (InputException reportedWhenChecked) {
      return Optional.empty();
    }
  }

  /**
   * The named results, each once.
   *
   * @throws InputException at the field {@code result}, if one is unknown or the design lacks it
   */
  public List<Response> read(List<String> names) {
    try {
      return names.stream().map(name -> require(parse(design, name))).distinct().toList();
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField("result"));
    }
  }

  /**
   * Checks that the design has the result, and returns it.
   *
   * @throws InputException with no place, if the design lacks it
   */
  public Response require(Response response) {
    InputException whyMissing = whyMissing(response);
    if (whyMissing != null) {
      throw whyMissing;
    }
    return response;
  }

  /**
   * The results that are worth showing: those of the whole design, then those of each cooled stage.
   */
  public List<Response> all() {
    List<Response> all = new ArrayList<>();
    for (Metric metric : Metric.values()) {
      if (!metric.isOfAStage() && whyMissing(Response.of(metric)) == null) {
        all.add(Response.of(metric));
      }
    }
    for (Layer layer : design.getLayers()) {
      if (layer instanceof Screen && isCooled(layer)) {
        all.add(Response.of(Metric.STAGE_LOAD, layer));
      }
      if (findsItsTemperature(layer)) {
        all.add(Response.of(Metric.STAGE_TEMPERATURE, layer));
      }
    }
    // These results come last, so that the other CSV columns stay where release 1.1 has them.
    for (Metric later : List.of(Metric.ESTIMATED_TIME_TO_RELIEF, Metric.HEAT_FLOW_PER_LENGTH)) {
      if (all.remove(Response.of(later))) {
        all.add(Response.of(later));
      }
    }
    return all;
  }

  /** Whether the whole heat flow is more than that through the insulation. */
  public boolean hasBudget() {
    Layer wall = design.getLayers().get(0);
    boolean heatsLiquid =
        vesselHas(Property.CRYOGEN)
            && !has(wall, Property.COOLER)
            && (has(wall, Property.HEAT_INPUT) || has(wall, Property.HEAT_POWER));
    return heatsLiquid
        || !design.getLoads().isEmpty()
        || vesselHas(Property.MARGIN) && !(isNone(Property.MARGIN));
  }

  private boolean isNone(Property property) {
    Address address = new Address(design.getLayers().get(0), property);
    return !set.contains(address) && DesignValues.current(address) == 0;
  }

  /** Whether a cooler or vapour cooling determines the temperature of any stage. */
  public boolean hasCooling() {
    return design.getLayers().stream().anyMatch(this::findsItsTemperature);
  }

  /** Whether the variable can change what the insulation itself does. */
  public boolean affectsInsulation(Variables.ParsedVariable variable) {
    Property property = variable.factor().property();
    if (List.of(Property.MARGIN, Property.RELIEF_PRESSURE, Property.FLOW, Property.VOLUME_FLOW)
        .contains(property)) {
      return false;
    }
    // A load affects the insulation only through a wall or shield whose temperature is not fixed.
    return !(variable.address().part() instanceof Load)
        || design.getLayers().stream().anyMatch(this::isFree);
  }

  private boolean isFree(Layer layer) {
    return (layer instanceof Wall || layer instanceof Screen)
        && (has(layer, Property.HEAT_INPUT)
            || has(layer, Property.HEAT_POWER)
            || has(layer, Property.COOLER)
            || layer instanceof Screen)
        && !has(layer, Property.TEMPERATURE);
  }

  private boolean isCooled(Layer layer) {
    return has(layer, Property.TEMPERATURE) || findsItsTemperature(layer);
  }

  private boolean findsItsTemperature(Layer layer) {
    return (has(layer, Property.COOLER) || has(layer, Property.COOLING))
        && !has(layer, Property.TEMPERATURE);
  }

  /** Why the design has no such result; null if it has. */
  private InputException whyMissing(Response response) {
    Metric metric = response.metric();
    if ((metric.isBoilOff() || metric.isTime()) && !vesselHas(Property.CRYOGEN)) {
      return StudyErrors.badInput(
          "There is no "
              + (metric.isBoilOff() ? "boil-off" : metric.label().toLowerCase(Locale.ROOT))
              + " without a cryogen.",
          "Enter a cryogen in the first row.");
    }
    return switch (metric) {
      case BOIL_OFF_SHARE, TIME_UNTIL_EMPTY ->
          vesselHas(Property.CAPACITY) || vesselHas(Property.VOLUME) || vesselHas(Property.FILL)
              ? null
              : StudyErrors.badInput(
                  (metric.isTime() ? "The time until empty" : "A boil-off in per cent")
                      + " needs the vessel's volume.",
                  "Give the first row a capacity, a volume or a fill.");
      case ESTIMATED_TIME_TO_RELIEF, STRATIFIED_TIME_TO_RELIEF, MIXED_TIME_TO_RELIEF ->
          vesselHas(Property.RELIEF_PRESSURE) && vesselHas(Property.FILL)
              ? null
              : StudyErrors.badInput(
                  "A time to relief needs a relief_pressure and a fill.",
                  "Give both in the first row.");
      case HEAT_FLOW_PER_LENGTH ->
          isPipe()
              ? null
              : StudyErrors.badInput(
                  "Only a pipe has a heat leak per length.",
                  "A pipe is a cylinder with no heads, volume, capacity or fill.");
      case OUTLET_TEMPERATURE, OUTLET_QUALITY ->
          vesselHas(Property.FLOW) || vesselHas(Property.VOLUME_FLOW)
              ? null
              : StudyErrors.badInput(
                  "There is no outlet without a flow.",
                  "Enter the flow of the pipe in the first row, such as 0.01 kg/s.");
      case SURFACE_TEMPERATURE ->
          ambient() != null
              ? null
              : StudyErrors.badInput(
                  "There is no surface temperature to find, because the last row is not an ambient.",
                  "End the design with an ambient.");
      case STAGE_LOAD, STAGE_TEMPERATURE ->
          response.row() == 1 || isCooled(design.getLayers().get(response.row() - 1))
              ? null
              : StudyErrors.badInput(
                  "Row " + response.row() + " is not cooled, so it is not a stage.",
                  "Give it a temperature, a cooler or vapour cooling.");
      case HEAT_FLUX,
          HEAT_FLOW,
          TOTAL_HEAT_FLOW,
          CONDUCTIVITY,
          MASS,
          THICKNESS,
          COUNT,
          BOIL_OFF,
          BOIL_OFF_VOLUME,
          VENT ->
          null;
    };
  }

  /** The last row if it is an ambient; otherwise null. */
  private Ambient ambient() {
    List<Layer> rows = design.getLayers();
    return !rows.isEmpty() && rows.get(rows.size() - 1) instanceof Ambient last ? last : null;
  }

  /**
   * The dew point of the outside air in K.
   *
   * @throws InputException with no place, unless it is known and the same in every case
   */
  double dewPoint() {
    if (ambient() == null || !has(ambient(), Property.HUMIDITY)) {
      throw StudyErrors.badInput(
          "The dew point needs the humidity of the outside air.",
          "End the design with an ambient that has a humidity, such as 80 %.");
    }
    Address temperature = new Address(ambient(), Property.TEMPERATURE);
    Address humidity = new Address(ambient(), Property.HUMIDITY);
    if (set.contains(temperature) || set.contains(humidity)) {
      throw StudyErrors.badInput(
          "The dew point cannot be a limit while the air's temperature or humidity is varied.",
          "Enter the limit as a temperature.");
    }
    return Moisture.dewPoint(DesignValues.current(temperature), DesignValues.current(humidity));
  }

  private boolean isPipe() {
    return design.getVessel() != null
        && design.getVessel().getShape() == ShapeKind.CYLINDER
        && Stream.of(Property.HEADS, Property.CAPACITY, Property.VOLUME, Property.FILL)
            .noneMatch(this::vesselHas);
  }

  private boolean vesselHas(Property property) {
    return !design.getLayers().isEmpty() && has(design.getLayers().get(0), property);
  }

  private boolean has(Layer layer, Property property) {
    Address address = new Address(layer, property);
    return Parts.isSet(address.holder(), property) || set.contains(address);
  }
}
