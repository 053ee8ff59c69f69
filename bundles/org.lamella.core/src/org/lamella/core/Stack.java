package org.lamella.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.lamella.core.internal.Masses;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.SolverLayers;
import org.lamella.core.internal.VesselSize;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Load;
import org.lamella.model.Vessel;
import org.lamella.model.property.Cryogen;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Layer;
import org.lamella.solver.Methods;
import org.lamella.solver.Place;
import org.lamella.solver.Problem;
import org.lamella.solver.Settings;
import org.lamella.solver.Shape;
import org.lamella.solver.Summary;

/**
 * A snapshot of a valid design, in SI. It is immutable and holds no EMF object, so it can be taken
 * on the thread that edits the design and solved on any other.
 */
public final class Stack {
  /** What no {@link Variation} changes. */
  private record Frame(
      String name,
      List<Row> rows,
      Shape shape,
      Optional<Cryogen> cryogen,
      String method,
      Settings settings,
      List<Finding> warnings) {}

  private final Frame frame;

  /** The layers, then the loads, then the vessel. */
  private final PartValues[] parts;

  private final VesselSize size;
  private final Problem problem;

  private Stack(Frame frame, PartValues[] parts, Stack similar) {
    this.frame = frame;
    this.parts = parts;
    Layer[] layers = new Layer[frame.rows.size()];
    for (int i = 0; i < layers.length; i++) {
      boolean unchanged = similar != null && similar.parts[i] == parts[i];
      layers[i] = unchanged ? similar.problem.layers().get(i) : SolverLayers.of(parts[i]);
    }
    size = VesselSize.of(frame.shape, vessel());
    problem = new Problem(size.geometry(), Arrays.asList(layers));
  }

  /**
   * Validates the design and takes its snapshot.
   *
   * @throws InputException with every finding, if one is an error
   */
  public static Stack of(Design design) {
    List<Finding> findings = Validation.check(design);
    for (Finding finding : findings) {
      if (finding.isError()) {
        throw new InputException(findings);
      }
    }
    List<PartValues> parts = new ArrayList<>();
    List<Row> rows = new ArrayList<>();
    for (org.lamella.model.Layer layer : design.getLayers()) {
      Place place = Designs.placeOf(layer, rows.size() + 1);
      PartValues values = PartValues.of(layer, place);
      String material = Parts.text(layer, Property.MATERIAL);
      parts.add(values);
      rows.add(
          new Row(
              place.row(),
              values.kind(),
              place.partId(),
              place.partName(),
              material,
              values.estimates()));
    }
    for (Load load : design.getLoads()) {
      parts.add(PartValues.of(load, Designs.placeOf(load)));
    }
    Vessel vessel =
        design.getVessel() == null ? LamellaFactory.eINSTANCE.createVessel() : design.getVessel();
    parts.add(PartValues.of(vessel, Place.ofRow(1)));
    Frame frame =
        new Frame(
            Parts.text(design, Property.NAME),
            List.copyOf(rows),
            Shape.valueOf(vessel.getShape().name()),
            Cryogen.of(vessel.getCryogen()),
            design.getMethod() == null ? Methods.CHAIN : design.getMethod(),
            design.getTolerance() == null
                ? Settings.DEFAULT
                : Settings.DEFAULT.withTolerance(
                    Values.si(Property.TOLERANCE, design.getTolerance())),
            findings);
    return new Stack(frame, parts.toArray(new PartValues[0]), null);
  }

  /** The name of the design; may be empty. */
  public String name() {
    return frame.name;
  }

  /** The id of the method that the design asks for. */
  public String method() {
    return frame.method;
  }

  /** The settings that the design asks for. */
  public Settings settings() {
    return frame.settings;
  }

  /** What validation had to say. */
  public List<Finding> warnings() {
    return frame.warnings;
  }

  /** The rows, from inner to outer. */
  public List<Row> rows() {
    return frame.rows;
  }

  /** What the solver takes. */
  public Problem problem() {
    return problem;
  }

  /** The area of the inner wall in m². */
  public double area() {
    return size.area();
  }

  /** The thickness of the whole stack in m. */
  public double thickness() {
    return problem.thickness();
  }

  /** The mass of the insulation in kg; NaN if a row lacks a density. See {@link #masses}. */
  public double mass() {
    double sum = 0;
    for (double mass : masses()) {
      sum += mass;
    }
    return sum;
  }

  /** The mass in kg of each row, from index 0: 0 for walls and gaps, NaN without a density. */
  public double[] masses() {
    double[] masses = new double[frame.rows.size()];
    double position = 0;
    for (int i = 0; i < masses.length; i++) {
      Layer layer = problem.layers().get(i);
      masses[i] = Masses.of(parts[i], layer, size, position);
      position += layer.thickness();
    }
    return masses;
  }

  /** The heat budget and boil-off of the whole vessel, for this stack's solved headline. */
  public Budget budget(Summary summary) {
    return Budget.of(summary, area(), loads(), vessel(), frame.cryogen);
  }

  /** A solver's finding, with the id and name of its row added. */
  public Finding locate(Finding finding) {
    int row = finding.place().row();
    return row < 1 || row > frame.rows.size()
        ? finding
        : finding.at(finding.place().within(parts[row - 1].place()));
  }

  Optional<Cryogen> cryogen() {
    return frame.cryogen;
  }

  PartValues part(int index) {
    return parts[index];
  }

  List<PartValues> loads() {
    return Arrays.asList(parts).subList(frame.rows.size(), vesselIndex());
  }

  int vesselIndex() {
    return parts.length - 1;
  }

  Stack with(int[] indices, Property[] properties, double[] values) {
    PartValues[] changed = parts.clone();
    for (int i = 0; i < indices.length; i++) {
      changed[indices[i]] = changed[indices[i]].with(properties[i], values[i]);
    }
    return new Stack(frame, changed, this);
  }

  private PartValues vessel() {
    return parts[vesselIndex()];
  }
}
