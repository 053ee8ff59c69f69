package org.lamella.io.table;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.Materials;
import org.lamella.core.internal.catalogue.InheritedValues;
import org.lamella.io.internal.export.table.LayerTableWriter;
import org.lamella.io.internal.read.table.CapacityMapTable;
import org.lamella.io.internal.read.table.CurveFiles;
import org.lamella.io.output.CsvWriter;
import org.lamella.model.Basis;
import org.lamella.model.Blanket;
import org.lamella.model.CoolerMap;
import org.lamella.model.Curve;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.Load;
import org.lamella.model.Material;
import org.lamella.model.MaterialUser;
import org.lamella.model.Part;
import org.lamella.model.SpacerKind;
import org.lamella.model.Value;
import org.lamella.model.file.SafeFiles;
import org.lamella.model.internal.part.CoolerMaps;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.CurveAxis;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Points;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/** A design converted into a layer table and its curve files, ready to be written. */
public final class TableExport {
  private static final String LAYERS_SHEET = "Layers";

  private final Path file;
  private final char delimiter;
  private final Map<Path, String> contents = new LinkedHashMap<>();
  private final boolean workbook;
  private final Map<String, String> sheets = new LinkedHashMap<>();

  /** The cell that names each capacity map, by its table. Both stages name the same file. */
  private final Map<String, String> maps = new LinkedHashMap<>();

  private final List<Finding> losses = new ArrayList<>();
  private boolean dropsSources;

  private TableExport(Design design, Path file, Materials materials) {
    this.file = file;
    String name = file.toString().toLowerCase(Locale.ROOT);
    delimiter = name.endsWith(".tsv") || name.endsWith(".txt") ? '\t' : ',';
    workbook = name.endsWith(".xlsx");
    sheets.put(LAYERS_SHEET, "");
    LayerTableWriter sheet = new LayerTableWriter();
    int row = 0;
    for (Layer layer : design.getLayers()) {
      Map<Property, String> cells = cells(layer, ++row, materials);
      if (row == 1 && design.getVessel() != null) {
        cells.putAll(LayerTableWriter.cellsOf(design.getVessel()));
        design.getVessel().eContents().forEach(value -> noteSource((Value) value));
      }
      sheet.add(layer, cells);
    }
    for (Load load : design.getLoads()) {
      sheet.add(load, cells(load, ++row, materials));
    }
    contents.put(file, sheet.write(delimiter));
    sheets.put(LAYERS_SHEET, contents.get(file));
    noteLosses(design);
  }

  /**
   * Prepares the export. The extension chooses the format: one workbook for .xlsx, tab-separated
   * text for .tsv and .txt, and otherwise comma-separated text.
   *
   * @param materials the catalogue with which the table will be read
   */
  public static TableExport of(Design design, Path file, Materials materials) {
    return new TableExport(design, file, materials);
  }

  /** The files that {@link #write} writes: the curves, then the table. */
  public List<Path> files() {
    return List.copyOf(contents.keySet());
  }

  /** Warnings about the parts of the design that a table cannot store. */
  public List<Finding> losses() {
    return List.copyOf(losses);
  }

  /**
   * Writes each file atomically. Text is in UTF-8, with a byte-order mark unless it is plain ASCII,
   * because spreadsheets misread it otherwise.
   *
   * @throws InputException if a file cannot be written
   */
  public void write() {
    if (workbook) {
      TableSheets.write(sheets, file);
      return;
    }
    contents.forEach(
        (path, text) -> {
          String marked = text.chars().allMatch(c -> c < 128) ? text : "\ufeff" + text;
          SafeFiles.write(path, out -> out.write(marked.getBytes(StandardCharsets.UTF_8)));
        });
  }

  /**
   * The cells of a row. If the design's copy of a material differs from the catalogue, its values
   * are written out.
   */
  private Map<Property, String> cells(Part part, int row, Materials materials) {
    Map<Property, String> cells = LayerTableWriter.cellsOf(part);
    Material material = part instanceof MaterialUser user ? user.getMaterial() : null;
    String name = Parts.text(part, Property.MATERIAL);
    Material listed = material == null ? null : materials.find(name).orElse(null);
    boolean spellOut = material != null && (listed == null || !sameValues(material, listed));
    if (spellOut) {
      cells.remove(Property.MATERIAL);
      if (part instanceof Blanket blanket && Effective.spacerOf(blanket) != SpacerKind.NONE) {
        cells.put(Property.SPACER, Effective.spacerOf(blanket).getLiteral());
      }
      losses.add(
          Finding.warning(
              Designs.placeOf(part).withField(Property.MATERIAL.key()),
              "The material "
                  + Numbers.quoted(name)
                  + (listed == null ? " is not in" : " differs from that in")
                  + " the catalogue, so the table has its values without its name, sources and ranges.",
              ""));
    }
    for (Property property : Parts.properties(part)) {
      Effective effective = Effective.of(part, property).orElse(null);
      boolean own = effective != null && effective.origin() == Effective.Origin.OWN;
      if (own || spellOut && effective != null && effective.origin() == Effective.Origin.MATERIAL) {
        Value value = InheritedValues.asEntered(part, property, effective);
        if (own && !isListed(value, materials)) {
          noteSource(value);
        }
        cells.put(
            property,
            text(value, row, property, materials) + Uncertainties.suffix(effective.value()));
      }
    }
    return cells;
  }

