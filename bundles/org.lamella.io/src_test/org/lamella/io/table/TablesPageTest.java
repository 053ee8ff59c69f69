package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.io.internal.read.table.LayerColumns;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Load;
import org.lamella.model.Vessel;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.model.validation.Validation;

/** The manual's page on tables matches the model. */
class TablesPageTest {
  private static final Path PAGE = Path.of("../../docs/tables.md");
  private static final String HEADER = "| Column | Rows | Takes | Meaning |\n|---|---|---|---|\n";

  @TempDir Path folder;

  @Test
  void listsEveryColumnAsTheModelDescribesIt() throws IOException {
    Map<String, StringBuilder> tables = new HashMap<>();
    for (Property property : LayerColumns.PROPERTIES) {
      List<EObject> holders = new ArrayList<>();
      StringJoiner kinds = new StringJoiner(", ");
      Vessel vessel = LamellaFactory.eINSTANCE.createVessel();
      if (Parts.has(vessel, property)) {
        holders.add(vessel);
        kinds.add("first");
      }
      for (Kind kind : Kind.values()) {
        if (Parts.has(kind.create(), property)) {
          holders.add(kind.create());
          kinds.add(kind == Kind.FIXED_LOAD ? Kind.LOAD : kind.key());
        }
      }
      String layers = Kind.layers().stream().map(Kind::key).collect(Collectors.joining(", "));
      String rows =
          holders.size() == Kind.values().length
              ? "any"
              : kinds.toString().replace(layers, "any layer");
      tables
          .computeIfAbsent(group(holders), group -> new StringBuilder(HEADER))
          .append(
              "| `"
                  + property.key()
                  + "` | "
                  + rows
                  + " | "
                  + takes(holders.get(0), property)
                  + " | "
                  + property.help()
                  + " |\n");
    }
    for (StringBuilder expected : tables.values()) {
      assertTrue(
          Files.readString(PAGE).contains(expected + "\n"), "The page should have:\n" + expected);
    }
  }

  @Test
  void itsExampleIsAValidStack() throws IOException {
    String[] blocks = Files.readString(PAGE).split("```csv\n");
    Tables tables = new Tables(folder);
    tables.write("foil.csv", blocks[2].substring(0, blocks[2].indexOf("```")));
    DesignInput input = tables.read(blocks[1].substring(0, blocks[1].indexOf("```")));
    assertEquals(List.of(), input.warnings());
    assertEquals(List.of(), Validation.check(input.design()));
  }

  /** The page has one table of columns each for the vessel, the layers and the loads. */
  private static String group(List<EObject> holders) {
    if (holders.get(0) instanceof Vessel) {
      return "vessel";
    }
    return holders.stream().allMatch(Load.class::isInstance) ? "loads" : "layers";
  }

  private static String takes(EObject holder, Property property) {
    String unit = property.dimension().unit(UnitSystem.SI).symbol();
    String number = unit.isEmpty() ? "number" : unit;
    return switch (property.form()) {
      case TEXT -> "text";
      case ROW -> "a row's number or name";
      case MATERIAL -> "a name from the catalogue";
      case CHOICE -> String.join(", ", Parts.choices(holder, property));
      case QUANTITY -> number;
      case THERMAL -> number + ", or a curve against temperature";
      case SPECTRAL -> number + ", or a curve";
    };
  }
}
