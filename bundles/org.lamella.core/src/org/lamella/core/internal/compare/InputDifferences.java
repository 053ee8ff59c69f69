package org.lamella.core.internal.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.lamella.core.DesignComparison.Difference;
import org.lamella.core.internal.compare.PartInputs.Input;
import org.lamella.model.Design;
import org.lamella.model.FixedLoad;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Load;
import org.lamella.model.Part;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective.Origin;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.solver.Methods;

/** Lists the inputs that differ between designs, for every {@link Property} that a part has. */
public final class InputDifferences {

  private final List<Difference> found = new ArrayList<>();

  /** The number of the match that each row is in. A load's ends are compared by it. */
  private final Map<EObject, Integer> matchOfRow = new IdentityHashMap<>();

  private InputDifferences() {}

  /** The differences in the vessel, the rows, the loads and the method, in that order. */
  public static List<Difference> of(List<Design> designs) {
    InputDifferences list = new InputDifferences();
    list.addValues("Vessel", each(designs, InputDifferences::vesselOf));
    List<PartInputs[]> rows = PartMatching.rows(all(designs, Design::getLayers));
    for (int i = 0; i < rows.size(); i++) {
      for (PartInputs row : present(rows.get(i))) {
        list.matchOfRow.put(row.part(), i);
      }
    }
    rows.forEach(list::addPart);
    PartMatching.loads(all(designs, Design::getLoads)).forEach(list::addPart);
    List<String> methods =
        designs.stream()
            .map(design -> Objects.requireNonNullElse(design.getMethod(), Methods.CHAIN))
            .toList();
    if (differ(methods)) {
      list.found.add(new Difference("Design", "method", "Method", methods));
    }
    list.addValues("Design", each(designs, design -> design));
    return List.copyOf(list.found);
  }

  private void addPart(PartInputs[] match) {
    List<String> kinds =
        Arrays.stream(match)
            .map(one -> one == null ? "" : Kind.of(one.part()).orElseThrow().label())
            .toList();
    int before = found.size();
    if (differ(kinds)) {
      found.add(new Difference("", "kind", "Kind", kinds));
    }
    addValues("", match);
    if (found.size() > before) {
      String label = label(match);
      found
          .subList(before, found.size())
          .replaceAll(one -> new Difference(label, one.column(), one.label(), one.values()));
    }
  }

  /**
   * Leaves out a value that only follows from another difference, such as the emissivity of another
   * material. A value that differs between two copies of one material is listed.
   */
  private void addValues(String label, PartInputs[] match) {
    List<PartInputs> parts = present(match);
    for (Property property : Property.values()) {
      List<Input> inputs =
          Arrays.stream(match)
              .map(one -> one == null ? Input.ABSENT : input(one, property))
              .toList();
      boolean isGiven =
          inputs.stream().anyMatch(one -> one.origin() == Origin.OWN)
              || differsWithinAMaterial(parts, property);
      boolean isOnlyATitle =
          property == Property.NAME
              && (parts.get(0).part() instanceof Design
                  || !differ(parts.stream().map(one -> one.get(property).text()).toList()));
      if (isGiven && !isOnlyATitle && differ(inputs.stream().map(Input::meaning).toList())) {
        found.add(new Difference(label, property.key(), property.label(), texts(inputs)));
      }
    }
  }

  private static boolean differsWithinAMaterial(List<PartInputs> parts, Property property) {
    for (PartInputs one : parts) {
      for (PartInputs other : parts) {
        if (one.get(property).origin() == Origin.MATERIAL
            && one.isSameKind(other)
            && one.get(Property.MATERIAL).equals(other.get(Property.MATERIAL))
            && !one.get(property).meaning().equals(other.get(property).meaning())) {
          return true;
        }
      }
    }
    return false;
  }

  private Input input(PartInputs inputs, Property property) {
    Input input = inputs.get(property);
    if (inputs.part() instanceof Load load
        && property.form() == Property.Form.ROW
        && Parts.has(load, property)) {
      int row = Designs.rowOf(load, property);
      // A power that names its row always heats it, and so differs from one that names none.
      boolean isUnattached = load instanceof FixedLoad && !Parts.isSet(load, property);
      if (row > 0 && !isUnattached) {
        Part end = ((Design) load.eContainer()).getLayers().get(row - 1);
        String text = Parts.label(end) + " (row " + row + ")";
        return new Input(text, matchOfRow.get(end).toString(), input.origin());
      }
    }
    return input;
  }

  /** Two different curves can have the same short description, so the later one says so. */
  private static List<String> texts(List<Input> inputs) {
    List<String> texts = new ArrayList<>();
    for (Input input : inputs) {
      Input namesake =
          inputs.stream().filter(one -> one.text().equals(input.text())).findFirst().orElseThrow();
      texts.add(input.text() + (namesake.meaning().equals(input.meaning()) ? "" : ", changed"));
    }
    return List.copyOf(texts);
  }

  /** Such as {@code Blanket (row 2)}, or {@code Blanket / Perlite (row 2)} if the names differ. */
  private static String label(PartInputs[] match) {
    String names =
        present(match).stream()
            .map(one -> Parts.label((Part) one.part()))
            .distinct()
            .collect(Collectors.joining(" / "));
    int row = Designs.placeOf(PartMatching.first(match).part()).row();
    return row > 0 ? names + " (row " + row + ")" : names;
  }

  private static EObject vesselOf(Design design) {
    return Objects.requireNonNullElseGet(
        design.getVessel(), LamellaFactory.eINSTANCE::createVessel);
  }

  private static boolean differ(List<String> texts) {
    return texts.stream().distinct().count() > 1;
  }

  private static List<PartInputs> present(PartInputs[] match) {
    return Arrays.stream(match).filter(Objects::nonNull).toList();
  }

  private static PartInputs[] each(List<Design> designs, Function<Design, EObject> part) {
    return designs.stream().map(part).map(PartInputs::of).toArray(PartInputs[]::new);
  }

  private static List<List<PartInputs>> all(
      List<Design> designs, Function<Design, List<? extends Part>> parts) {
    return designs.stream()
        .map(design -> parts.apply(design).stream().map(PartInputs::of).toList())
        .toList();
  }
}
