package org.lamella.core.internal.study.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lamella.core.internal.study.StudyKind;
import org.lamella.core.study.Factor;
import org.lamella.core.study.Studies;
import org.lamella.model.Design;
import org.lamella.model.Distribution;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Part;
import org.lamella.model.Study;
import org.lamella.model.Variable;
import org.lamella.model.internal.value.BoilOffRates;
import org.lamella.model.internal.value.RangeText;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.DecimalMark;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Measure;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Parses and checks the variables of a study. An error names the variable in the field of its
 * place.
 */
public final class Variables {
  private static final int MAX_VARIABLES = 100;

  /**
   * A variable that has been parsed and checked.
   *
   * @param addresses where its value goes; for a shield's position, that shield with the count
   * @param listed empty unless a sweep lists its values
   */
  public record ParsedVariable(
      List<Address> addresses, Factor factor, Variable source, double[] listed) {
    public Address address() {
      return addresses.get(0);
    }

    /** The design's own number; NaN unless all the addresses have the same one. */
    public double current() {
      if (factor.isPosition()) {
        Part shield = address().part();
        return new BlanketSequence((Design) shield.eContainer())
            .screens(BlanketSequence.inside(shield));
      }
      double first = DesignValues.current(address());
      return addresses.stream().allMatch(one -> DesignValues.current(one) == first)
          ? first
          : Double.NaN;
    }

    /** The design's current value, even if it is only derived from other values. */
    public double shown() {
      return factor.isPosition() ? current() : DesignValues.shown(address());
    }
  }

  private Variables() {}

  /** Parses {@code ROW.COLUMN=FROM..TO} or {@code ROW.COLUMN=A;B;C}, then {@code :option}s. */
  public static Variable parse(Design design, String text) {
    int equals = text.lastIndexOf('=');
    if (equals < 0) {
      throw notARange(text);
    }
    Variable variable = target(design, text.substring(0, equals).strip());
    String[] pieces = text.substring(equals + 1).split(":", -1);
    String[] ends = RangeText.split(pieces[0]);
    if (ends.length == 2) {
      variable.setFrom(ends[0]);
      variable.setTo(ends[1]);
    } else if (!ends[0].isBlank()) {
      variable.setValues(ends[0]);
    } else {
      throw notARange(text);
    }
    for (int i = 1; i < pieces.length; i++) {
      option(variable, pieces[i].strip().toLowerCase(Locale.ROOT));
    }
    return variable;
  }

  /** {@code ROW.COLUMN}, or {@code ROW+ROW.COLUMN} for rows that take the same value. */
  private static Variable target(Design design, String text) {
    int dot = text.lastIndexOf('.');
    if (dot > 0 && Words.same(text.substring(dot + 1), Studies.POSITION)) {
      return position(
          Address.parse(design, text.substring(0, dot + 1) + Property.NAME.key()).part());
    }
    try {
      return of(Address.parse(design, text));
    } catch (InputException notOneRow) {
      if (dot < 0 || text.lastIndexOf('+', dot) < 0) {
        throw notOneRow;
      }
      List<Address> all =
          Arrays.stream(text.substring(0, dot).split("\\+", -1))
              .map(row -> Address.parse(design, row + text.substring(dot)))
              .toList();
      Variable variable = of(all.get(0));
      all.stream().skip(1).forEach(address -> variable.getAlso().add(address.part().getId()));
      return variable;
    }
  }

  /** A variable that points at the address and has no range yet. */
  public static Variable of(Address address) {

    Variable variable = LamellaFactory.eINSTANCE.createVariable();
    variable.setPart(address.part().getId());
    variable.setProperty(address.property().key());
    return variable;
  }

  /** A variable that moves the shield and has no range yet. */
  public static Variable position(Part shield) {
    Variable variable = of(new Address(shield, Property.COUNT));
    variable.setProperty(Studies.POSITION);
    return variable;
  }

  private static void option(Variable variable, String word) {
    if (word.equals("log")) {
      variable.setLogarithmic(true);
    } else if (word.matches("\\d{1,9}")) {
      variable.setSteps(Integer.valueOf(word));
    } else if (Distribution.get(word) != null) {
      variable.setDistribution(Distribution.get(word));
    } else {
      throw StudyErrors.badInput(
          Numbers.quoted(word) + " is not an option of a range.",
          "Use log, a number of steps, uniform, triangular or normal.");
    }
  }

  private static InputException notARange(String text) {
    return StudyErrors.badInput(
        Numbers.quoted(text) + " is not ROW.COLUMN=FROM..TO.",
        "Write it like 2.thickness=5 mm..50 mm.");
  }

