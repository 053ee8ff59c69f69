package org.lamella.solver;

import java.util.List;
import org.lamella.solver.internal.Layers;

/** Checks that {@link Fittings} can be put on the rows of a stack. */
final class FittingRules {
  private final List<Layer> layers;
  private final Fittings fittings;

  private FittingRules(List<Layer> layers, Fittings fittings) {
    this.layers = layers;
    this.fittings = fittings;
  }

  static void check(List<Layer> layers, Fittings fittings) {
    FittingRules rules = new FittingRules(layers, fittings);
    for (Bridge bridge : fittings.bridges()) {
      rules.checkEnds(bridge);
    }
    for (int row : fittings.coolers().keySet()) {
      rules.checkCooler(row);
    }
    for (int row : fittings.vapourCooled().keySet()) {
      rules.checkVapourCooled(row);
    }
    rules.checkNecks();
  }

  private void checkEnds(Bridge bridge) {
    checkEnd(bridge.innerRow(), bridge.place().withField("inner"));
    if (bridge.kind() == Bridge.Kind.POWER || !Double.isNaN(bridge.outerTemperature())) {
      return;
    }
    checkEnd(bridge.outerRow(), bridge.place().withField("outer"));
    if (bridge.outerRow() <= bridge.innerRow()) {
      throw new InputException(
          bridge.place().withField("outer"),
          "The outer end is on row "
              + bridge.outerRow()
              + ", which is not outside the inner end on row "
              + bridge.innerRow()
              + ".",
          "Choose two different rows, the inner one first.");
    }
  }

  private void checkEnd(int row, Place place) {
    Layer layer = layer(row, place);
    if (!Layers.isThin(layer)) {
      throw new InputException(
          place,
          "This load ends on row " + row + ", which is a " + layer.kind() + ".",
          "End it on a wall, a shield or the ambient.");
    }
  }

  private void checkCooler(int row) {
    Place place = Place.ofRow(row).withField("cooler");
    if (!(layer(row, place) instanceof Screen) && row != 1) {
      throw new InputException(place, "Only the inner wall or a shield can have a cooler.", "");
    }
    requireFree(row, place, "a cooler");
    if (fittings.vapourCooled().containsKey(row)) {
      throw new InputException(place, "A shield has a cooler or vapour cooling, not both.", "");
    }
  }

  private void checkVapourCooled(int row) {
    Place place = Place.ofRow(row).withField("cooling");
    if (!(layer(row, place) instanceof Screen)) {
      throw new InputException(place, "Only a shield or a support can be cooled by vapour.", "");
    }
    requireFree(row, place, "vapour cooling");
    requireVapour(place);
  }

  /**
   * The vapour takes a single path: either a chain of necks from the inner wall, or the shields.
   */
  private void checkNecks() {
    int necks = 0;
    for (Bridge bridge : fittings.bridges()) {
      if (bridge.kind() == Bridge.Kind.NECK) {
        necks++;
        checkNeck(bridge, bridge.place().withField("cooling"));
      }
    }
    for (int i = 0; necks > 1 && i < fittings.bridges().size(); i++) {
      Bridge neck = fittings.bridges().get(i);
      if (neck.kind() == Bridge.Kind.NECK && startsBefore(i, neck.innerRow())) {
        throw new InputException(
            neck.place().withField("cooling"),
            "Two vapour-cooled supports start on row "
                + neck.innerRow()
                + ", but the vapour can take only one path.",
            "Enter identical tubes as one support with a count, or cool only one of them.");
      }
    }
  }

  private void checkNeck(Bridge neck, Place place) {
    requireVapour(place);
    if (!fittings.vapourCooled().isEmpty()) {
      throw new InputException(
          place,
          "The vapour cools both this support and the shield in row "
              + fittings.vapourCooled().keySet().iterator().next()
              + ", but it can take only one path.",
          "Cool only the supports, and anchor them to the shield.");
    }
    boolean fed = neck.innerRow() == 1;
    for (Bridge other : fittings.bridges()) {
      fed |= other.kind() == Bridge.Kind.NECK && other.outerRow() == neck.innerRow();
    }
    if (!fed) {
      throw new InputException(
          place,
          "No vapour reaches row " + neck.innerRow() + ", where this vapour-cooled support starts.",
          "Vapour-cooled supports must form a chain that starts at the inner wall.");
    }
  }

  private boolean startsBefore(int index, int row) {
    for (Bridge other : fittings.bridges().subList(0, index)) {
      if (other.kind() == Bridge.Kind.NECK && other.innerRow() == row) {
        return true;
      }
    }
    return false;
  }

  private void requireVapour(Place place) {
    if (fittings.vapour().isEmpty() || Double.isNaN(Layers.fixedTemperature(layers.get(0)))) {
      throw new InputException(
          place,
          "Vapour cooling needs a cryogen that boils at the inner wall.",
          "Give the inner wall a cryogen.");
    }
  }

  private void requireFree(int row, Place place, String cooling) {
    if (!Double.isNaN(Layers.fixedTemperature(layers.get(row - 1)))) {
      throw new InputException(
          place, "A row has a temperature or " + cooling + ", not both.", "Remove one of them.");
    }
  }

  private Layer layer(int row, Place place) {
    if (row < 1 || row > layers.size()) {
      throw new InputException(
          place, "There is no row " + row + ": the stack has " + layers.size() + ".", "");
    }
    return layers.get(row - 1);
  }
}
