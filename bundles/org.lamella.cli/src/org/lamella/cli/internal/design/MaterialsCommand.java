package org.lamella.cli.internal.design;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Usage;
import org.lamella.core.Materials;
import org.lamella.core.internal.catalogue.MaterialGroup;
import org.lamella.core.internal.catalogue.MaterialSearch;
import org.lamella.io.output.CsvWriter;
import org.lamella.io.output.JsonWriter;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.io.output.ResultTables;
import org.lamella.io.output.ResultText;
import org.lamella.model.Alias;
import org.lamella.model.Basis;
import org.lamella.model.Catalogue;
import org.lamella.model.CoolerMap;
import org.lamella.model.Curve;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.Quantity;
import org.lamella.model.Range;
import org.lamella.model.Value;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.internal.part.CoolerMaps;
import org.lamella.model.property.Curves;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Limits;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Ranges;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Points;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.CapacityMap;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** {@code lamella materials} lists, describes or exports the materials in the catalogue. */
public final class MaterialsCommand implements Command {
  private static final Option EXPORT =
      Option.value(
          "--export",
          "OUT.lamella-materials",
          "Writes the materials to a new catalogue file, which you can edit and then use with --catalogue.");
  private static final Option SEARCH =
      Option.value(
          "--search", "WORDS", "Keeps only the materials with these words in a name or an alias.");
  private static final Option REPLACE =
      Option.flag(Option.FORCE.name(), "Lets --export replace a file.");

  @Override
  public Usage usage() {
    return new Usage(
        "Lists the materials in the catalogue, with their sources.",
        "[NAME...]",
        0,
        Usage.ANY,
        "Given a material's NAME or alias, it shows each value with its valid range and its source.",
        List.of(SEARCH, EXPORT, REPLACE, Option.CATALOGUE, Option.FORMAT, Option.UNITS),
        List.of(
            "materials",
            "materials --search steel",
            "materials perlite",
            "materials perlite --export mine.lamella-materials"));
  }

  @Override
  public void run(CommandCall call) {
    Materials catalogue = call.lamella().materials();
    List<Material> materials = chosen(call, catalogue);
    for (String name : call.operands()) {
      catalogue.assumption(name).ifPresent(assumed -> call.terminal().note(assumed.cause() + "\n"));
    }
    if (call.has(EXPORT)) {
      export(call, materials);
    } else if (call.format() == CommandCall.OutputFormat.JSON) {
      materials.forEach(material -> printJson(new JsonWriter(call.terminal()), material));
    } else if (call.format() == CommandCall.OutputFormat.CSV) {
      printCsv(new CsvWriter(call.terminal()), materials);
    } else if (call.operands().isEmpty()) {
      MaterialGroup.sort(materials)
          .forEach(
              (group, members) ->
                  call.terminal().print(list(group, members).toText(call.units()) + "\n"));
      call.terminal().print("For each value with its range and source: lamella materials NAME\n");
    } else {
      call.terminal()
          .print(
              materials.stream()
                  .map(material -> describe(material, call.units()))
                  .collect(Collectors.joining("\n")));
    }
  }

  private static List<Material> chosen(CommandCall call, Materials catalogue) {
    List<Material> named =
        call.operands().isEmpty()
            ? catalogue.entries()
            : call.operands().stream().map(catalogue::entry).toList();
    List<Material> found =
        call.has(SEARCH) ? MaterialSearch.matches(named, call.value(SEARCH)) : named;
    if (found.isEmpty()) {
      throw CommandCall.usageError(
          SEARCH, "No material has those words in its name or an alias.", "Try a shorter word.");
    }
    return found;
  }

  private static void export(CommandCall call, List<Material> materials) {
    Path file = call.output(call.value(EXPORT));
    if (!call.value(EXPORT).endsWith(ModelFiles.CATALOGUE_EXTENSION)) {
      throw CommandCall.usageError(
          EXPORT, "The name of a catalogue ends with " + ModelFiles.CATALOGUE_EXTENSION + ".", "");
    }
    if (Files.exists(file) && !call.has(REPLACE)) {
      throw new InputException(
          Place.ofFile(file.toString()),
          "The file exists.",
          "Choose another name, or add --force.");
    }
    Catalogue catalogue = LamellaFactory.eINSTANCE.createCatalogue();
    catalogue.setName("My materials");
    // Aliases are not exported, because they would be wrong once the user edits an entry into a
    // different material.
    materials.forEach(material -> material.getAliases().clear());
    Set<String> names = new HashSet<>();
    catalogue
        .getMaterials()
        .addAll(materials.stream().filter(material -> names.add(material.getName())).toList());
    ModelFiles.save(catalogue, file);
    call.terminal()
        .note(
            "Wrote "
                + file
                + ". Rename any material that you change, because it replaces the built-in material of the same name.\n");
  }

