package org.lamella.ui.wizards;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.Materials;
import org.lamella.core.study.Preset;
import org.lamella.model.CoolerMap;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.Simulation;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.UnitSuffix;

/**
 * The user's answers in the New Cryostat wizard.
 *
 * @param cooler its name in the catalogue, or empty for stages at fixed temperatures
 * @param typed the text of each field that applies, by its key
 */
record CryostatAnswers(
    Materials materials,
    String cooler,
    String coldMaterial,
    String supportMaterial,
    String wireMaterial,
    Map<String, String> typed) {
  private static final String SHIELD_MATERIAL = "copper-polished";

  /** Creates the design, or throws an {@link InputException} that names the invalid field. */
  Design design() {
    Design design = StarterTables.read("cryostat");
    design.setName(cooler.isEmpty() ? "Cryostat" : "Cryostat on a " + cooler + " cooler");
    Layer cold = design.getLayers().get(0);
    Layer blanket = design.getLayers().get(1);
    Layer can = design.getLayers().get(2);
    answer(
        design.getVessel(),
        CryostatQuestion.DIAMETER,
        CryostatQuestion.LENGTH,
        CryostatQuestion.VACUUM);
    cold.setMaterial(materials.get(coldMaterial));
    answer(cold, CryostatQuestion.MASS);
    answer(can, CryostatQuestion.SURROUNDINGS);
    List<Layer> stages = cooler.isEmpty() ? fixedStages(cold) : coolerStages(cold);
    List<Layer> rows = new ArrayList<>();
    for (Layer stage : stages) {
      rows.add(stage);
      if (stage == stages.get(stages.size() - 1) && has(CryostatQuestion.LAYERS)) {
        rows.add(answer(blanket, CryostatQuestion.LAYERS));
      }
      rows.add(answer((Layer) named(Kind.GAP, "Vacuum"), CryostatQuestion.GAP));
    }
    rows.add(can);
    design.getLayers().clear();
    design.getLayers().addAll(rows);
    Designs.assignIds(design);
    addLoads(design, stages);
    if (!cooler.isEmpty() && !text(CryostatQuestion.TARGET).isBlank()) {
      addCoolDown(design);
    }
    Designs.assignIds(design);
    return design;
  }

  /** A cooler with one stage leaves the shield uncooled. */
  private List<Layer> coolerStages(Layer cold) {
    Layer shield = answer(shield("Shield"), CryostatQuestion.SHIELD_MASS);
    Parts.put(cold, Property.COOLER, materials.cooler(cooler));
    if (materials.cooler(cooler) instanceof CoolerMap map) {
      Parts.put(shield, Property.COOLER, map);
    }
    return List.of(cold, shield);
  }

  /** The coldest temperature is that of the cold mass, and each other one makes a shield. */
  private List<Layer> fixedStages(Layer cold) {
    String list = text(CryostatQuestion.STAGES);
    List<String> temperatures =
        Stream.of(list.split(";"))
            .filter(each -> !each.isBlank())
            .map(each -> UnitSuffix.completed(each.strip(), list, Property.TEMPERATURE))
            .sorted(Comparator.comparingDouble(each -> si(CryostatQuestion.STAGES, each)))
            .toList();
    if (temperatures.isEmpty()) {
      throw error(CryostatQuestion.STAGES, "Enter at least the temperature of the cold mass.");
    }
    if (temperatures.stream().map(each -> si(CryostatQuestion.STAGES, each)).distinct().count()
        < temperatures.size()) {
      throw error(CryostatQuestion.STAGES, "Two stages have the same temperature.");
    }
    List<Layer> stages = new ArrayList<>();
    for (String temperature : temperatures) {
      if (si(CryostatQuestion.STAGES, temperature) >= si(CryostatQuestion.SURROUNDINGS)) {
        throw error(CryostatQuestion.STAGES, "Every stage must be colder than the surroundings.");
      }
      Layer stage = stages.isEmpty() ? cold : shield(temperature + " shield");
      Parts.set(stage, Property.TEMPERATURE, temperature);
      stages.add(stage);
    }
    return stages;
  }

  private Layer shield(String name) {
    Layer shield = (Layer) named(Kind.SCREEN, name);
    shield.setMaterial(materials.get(SHIELD_MATERIAL));
    return shield;
  }

  private void addLoads(Design design, List<Layer> stages) {
    if (has(CryostatQuestion.SUPPORTS)) {
      addToEachStage(design, stages, this::supports);
    }
    if (has(CryostatQuestion.WIRES)) {
      addToEachStage(design, stages, this::wires);
    }
    if (has(CryostatQuestion.LEADS)) {
      addToEachStage(
          design,
          stages,
          () ->
              answer(named(Kind.LEAD, "Leads"), CryostatQuestion.LEADS, CryostatQuestion.CURRENT));
    }
    if (has(CryostatQuestion.POWER)) {
      Load load = (Load) answer(named(Kind.FIXED_LOAD, "Heat load"), CryostatQuestion.POWER);
      design.getLoads().add(load);
      Parts.set(load, Property.INNER, "1");
    }
  }

  private Part supports() {
    return answer(
        strut("Supports", supportMaterial),
        CryostatQuestion.SUPPORTS,
        CryostatQuestion.SUPPORT_DIAMETER,
        CryostatQuestion.SUPPORT_WALL,
        CryostatQuestion.SUPPORT_LENGTH);
  }

  private Part wires() {
    return answer(
        strut("Wires", wireMaterial),
        CryostatQuestion.WIRES,
        CryostatQuestion.WIRE_DIAMETER,
        CryostatQuestion.WIRE_LENGTH);
  }

  private Part strut(String name, String material) {
    Part strut = named(Kind.STRUT, name);
    ((MaterialUser) strut).setMaterial(materials.get(material));
    return strut;
  }

  /** Adds one piece for each stage, which reaches from it to the next warmer stage. */
  private static void addToEachStage(Design design, List<Layer> stages, Supplier<Part> pieces) {
    for (int i = 0; i < stages.size(); i++) {
      Load piece = (Load) pieces.get();
      piece.setName(prefix(stages, i) + piece.getName().toLowerCase(Locale.ROOT));
      design.getLoads().add(piece);
      if (i > 0) {
        Parts.set(piece, Property.INNER, rowNumber(design, stages.get(i)));
      }
      if (i + 1 < stages.size()) {
        Parts.set(piece, Property.OUTER, rowNumber(design, stages.get(i + 1)));
      }
    }
  }

  private static String prefix(List<Layer> stages, int index) {
    if (Parts.isSet(stages.get(index), Property.TEMPERATURE)) {
      return Parts.text(stages.get(index), Property.TEMPERATURE) + " ";
    }
    return index == 0 ? "Inner " : "Outer ";
  }

  private static String rowNumber(Design design, Layer layer) {
    return Integer.toString(design.getLayers().indexOf(layer) + 1);
  }

  private void addCoolDown(Design design) {
    String target = text(CryostatQuestion.TARGET).strip();
    if (si(CryostatQuestion.TARGET) >= si(CryostatQuestion.SURROUNDINGS)) {
      throw error(CryostatQuestion.TARGET, "It must be colder than the surroundings.");
    }
    Simulation study = (Simulation) Preset.COOL_DOWN.create(design);
    study.setStop(design.getLayers().get(0).getId() + ".temperature<=" + target);
    design.getStudies().add(study);
  }

  private static Part named(Kind kind, String name) {
    Part part = kind.create();
    part.setName(name);
    return part;
  }

  private <T extends EObject> T answer(T part, CryostatQuestion... questions) {
    for (CryostatQuestion question : questions) {
      if (!text(question).isBlank()) {
        si(question);
        Parts.set(part, question.property, text(question));
      } else if (question.whenEmpty.isEmpty()) {
        throw error(question, "The value is missing.");
      }
    }
    return part;
  }

  /** Whether an optional field holds something other than nothing or zero. */
  private boolean has(CryostatQuestion question) {
    String text = text(question).strip();
    return !text.isEmpty() && !text.equals("0");
  }

  private double si(CryostatQuestion question) {
    return si(question, text(question));
  }

  private static double si(CryostatQuestion question, String text) {
    try {
      return Values.measure(question.property, text).si();
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(question.key()));
    }
  }

  private static InputException error(CryostatQuestion question, String cause) {
    return new InputException(Place.NOWHERE.withField(question.key()), cause, "");
  }

  private String text(CryostatQuestion question) {
    return typed.getOrDefault(question.key(), "");
  }
}