  private String text(Value value, int row, Property property, Materials materials) {
    if (value instanceof CoolerMap map) {
      return isListed(map, materials)
          ? map.getName()
          : maps.computeIfAbsent(
              CapacityMapTable.write(map, delimiter), table -> addFile(table, row, property));
    }
    return value instanceof Curve curve ? addCurve(curve, row, property) : Values.text(value);
  }

  /** Whether the value is a capacity map that the catalogue has under the same name. */
  private static boolean isListed(Value value, Materials materials) {
    return value instanceof CoolerMap map
        && map.getName() != null
        && materials
            .find(map.getName())
            .map(CoolerMaps::of)
            .filter(listed -> CoolerMaps.haveSamePoints(listed, map))
            .isPresent();
  }

  private void noteSource(Value value) {
    dropsSources |=
        value.getSource() != null
            || value.getBasis() != Basis.ENTERED
            || !value.getRanges().isEmpty();
  }

  private static boolean sameValues(Material one, Material other) {
    for (Property property : Parts.properties(one)) {
      if (property.isNumeric() && !EcoreUtil.equals(bare(one, property), bare(other, property))) {
        return false;
      }
    }
    return one.getSpacer() == other.getSpacer();
  }

  private static Value bare(Material material, Property property) {
    Value value = EcoreUtil.copy((Value) material.eGet(Parts.feature(material, property)));
    if (value != null) {
      value.setSource(null);
      value.setBasis(Basis.ENTERED);
      value.getRanges().clear();
    }
    return value;
  }

  private String addCurve(Curve curve, int row, Property property) {
    CurveAxis axis = CurveAxis.ofUnit(curve.getAxisUnit());
    StringBuilder text = new StringBuilder();
    CsvWriter csv = new CsvWriter(text, delimiter);
    csv.heading(axis.key(), LayerTableWriter.plain(curve.getAxisUnit(), axis.dimension()));
    csv.heading(
        property.key(),
        LayerTableWriter.plain(
            Objects.requireNonNullElse(curve.getUnit(), ""), property.dimension()));
    csv.endRow();
    Points points = curve.getPoints();
    for (int i = 0; points != null && i < points.size(); i++) {
      csv.number(points.x(i)).number(points.y(i)).endRow();
    }
    return addFile(text.toString(), row, property);
  }

  /** Adds a file or sheet beside the table, and returns the cell that names it. */
  private String addFile(String text, int row, Property property) {
    if (workbook) {
      sheets.put(row + "-" + property.key(), text);
      return CurveFiles.OWN_SHEET + row + "-" + property.key();
    }
    String table = String.valueOf(file.getFileName());
    int dot = table.lastIndexOf('.');
    String name =
        (dot < 0 ? table : table.substring(0, dot))
            + "-"
            + row
            + "-"
            + property.key()
            + (delimiter == ',' ? ".csv" : ".tsv");
    contents.put(file.resolveSibling(name), text);
    return name;
  }

  private void noteLosses(Design design) {
    if (!design.getStudies().isEmpty()) {
      lose("studies: " + labels(design.getStudies()), "");
    }
    if (design.getMethod() != null) {
      lose("the method, " + design.getMethod(), "Choose it again when you solve the table.");
    }
    if (design.getTolerance() != null) {
      lose(
          "the tolerance, " + Values.text(design.getTolerance()),
          "Give it again when you solve the table.");
    }
    if (design.getName() != null || design.getDescription() != null) {
      lose("the design's name and description", "");
    }
    if (Stream.of(design.getProject(), design.getAuthor(), design.getDate(), design.getRevision())
        .anyMatch(Objects::nonNull)) {
      lose("the title block of the report", "");
    }
    if (dropsSources) {
      lose("the sources and ranges of values", "");
    }
  }

  private static String labels(List<? extends Part> parts) {
    return parts.stream().map(Parts::label).collect(Collectors.joining(", "));
  }

  private void lose(String what, String consequence) {
    losses.add(Finding.warning(Place.NOWHERE, "A table cannot hold " + what + ".", consequence));
  }
}