  /**
   * Parses every variable of the study. The exception lists one finding for each invalid variable.
   */
  public static List<ParsedVariable> read(Design design, Study study) {
    int count = study.getVariables().size();
    if (count == 0 || count > MAX_VARIABLES) {
      throw count == 0
          ? StudyErrors.badInput("Nothing is varied.", "Add a property and its range.")
          : StudyErrors.badInput("A study may vary at most 100 properties.", "");
    }
    List<ParsedVariable> all = new ArrayList<>();
    List<Finding> faults = new ArrayList<>();
    Set<Address> seen = new HashSet<>();
    for (Variable variable : study.getVariables()) {
      String name = variable.getProperty() == null ? "" : variable.getProperty();
      try {
        List<Address> addresses = addresses(design, variable);
        name = key(addresses, variable);
        for (Address address : addresses) {
          if (!seen.add(address)) {
            throw StudyErrors.badInput("This property is varied twice.", "");
          }
        }
        all.add(read(addresses, variable, study));
      } catch (InputException e) {
        faults.add(e.findings().get(0).at(Place.NOWHERE.withField(name)));
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
    return all;
  }

  private static List<Address> addresses(Design design, Variable variable) {
    if (isPosition(variable)) {
      Part shield = Address.of(design, variable.getPart(), Property.NAME.key()).part();
      if (BlanketSequence.inside(shield) == 0) {
        throw BlanketSequence.cannotMove(shield);
      }
      return List.of(new Address(shield, Property.COUNT));
    }
    String last =
        variable.getValues() == null
            ? variable.getTo()
            : variable.getValues().replaceFirst("(?s).*(;|,\\s)", "");
    return Stream.concat(Stream.of(variable.getPart()), variable.getAlso().stream())
        .map(id -> Address.of(design, id, variable.getProperty()))
        .map(
            named ->
                new Address(
                    named.part(),
                    Parts.meant(named.holder(), named.property(), Objects.toString(last, ""), "")))
        .toList();
  }

  private static boolean isPosition(Variable variable) {
    return Studies.POSITION.equals(variable.getProperty());
  }

  private static String key(List<Address> addresses, Variable variable) {
    String column = isPosition(variable) ? Studies.POSITION : addresses.get(0).property().key();
    return addresses.stream()
        .map(Address::toString)
        .map(text -> text.substring(0, text.lastIndexOf('.')))
        .collect(Collectors.joining("+", "", "." + column));
  }

  /** Converts a load's boil-off rates to powers. The last one may give the unit for all. */
  private static String[] inWatts(Address address, String[] texts) {
    String last = Objects.toString(texts[texts.length - 1], "").strip();
    if (address.property() != Property.POWER || !BoilOffRates.isRate(last, "")) {
      return texts;
    }
    String unit = last.replaceFirst("^[-+]?[\\d.,]+([eE][-+]?\\d+)?", "").strip();
    return Stream.of(texts)
        .map(text -> Objects.toString(text, "").strip())
        .map(
            text ->
                BoilOffRates.isRate(text, unit)
                    ? BoilOffRates.power(address.part(), text, unit, DecimalMark.UNKNOWN).getText()
                    : text)
        .toArray(String[]::new);
  }

  private static ParsedVariable read(List<Address> addresses, Variable variable, Study study) {
    Property property = addresses.get(0).property();
    if (!property.isNumeric()) {
      throw StudyErrors.badInput(
          "Only a number can be varied.", "Run the study once for each choice.");
    }
    StudyKind kind = StudyKind.of(study);
    boolean sweep = kind == StudyKind.SWEEP;
    boolean listed = variable.getValues() != null && !variable.getValues().isBlank();
    if (listed && !sweep) {
      throw StudyErrors.badInput(
          "Only a sweep takes a list of values.", "Give the range as FROM..TO.");
    }
    List<Measure> measures =
        RangeText.measures(
            property,
            inWatts(
                addresses.get(0),
                listed
                    ? variable.getValues().split(";|,\\s")
                    : new String[] {variable.getFrom(), variable.getTo()}));
    // A sweep may include values that are not allowed, if some are. Those cases are marked as
    // failed.
    boolean lenient = sweep && measures.stream().anyMatch(m -> property.limits().contains(m.si()));
    for (Measure measure : measures) {
      if (!lenient
          || property.limits().contains(measure.si())
          || property.dimension() == Dimension.COUNT) {
        Values.requireAllowed(property, measure.si(), measure.unit());
      }
      if (variable.isLogarithmic() && measure.si() <= 0) {
        throw StudyErrors.badInput(
            "A logarithmic range cannot include " + measure.text() + ".", "Start above 0.");
      }
    }
    Measure last = measures.get(measures.size() - 1);
    double from = measures.get(0).si();
    double to = last.si();
    if (kind == StudyKind.FIT && (from == to || property.dimension() == Dimension.COUNT)) {
      throw from == to
          ? StudyErrors.badInput(
              "Both ends of the range are the same.", "Enter two different values.")
          : StudyErrors.badInput(
              "A count cannot be fitted, because it is a whole number.",
              "Make it a column of the tests.");
    }
    if (sweep && variable.getSteps() != null && variable.getSteps() < 1) {
      throw StudyErrors.badInput(
          variable.getSteps() + " steps are too few.", "Use at least 1 step.");
    }
    Factor factor =
        new Factor(
            key(addresses, variable),
            label(addresses, variable),
            addresses.stream().map(address -> address.part().getId()).toList(),
            property,
            sweep ? from : Math.min(from, to),
            sweep ? to : Math.max(from, to),
            last.unit(),
            variable.isLogarithmic());
    return new ParsedVariable(
        addresses,
        factor,
        variable,
        listed ? measures.stream().mapToDouble(Measure::si).toArray() : new double[0]);
  }

  private static String label(List<Address> addresses, Variable variable) {
    Address first = addresses.get(0);
    if (isPosition(variable)) {
      return "Layers inside " + StudyLabels.ofStage(first.part());
    }
    return addresses.size() > 1 ? first.property().label() : StudyLabels.of(first);
  }
}
