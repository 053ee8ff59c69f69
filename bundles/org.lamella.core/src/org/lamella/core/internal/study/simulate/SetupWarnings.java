package org.lamella.core.internal.study.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lamella.core.Stack;
import org.lamella.core.internal.time.RowHeatCapacities;
import org.lamella.model.Design;
import org.lamella.model.Part;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Bridge;
import org.lamella.solver.Finding;
import org.lamella.solver.Layer;
import org.lamella.solver.Place;
import org.lamella.solver.Screen;
import org.lamella.solver.Wall;

/** Warnings about what a simulation assumes, where a user may expect something else. */
final class SetupWarnings {
  private SetupWarnings() {}

  /**
   * One warning that names the rows that are cold from the first instant, although everything else
   * starts warm: a wall that holds a cryogen, and shields at a fixed temperature.
   *
   * @param start the uniform temperature in K at the start; NaN for a steady start
   * @param latentHeat of the cryogen in J/kg; NaN if none boils
   */
  static Optional<Finding> coldFromTheStart(
      Design design, Stack stack, double start, double latentHeat) {
    List<String> shields = new ArrayList<>();
    Place place = null;
    List<Layer> layers = stack.problem().layers();
    for (int i = 0; i < layers.size(); i++) {
      if (layers.get(i) instanceof Screen screen
          && screen.condition().isFixed()
          && start > screen.condition().temperature()) {
        shields.add("row " + (i + 1) + " (" + Parts.label(design.getLayers().get(i)) + ")");
        place = place == null ? Place.ofRow(i + 1).withField(Property.TEMPERATURE.key()) : place;
      }
    }
    List<String> causes = new ArrayList<>();
    List<String> remedies = new ArrayList<>();
    double wall = stack.problem().innerTemperature();
    if (latentHeat > 0 && start > wall) {
      place = Place.ofRow(1).withField(Property.CRYOGEN.key());
      causes.add(
          "The inner wall is cold from the start, so the boil-off leaves out the cryogen needed to chill the wall itself.");
      double heat = RowHeatCapacities.heatReleased(design, stack, 1, start, wall);
      remedies.add(
          heat > 0
              ? "Allow up to "
                  + mass(heat / latentHeat)
                  + " more for that, or less if the cold vapour helps to cool the wall."
              : "That is often the larger amount. To estimate it, enter the wall's mass and material.");
    }
    if (!shields.isEmpty()) {
      causes.add(
          "The time to cool "
              + String.join(" and ", shields)
              + " is not included, because a fixed temperature applies from the start.");
      remedies.add(
          "To include a shield's cooling time, give it a mass and a cooler instead of a temperature.");
    }
    return Optional.ofNullable(place)
        .map(
            at ->
                stack.locate(
                    Finding.warning(at, String.join(" ", causes), String.join(" ", remedies))));
  }

  private static String power(double watts) {
    return watts < 1 ? Numbers.brief(1e3 * watts, 3) + " mW" : Numbers.brief(watts, 3) + " W";
  }

  private static String mass(double kilograms) {
    return Dimension.MASS.baseUnit().brief(kilograms, 3);
  }

  /** One warning that names the loads and heat inputs that stay on when the cooling is off. */
  static Optional<Finding> loadsLeftOn(Design design, Stack stack) {
    List<String> names = new ArrayList<>();
    Place first = null;
    boolean leads = false;
    for (Bridge bridge : stack.problem().fittings().bridges()) {
      if (bridge.kind() == Bridge.Kind.POWER && bridge.size() > 0) {
        first = first == null ? bridge.place().withField(Property.POWER.key()) : first;
        String name = Parts.label((Part) Designs.partAt(design, bridge.place()));
        names.add(name + " (" + power(bridge.size()) + ")");
      } else if (bridge.kind() == Bridge.Kind.LEAD) {
        first = first == null ? bridge.place().withField(Property.CURRENT.key()) : first;
        String name = Parts.label((Part) Designs.partAt(design, bridge.place()));
        names.add(name + " (" + Numbers.brief(bridge.size(), 4) + " A in all)");
        leads = true;
      }
    }
    List<Layer> layers = stack.problem().layers();
    for (int i = 0; i < layers.size() - 1; i++) {
      if (layers.get(i) instanceof Wall wall && wall.condition().heatInput() > 0
          || layers.get(i) instanceof Screen screen && screen.condition().heatInput() > 0) {
        first = first == null ? Place.ofRow(i + 1).withField(Property.HEAT_INPUT.key()) : first;
        names.add("the heat input of row " + (i + 1));
      }
    }
    String remedy =
        "If a load would be off too, set it to 0 W or give it a schedule."
            + (leads ? " Enter a lead with its current off as a strut." : "");
    return Optional.ofNullable(first)
        .map(
            place ->
                stack.locate(
                    Finding.warning(
                        place,
                        "These loads stay on at full power, which gives the shortest warm-up time: "
                            + String.join(", ", names)
                            + ".",
                        remedy)));
  }
}
