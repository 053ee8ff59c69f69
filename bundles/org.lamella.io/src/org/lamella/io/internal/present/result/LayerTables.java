package org.lamella.io.internal.present.result;

import static org.lamella.model.quantity.Dimension.CONDUCTANCE;
import static org.lamella.model.quantity.Dimension.COUNT;
import static org.lamella.model.quantity.Dimension.HEAT_FLUX;
import static org.lamella.model.quantity.Dimension.MASS;
import static org.lamella.model.quantity.Dimension.MICROSCOPIC_LENGTH;
import static org.lamella.model.quantity.Dimension.NUMBER;
import static org.lamella.model.quantity.Dimension.PERCENTAGE;
import static org.lamella.model.quantity.Dimension.TEMPERATURE;
import static org.lamella.model.quantity.Dimension.TEMPERATURE_DIFFERENCE;
import static org.lamella.model.quantity.Dimension.THICKNESS;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.lamella.core.Budget;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stack;
import org.lamella.core.Stage;
import org.lamella.io.output.ResultTable;
import org.lamella.io.output.ResultTable.Cell;
import org.lamella.io.output.ResultTable.Column;
import org.lamella.model.property.Kind;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.BandFlux;
import org.lamella.solver.FaceResult;
import org.lamella.solver.HeatSplit;
import org.lamella.solver.LayerResult;
import org.lamella.solver.ProfilePoint;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;

/** The tables that list a stack's layers, shields and temperatures from the inside out. */
public final class LayerTables {
  private static final Column ROW = Column.of("row", "Row", COUNT);
  private static final Column LAYER = Column.text("layer", "Layer");
  private static final Column POSITION = Column.of("position", "Position", THICKNESS);
  private static final Column BRIGHTNESS =
      Column.of("brightnessTemperature", "Brightness temperature", TEMPERATURE);
  private static final Column GREY_BODY =
      Column.of("greyBodyParameter", "Grey-body parameter", NUMBER);
  private static final List<Column> HEAT =
      List.of(
          Column.of("radiation", "Radiation", HEAT_FLUX),
          Column.of("solid", "Solid", HEAT_FLUX),
          Column.of("gas", "Gas", HEAT_FLUX));

  private final Solution solution;
  private final Stack stack;
  private final int decimals;
  private final String removed;

  /** The tables of one result. */
  public LayerTables(Result result) {
    solution = result.solution();
    stack = result.stack();
    removed = addsToAShield(result.budget()) ? "Removed, without loads" : "Heat removed";
    double span =
        Math.abs(solution.summary().outerTemperature() - solution.summary().innerTemperature());
    // Enough decimals to show a hundredth of the whole difference.
    decimals = span > 0 ? (int) Math.max(1, Math.min(9, Math.ceil(2 - Math.log10(span)))) : 1;
  }

  /**
   * Whether loads or the margin make a shield's total load differ from the heat that it removes
   * from the insulation.
   */
  private static boolean addsToAShield(Budget budget) {
    for (Stage stage : budget.stages().subList(1, budget.stages().size())) {
      for (Budget.Line line : stage.lines()) {
        if (!line.kind().equals("insulation") && !line.kind().equals("heat_input")) {
          return true;
        }
      }
    }
    return false;
  }

