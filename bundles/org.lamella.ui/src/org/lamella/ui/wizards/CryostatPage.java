package org.lamella.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.lamella.core.Materials;
import org.lamella.core.Result;
import org.lamella.core.internal.catalogue.CoolerChoice;
import org.lamella.model.Design;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Dimension;
import org.lamella.solver.Finding;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.form.MaterialCombo;

/** Asks for a cryostat's main data, and shows the load on each stage as the user types. */
final class CryostatPage extends QuickDesignPage {
  private static final int DIGITS = 3;

  private Materials materials;
  private List<Material> coolers;
  private Combo cooling;
  private MaterialCombo coldMaterial;
  private MaterialCombo supportMaterial;
  private MaterialCombo wireMaterial;

  CryostatPage() {
    super(
        "cryostat",
        "A new cryostat",
        "Supports, wires and leads are anchored at each stage. Any unit will do.");
  }

  @Override
  void createFields() {
    materials =
        ConfiguredLamella.loadWithProgress()
            .map(ConfiguredLamella::materials)
            .orElseGet(Materials::builtIn);
    coolers = CoolerChoice.entries(materials);
    List<String> ways = new ArrayList<>(coolers.stream().map(PartLabels::name).toList());
    ways.add("Stages at fixed temperatures");
    tab("Stages");
    cooling = choice("Cooling", ways, this::followCooling);
    for (CryostatQuestion question : CryostatQuestion.values()) {
      if (question == CryostatQuestion.SUPPORTS) {
        tab("Supports and wiring");
      }
      FieldRow row = entry(question.key(), question.property, question.label);
      row.unit().setText(question.usual);
      row.text().setMessage(question.whenEmpty);
      row.text().setToolTipText(toolTip(question));
      if (question == CryostatQuestion.MASS) {
        coldMaterial = material("Material", MaterialUse.WALL, "copper-rrr100");
      } else if (question == CryostatQuestion.SUPPORTS) {
        supportMaterial = material("Support material", MaterialUse.STRUT, "g10-warp");
      } else if (question == CryostatQuestion.WIRES) {
        wireMaterial = material("Wire material", MaterialUse.STRUT, "manganin");
      }
    }
    followCooling();
  }

  /** The help of a table's column would mislead here, so only fields that need a tip have one. */
  private static String toolTip(CryostatQuestion question) {
    return switch (question) {
      case STAGES -> "One for each shield and one for the cold mass, with semicolons between.";
      case TARGET -> "Adds a simulation that ends when the cold mass reaches this temperature.";
      case LAYERS -> "The MLI is wrapped around the outermost stage.";
      case LEADS -> "Optimised, conduction-cooled leads. A circuit needs two.";
      default -> null;
    };
  }

  private MaterialCombo material(String label, MaterialUse use, String usual) {
    return new MaterialCombo(
        choice(label, List.of(), () -> {}), materials, use, usual, this::solve);
  }

  private boolean hasCooler() {
    return cooling.getSelectionIndex() < coolers.size();
  }

  private void followCooling() {
    offer(CryostatQuestion.STAGES.key(), !hasCooler());
    offer(CryostatQuestion.TARGET.key(), hasCooler());
    offer(CryostatQuestion.SHIELD_MASS.key(), hasCooler());
    cooling.setToolTipText(
        hasCooler() ? coolers.get(cooling.getSelectionIndex()).getDescription() : null);
    solve();
  }

  @Override
  Supplier<Design> designBuilder() {
    return new CryostatAnswers(
            materials,
            hasCooler() ? coolers.get(cooling.getSelectionIndex()).getName() : "",
            coldMaterial.name(),
            supportMaterial.name(),
            wireMaterial.name(),
            typed())
        ::design;
  }

  @Override
  String keyOf(Finding finding) {
    return CryostatQuestion.keyOf(finding);
  }

  @Override
  String summarise(Result result) {
    var cold = result.budget().stages().get(0);
    String load = Dimension.POWER.format(cold.total(), units(), DIGITS);
    if (!hasCooler()) {
      return "The heat load on the cold mass is " + load + ".";
    }
    String settles =
        "The cold mass settles at "
            + Dimension.TEMPERATURE.format(cold.temperature(), units(), DIGITS)
            + ", with a heat load of "
            + load
            + ".";
    String target = typed().get(CryostatQuestion.TARGET.key()).strip();
    if (target.isEmpty()) {
      return settles;
    }
    return cold.temperature() < Values.measure(Property.TEMPERATURE, target).si()
        ? settles
            + " For the time to reach "
            + target
            + ", press Finish, and then Run on the Study page."
        : settles + " It never reaches " + target + ".";
  }
}