  private static ResultTable list(MaterialGroup group, List<Material> materials) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Material material : materials) {
      Set<Basis> bases = EnumSet.noneOf(Basis.class);
      values(material).values().forEach(value -> bases.add(value.getBasis()));
      rows.add(
          List.of(
              Cell.text(material.getName()),
              Cell.text(Objects.requireNonNullElse(material.getTitle(), "")),
              Cell.text(uses(material)),
              Cell.text(bases.stream().map(Basis::getLiteral).collect(Collectors.joining(", ")))));
    }
    return new ResultTable(
        group.label(),
        List.of(
            Column.text("name", "Name"),
            Column.text("title", "What it is"),
            Column.text("uses", "For"),
            Column.text("basis", "Its sources are")),
        rows);
  }

  private static String describe(Material material, UnitSystem units) {
    String title = material.getTitle() == null ? "" : ": " + material.getTitle();
    StringBuilder text = new StringBuilder(ResultText.wrap(material.getName() + title, ""));
    String description = material.getDescription() == null ? "" : material.getDescription() + " ";
    text.append(ResultText.wrap(description + "Use it for: " + uses(material) + ".", "  "));
    if (!material.getAliases().isEmpty()) {
      String aliases =
          material.getAliases().stream().map(Alias::getName).collect(Collectors.joining(", "));
      text.append(ResultText.wrap("Also called: " + aliases + ".", "  "));
    }
    List<List<Cell>> rows = ResultTables.material(material).rows();
    int index = 0;
    for (Map.Entry<Property, Value> entry : values(material).entrySet()) {
      List<Cell> row = rows.get(index++);
      String value = row.get(1).text();
      if (units == UnitSystem.US && entry.getValue() instanceof Quantity quantity) {
        value = entry.getKey().dimension().format(Values.si(entry.getKey(), quantity), units, 3);
      }
      String range = row.get(2).isEmpty() ? "" : " (" + row.get(2).text() + ")";
      text.append('\n').append(ResultText.wrap(row.get(0).text() + ": " + value + range, "  "));
      text.append(ResultText.wrap(row.get(3).text(), "    "));
    }
    return text.toString();
  }

  private static void printCsv(CsvWriter csv, List<Material> materials) {
    csv.text("material")
        .text("property")
        .text("value")
        .text("range")
        .text("basis")
        .text("source")
        .endRow();
    for (Material material : materials) {
      values(material)
          .forEach(
              (property, value) -> {
                csv.text(material.getName()).text(property.key()).text(Values.text(value));
                csv.text(
                    value.getRanges().stream().map(Ranges::text).collect(Collectors.joining("; ")));
                csv.text(value.getBasis().getLiteral())
                    .text(Objects.requireNonNullElse(value.getSource(), ""))
                    .endRow();
              });
    }
  }

  private static void printJson(JsonWriter json, Material material) {
    json.beginObject().field("name", material.getName()).field("title", material.getTitle());
    json.field("description", material.getDescription()).name("uses").beginArray();
    material.getUses().forEach(use -> json.value(use.getLiteral()));
    json.endArray().name("properties").beginObject();
    values(material)
        .forEach((property, value) -> printJson(json.name(property.key()), property, value));
    json.endObject().name("aliases").beginArray();
    material.getAliases().forEach(alias -> json.value(alias.getName()));
    json.endArray().endObject();
  }

  private static void printJson(JsonWriter json, Property property, Value value) {
    json.beginObject();
    if (value instanceof Curve curve) {
      Points points = Curves.inSi(property, curve);
      json.field("axis", CurveAxis.ofUnit(curve.getAxisUnit()).key()).name("points").beginArray();
      for (int i = 0; i < points.size(); i++) {
        json.beginArray().value(points.x(i)).value(points.y(i)).endArray();
      }
      json.endArray();
    } else if (value instanceof CoolerMap map) {
      json.name("map").beginArray();
      for (CapacityMap.Measured point : CoolerMaps.inSi(map).points()) {
        json.beginArray().value(point.firstLoad()).value(point.secondLoad());
        json.value(point.firstTemperature()).value(point.secondTemperature()).endArray();
      }
      json.endArray();
    } else {
      json.field("value", Values.si(property, (Quantity) value));
    }
    json.field("basis", value.getBasis().getLiteral()).field("source", value.getSource());
    json.name("ranges").beginArray();
    for (Range range : value.getRanges()) {
      Limits ends = Ranges.of(range);
      json.beginObject()
          .field("of", range.getOf().getLiteral())
          .field("from", ends.lowest())
          .field("to", ends.highest())
          .endObject();
    }
    json.endArray().endObject();
  }

  private static Map<Property, Value> values(Material material) {
    Map<Property, Value> values = new EnumMap<>(Property.class);
    for (Property property : Parts.properties(material)) {
      if (property.isNumeric() && Parts.isSet(material, property)) {
        values.put(property, Effective.of(material, property).orElseThrow().value());
      }
    }
    return values;
  }

  private static String uses(Material material) {
    return material.getUses().stream()
        .map(MaterialUse::getLiteral)
        .collect(Collectors.joining(", "));
  }
}