  /** One line for each row of the stack. */
  public ResultTable layers() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                ROW,
                LAYER,
                Column.of("thickness", "Thickness", THICKNESS),
                Column.of("innerTemperature", "Inner face", TEMPERATURE),
                Column.of("temperature", "Temperature", TEMPERATURE),
                Column.of("outerTemperature", "Outer face", TEMPERATURE),
                Column.of("dropShare", "Share of drop", PERCENTAGE),
                Column.of("radiationShare", "Radiation", PERCENTAGE),
                Column.of("solidShare", "Solid", PERCENTAGE),
                Column.of("gasShare", "Gas", PERCENTAGE),
                Column.of("heatRemoved", removed, HEAT_FLUX)));
    List<Column> details =
        new ArrayList<>(
            List.of(
                Column.text("kind", "Kind"),
                Column.text("name", "Name"),
                POSITION,
                BRIGHTNESS,
                GREY_BODY,
                Column.of("mass", "Mass", MASS)));
    details.addAll(HEAT);
    for (Column detail : details) {
      columns.add(detail.asDetail());
    }
    columns.add(Column.of("wallMass", "Wall mass", MASS));
    double[] masses = stack.masses();
    List<List<Cell>> rows = new ArrayList<>();
    for (LayerResult layer : solution.layers()) {
      rows.add(layer(layer, masses[layer.row() - 1]));
    }
    return new ResultTable("Layers, from the inside out", columns, rows);
  }

  private List<Cell> layer(LayerResult layer, double mass) {
    Row row = stack.rows().get(layer.row() - 1);
    double thickness = stack.problem().layers().get(layer.row() - 1).thickness();
    boolean thick = thickness > 0;
    boolean boundary = row.kind() == Kind.WALL || row.kind() == Kind.AMBIENT;
    // A gap has no temperature of its own, and a method without a profile gives none.
    boolean expected = row.kind() != Kind.GAP && !solution.profile().isEmpty();
    HeatSplit heat = layer.heat();
    double total = thick || row.kind() == Kind.AMBIENT ? heat.total() : Double.NaN;
    return List.of(
        Cell.count(layer.row()),
        nameWithFacts(row),
        thick ? Cell.of(thickness, THICKNESS, 3) : Cell.EMPTY,
        thick ? temperature(layer.innerTemperature()) : Cell.EMPTY,
        expected
            ? Cell.of(layer.temperature(), TEMPERATURE, -decimals)
            : temperature(layer.temperature()),
        thick ? temperature(layer.outerTemperature()) : Cell.EMPTY,
        layer.dropShare() == 0 && (boundary || !thick) ? Cell.EMPTY : Cell.share(layer.dropShare()),
        Cell.share(heat.radiation() / total),
        Cell.share(heat.solid() / total),
        Cell.share(heat.gas() / total),
        Cell.ifKnown(layer.heatRemoved(), HEAT_FLUX, 4),
        Cell.text(row.kind().key()),
        Cell.text(row.name()),
        Cell.of(layer.innerPosition(), THICKNESS, 4),
        temperature(layer.brightnessTemperature()),
        Cell.ifKnown(layer.greyBodyParameter(), NUMBER, 3),
        Cell.ifKnown(mass, MASS, 3),
        flux(heat.radiation()),
        flux(heat.solid()),
        flux(heat.gas()),
        Cell.ifKnown(stack.wallMass(layer.row()), MASS, 3));
  }

  /** One line for each shield and each reflector in a blanket. */
  public ResultTable screens() {
    List<List<Cell>> rows = new ArrayList<>();
    for (ScreenResult screen : solution.screens()) {
      rows.add(
          List.of(
              Cell.count(screen.row()),
              name(screen.row()),
              Cell.count(screen.number()),
              Cell.of(screen.position(), THICKNESS, 4),
              Cell.of(screen.temperature(), TEMPERATURE, -decimals),
              temperature(screen.brightnessTemperature()),
              Cell.ifKnown(screen.greyBodyParameter(), NUMBER, 3)));
    }
    return new ResultTable(
        "Reflectors and shields",
        List.of(
            ROW,
            LAYER,
            Column.of("screen", "Number", COUNT),
            POSITION,
            Column.of("temperature", "Temperature", TEMPERATURE),
            BRIGHTNESS,
            GREY_BODY),
        rows);
  }

  /** One line for each face of a powder or fibre layer. */
  public ResultTable faces() {
    List<List<Cell>> rows = new ArrayList<>();
    for (LayerResult layer : solution.layers()) {
      addFace(rows, layer, "inner", layer.innerFace().orElse(null));
      addFace(rows, layer, "outer", layer.outerFace().orElse(null));
    }
    return new ResultTable(
        "Faces of powders and fibres",
        List.of(
            ROW,
            LAYER.asDetail(),
            Column.text("face", "Face"),
            Column.of("relaxationThickness", "Relaxation thickness", THICKNESS),
            Column.of("surfaceConductance", "Surface conductance", CONDUCTANCE),
            Column.of("temperatureJump", "Temperature jump", TEMPERATURE_DIFFERENCE),
            Column.of("penetrationDepth", "Penetration depth", THICKNESS)),
        rows);
  }

  private void addFace(List<List<Cell>> rows, LayerResult layer, String side, FaceResult face) {
    if (face != null) {
      rows.add(
          List.of(
              Cell.count(layer.row()),
              name(layer.row()),
              Cell.text(side),
              Cell.of(face.relaxationThickness(), THICKNESS, 3),
              Cell.of(face.surfaceConductance(), CONDUCTANCE, 3),
              Cell.of(face.temperatureJump(), TEMPERATURE_DIFFERENCE, 3),
              Cell.ifKnown(layer.penetrationDepth(), THICKNESS, 3)));
    }
  }

  /** One line for each point of the profile. */
  public ResultTable profile() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                ROW, POSITION, Column.of("temperature", "Temperature", TEMPERATURE), BRIGHTNESS));
    columns.addAll(HEAT);
    List<List<Cell>> rows = new ArrayList<>();
    for (ProfilePoint point : solution.profile()) {
      rows.add(
          List.of(
              Cell.count(point.row()),
              Cell.of(point.position(), THICKNESS, 5),
              temperature(point.temperature()),
              temperature(point.brightnessTemperature()),
              flux(point.heat().radiation()),
              flux(point.heat().solid()),
              flux(point.heat().gas())));
    }
    return new ResultTable("Profile", columns, rows);
  }

  /** One line for each spectral band. */
  public ResultTable bands() {
    List<List<Cell>> rows = new ArrayList<>();
    for (BandFlux band : solution.bands()) {
      rows.add(
          List.of(
              Cell.of(band.shortestWavelength(), MICROSCOPIC_LENGTH, 4),
              Cell.of(band.longestWavelength(), MICROSCOPIC_LENGTH, 4),
              flux(band.innerFlux()),
              flux(band.outerFlux())));
    }
    return new ResultTable(
        "Radiative flux by band",
        List.of(
            Column.of("shortestWavelength", "From", MICROSCOPIC_LENGTH),
            Column.of("longestWavelength", "To", MICROSCOPIC_LENGTH),
            Column.of("innerFlux", "At the inner wall", HEAT_FLUX),
            Column.of("outerFlux", "At the outer boundary", HEAT_FLUX)),
        rows);
  }

  private Cell name(int number) {
    Row row = stack.rows().get(number - 1);
    return words(row.title(), row.label());
  }

  /** A row's name, with its material if it has no name, and with the layer count of a blanket. */
  private Cell nameWithFacts(Row row) {
    StringJoiner facts = new StringJoiner(", ", " (", ")").setEmptyValue("");
    String inCsv = row.label();
    if (row.name().isBlank() && !row.material().isBlank()) {
      facts.add(DesignLabels.material(row.material()));
    }
    if (stack.problem().layers().get(row.number() - 1)
        instanceof org.lamella.solver.Blanket blanket) {
      facts.add(Numbers.counted(blanket.count(), "layer"));
      inCsv += " (" + Numbers.counted(blanket.count(), "screen") + ")";
    }
    return words(row.title() + facts, inCsv);
  }

  /** A cell whose text for people differs from its text in a CSV file. */
  static Cell words(String shown, String inCsv) {
    return new Cell(shown, Double.NaN, null, 0, null, inCsv);
  }

  private Cell temperature(double kelvin) {
    return Cell.ifKnown(kelvin, TEMPERATURE, -decimals);
  }

  private static Cell flux(double flux) {
    return Cell.ifKnown(flux, HEAT_FLUX, 4);
  }
}
