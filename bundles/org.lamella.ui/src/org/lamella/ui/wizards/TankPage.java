package org.lamella.ui.wizards;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Combo;
import org.lamella.core.Body;
import org.lamella.core.Result;
import org.lamella.model.Design;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.context.UnitSuffix;

/** Asks for a tank's main data, and shows its drawing and boil-off as the user types. */
final class TankPage extends QuickDesignPage {
  private static final List<Property> SIZES =
      List.of(Property.CAPACITY, Property.DIAMETER, Property.LENGTH);
  private static final List<Property> INSULATION_PROPERTIES =
      List.of(Property.COUNT, Property.THICKNESS, Property.VACUUM_PRESSURE);
  private static final List<String> HEADS =
      List.of("elliptical", "torispherical", "hemispherical", "flat", TankAnswers.SPHERE);
  private static final List<String> HEAD_LABELS =
      List.of(
          "Elliptical, 2:1",
          "Dished (torispherical)",
          "Hemispherical",
          "Flat",
          "None: the tank is a sphere");
  private static final List<String> ORIENTATIONS = List.of("upright", "horizontal");
  private static final int DIGITS = 3;

  private List<String> cryogens;
  private Combo cryogen;
  private Combo heads;
  private Combo orientation;
  private Combo insulation;

  TankPage() {
    super(
        "tank",
        "A new tank",
        "Give two of capacity, diameter and length; for a sphere, one. Any unit will do.");
  }

  TankAnswers answers() {
    Map<Property, String> typed = new EnumMap<>(Property.class);
    typed().forEach((key, text) -> typed.put(Property.byKey(key).orElseThrow(), text));
    return new TankAnswers(
        cryogens.get(cryogen.getSelectionIndex()),
        HEADS.get(heads.getSelectionIndex()),
        ORIENTATIONS.get(orientation.getSelectionIndex()),
        chosenInsulation(),
        typed);
  }

  private TankAnswers.Insulation chosenInsulation() {
    return TankAnswers.Insulation.values()[insulation.getSelectionIndex()];
  }

  @Override
  void createFields() {
    Design first = TankAnswers.Insulation.MULTILAYER.starterDesign();
    cryogens = Parts.choices(first.getVessel(), Property.CRYOGEN).stream().skip(1).toList();
    cryogen = choice("Cryogen", cryogens.stream().map(PartLabels::choice).toList(), this::solve);
    cryogen.select(cryogens.indexOf("nitrogen"));
    entry(Property.CAPACITY, "Capacity").setText("500 L");
    entry(Property.FILL, "Fill").setText("90 %");
    entry(Property.DIAMETER, "Diameter").setText("700 mm");
    entry(Property.LENGTH, "Straight length");
    heads = choice("Heads", HEAD_LABELS, this::followHeads);
    orientation =
        choice("Orientation", ORIENTATIONS.stream().map(PartLabels::choice).toList(), this::solve);
    entry(Property.WALL_THICKNESS, "Wall thickness").setText("3 mm");
    row(Property.WALL_THICKNESS.key())
        .text()
        .setToolTipText(
            "The thickness of the inner vessel's wall. It gives the wall's mass, and lies inside the diameter.");
    entry(Property.RELIEF_PRESSURE, "Relief pressure");
    row(Property.RELIEF_PRESSURE.key()).text().setMessage("optional, such as 1.5 barg");
    insulation =
        choice(
            "Insulation",
            Stream.of(TankAnswers.Insulation.values()).map(kind -> kind.label).toList(),
            this::followInsulation);
    entry(Property.COUNT, "Layers");
    entry(Property.THICKNESS, "Insulation thickness");
    entry(Property.VACUUM_PRESSURE, "Vacuum pressure");
    entry(Property.TEMPERATURE, "Surroundings")
        .setText(Parts.text(TankAnswers.holder(first, Property.TEMPERATURE), Property.TEMPERATURE));
    followInsulation();
  }

  private UnitSuffix entry(Property property, String name) {
    return entry(property.key(), property, name).unit();
  }

  private void followHeads() {
    boolean sphere = HEADS.get(heads.getSelectionIndex()).equals(TankAnswers.SPHERE);
    offer(Property.LENGTH.key(), !sphere);
    orientation.setEnabled(!sphere);
    if (sphere && !row(Property.CAPACITY.key()).text().getText().isBlank()) {
      row(Property.DIAMETER.key()).unit().setText("");
    }
    solve();
  }

  private void followInsulation() {
    Design starter = chosenInsulation().starterDesign();
    fill(
        () -> {
          for (Property property : INSULATION_PROPERTIES) {
            String usual = Parts.text(TankAnswers.holder(starter, property), property);
            row(property.key()).unit().setText(usual);
            offer(property.key(), !usual.isEmpty());
          }
        });
  }

  @Override
  Supplier<Design> designBuilder() {
    return answers()::design;
  }

  @Override
  String summarise(Result result) {
    Body body = result.stack().body();
    double[] sizes = {body.capacity(), body.diameter(), body.length()};
    for (int i = 0; i < sizes.length; i++) {
      Unit unit = SIZES.get(i).dimension().unit(units());
      row(SIZES.get(i).key())
          .text()
          .setMessage(Double.isNaN(sizes[i]) ? "" : unit.brief(sizes[i], DIGITS + 1));
    }
    String boilOff =
        result
            .budget()
            .boilOff()
            .map(
                rates ->
                    ", which boils off "
                        + Dimension.LOSS_RATE.format(rates.lossRate(), units(), DIGITS))
            .orElse("");
    double toRelief = result.budget().estimatedTimeToRelief();
    String relief =
        Double.isNaN(toRelief)
            ? ""
            : ". Closed, it vents after about " + Dimension.TIME.format(toRelief, units(), 2);
    return "The insulation lets in "
        + Dimension.POWER.format(result.budget().total(), units(), DIGITS)
        + boilOff
        + relief
        + ". Supports, a neck and seams bring more: add them afterwards, under Vessel and loads.";
  }

  @Override
  String keyOf(Finding finding) {
    boolean ofWall = finding.place().row() == 1;
    String field = finding.place().field();
    return ofWall && field.equals(Property.THICKNESS.key()) ? Property.WALL_THICKNESS.key() : field;
  }
}
