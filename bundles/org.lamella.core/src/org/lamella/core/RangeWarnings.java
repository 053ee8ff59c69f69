package org.lamella.core;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.lamella.core.internal.ColdConductivity;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.PartValues.Validity;
import org.lamella.core.internal.SolverLayers;
import org.lamella.core.internal.StackInternals;
import org.lamella.core.internal.trust.OutOfRange;
import org.lamella.core.internal.trust.OutOfRange.ErrorBounds;
import org.lamella.core.internal.trust.RangeMessages;
import org.lamella.core.internal.trust.SpacerLaws;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Limits;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Axis;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Finding;
import org.lamella.solver.LayerResult;
import org.lamella.solver.ScreenResult;
import org.lamella.solver.Solution;

/** Finds where a solved design uses a property outside the range of its data. */
final class RangeWarnings {
  /** A value quoted for 78 K or 300 K also serves at 77 K or 305 K. */
  private static final double SLACK = 0.02;

  /** The properties whose curves against temperature end where their data end. */
  private static final List<Property> CURVES =
      List.of(
          Property.EMISSIVITY,
          Property.EMISSIVITY_OUTER,
          Property.TRANSMITTANCE,
          Property.CONDUCTIVITY,
          Property.SPECIFIC_CONDUCTIVITY,
          Property.EXTINCTION,
          Property.SPECIFIC_EXTINCTION,
          Property.ALBEDO,
          Property.ASYMMETRY);

  /** The lowest and highest temperature in K. */
  private record TemperatureSpan(double coldest, double warmest) {}

  /** Properties that leave the same range in the same way share one warning. */
  private record Violation(String range, String remedy, ErrorBounds error) {}

  private final Stack stack;
  private final List<OutOfRange> uses = new ArrayList<>();

  private RangeWarnings(Stack stack) {
    this.stack = stack;
  }

  /** Every use outside a range, whether it matters or not. */
  static List<OutOfRange> of(Stack stack, Solution solution, Budget budget) {
    RangeWarnings found = new RangeWarnings(stack);
    DoubleSummaryStatistics[] spans = temperatureSpans(solution);
    for (int i = 0; i < spans.length; i++) {
      TemperatureSpan own = new TemperatureSpan(spans[i].getMin(), spans[i].getMax());
      LayerResult layer = solution.layer(i + 1);
      DoubleSummaryStatistics faces = new DoubleSummaryStatistics();
      faces.combine(spans[i]);
      widen(faces, layer.innerTemperature());
      widen(faces, layer.outerTemperature());
      found.check(i, own, new TemperatureSpan(faces.getMin(), faces.getMax()));
      found.checkSpectra(spans, i);
    }
    for (int i = 0; i < budget.loads().size(); i++) {
      LoadFlow load = budget.loads().get(i);
      if (load.kind() == Kind.STRUT) {
        double inner = load.innerTemperature();
        double outer = load.outerTemperature();
        TemperatureSpan span = new TemperatureSpan(Math.min(inner, outer), Math.max(inner, outer));
        found.check(spans.length + i, span, span);
      }
    }
    for (Finding warning :
        SpacerLaws.warnings(StackInternals.parts(stack), stack.problem(), solution.method())) {
      found.addUnbounded(warning, Property.CONTACT_FACTOR);
    }
    for (Finding warning : solution.warnings()) {
      if (RangeMessages.isEndOfCurve(warning)) {
        found.addShortSpectrum(stack.locate(warning));
      }
    }
    return found.uses;
  }

  /** Whether one of the uses says the same as a warning of the method, and so replaces it. */
  static boolean replaces(List<OutOfRange> uses, Finding warning) {
    return RangeMessages.isEndOfCurve(warning)
        || RangeMessages.isSpacerDensity(warning)
            && uses.stream()
                .map(OutOfRange::warning)
                .anyMatch(
                    own ->
                        SpacerLaws.advisesAFit(own) && own.place().row() == warning.place().row());
  }

  private void addUnbounded(Finding warning, Property property) {
    uses.add(
        new OutOfRange(warning.place().row() - 1, List.of(property), ErrorBounds.UNKNOWN, warning));
  }

  /** The method reports a smaller share of missed radiation than {@link SpectrumCoverage} does. */
  private void addShortSpectrum(Finding warning) {
    int index = warning.place().row() - 1;
    PartValues part = stack.part(index);
    for (Property property : CURVES) {
      boolean named = property.key().replace("specific_", "").equals(warning.place().field());
      if (named
          && part.has(property)
          && part.get(property).isSpectral()
          && uses.stream()
              .noneMatch(
                  use ->
                      use.partIndex() == index
                          && use.properties().contains(property)
                          && use.warning().remedy().equals(RangeMessages.SHORT_SPECTRUM))) {
        addUnbounded(warning, property);
      }
    }
  }

  private static DoubleSummaryStatistics[] temperatureSpans(Solution solution) {
    DoubleSummaryStatistics[] spans = new DoubleSummaryStatistics[solution.layers().size()];
    for (int i = 0; i < spans.length; i++) {
      spans[i] = new DoubleSummaryStatistics();
    }
    for (ScreenResult screen : solution.screens()) {
      widen(spans[screen.row() - 1], screen.temperature());
    }
    for (LayerResult layer : solution.layers()) {
      // A blanket's material is that of its reflectors, which never reach its faces' temperatures.
      DoubleSummaryStatistics span = spans[layer.row() - 1];
      if (span.getCount() == 0) {
        widen(span, layer.innerTemperature());
        widen(span, layer.temperature());
        widen(span, layer.outerTemperature());
      }
    }
    for (DoubleSummaryStatistics span : spans) {
      if (span.getCount() == 0) {
        // A correlation gives no temperatures inside, so the boundaries stand in.
        widen(span, solution.summary().innerTemperature());
        widen(span, solution.summary().outerTemperature());
      }
    }
    return spans;
  }

  private static void widen(DoubleSummaryStatistics span, double temperature) {
    if (!Double.isNaN(temperature)) {
      span.accept(temperature);
    }
  }

  /**
   * Checks a surface's spectra at the temperature of its warmest neighbour, which dominates the
   * exchange. A blanket or powder is checked at its coldest temperature too.
   */
  private void checkSpectra(DoubleSummaryStatistics[] spans, int index) {
    PartValues part = stack.part(index);
    double warmest = 0;
    for (int i = Math.max(0, index - 1); i <= Math.min(index + 1, spans.length - 1); i++) {
      warmest = Math.max(warmest, spans[i].getMax());
    }
    boolean thick = part.kind() == Kind.BLANKET || part.kind() == Kind.MEDIUM;
    SpectrumCoverage.check(part, thick ? spans[index].getMin() : warmest, warmest)
        .forEach((property, warning) -> addUnbounded(warning, property));
  }

  /**
   * Checks the ranges that a part's values state, and the ends of its curves.
   *
   * @param own of the part's material
   * @param faces across which the part conducts
   */
  private void check(int index, TemperatureSpan own, TemperatureSpan faces) {
    PartValues part = stack.part(index);
    Map<Violation, List<Property>> found = new LinkedHashMap<>();
    Set<Property> outOfTemperature = EnumSet.noneOf(Property.class);
    for (Validity validity : ranges(part)) {
      Property property = validity.property();
      boolean thermal = validity.of() == Dimension.TEMPERATURE;
      if (thermal && (isUnaffected(property) || outOfTemperature.contains(property))) {
        continue;
      }
      Violation violation =
          thermal
              ? checkTemperature(part, validity, OutOfRange.isConductivity(property) ? faces : own)
              : checkCondition(part, validity);
      if (violation != null) {
        found.computeIfAbsent(violation, absent -> new ArrayList<>()).add(property);
        if (thermal) {
          outOfTemperature.add(property);
        }
      }
    }
    found.forEach(
        (violation, properties) -> {
          List<String> keys = properties.stream().map(Property::key).toList();
          String cause =
              "The "
                  + String.join(" and ", keys).replace('_', ' ')
                  + (keys.size() > 1 ? " are" : " is")
                  + " known for "
                  + violation.range();
          Finding warning =
              Finding.warning(part.place().withField(keys.get(0)), cause, violation.remedy());
          uses.add(new OutOfRange(index, properties, violation.error(), warning));
        });
  }

  /** The stated ranges, and then the span of each curve against temperature. */
  private static List<Validity> ranges(PartValues part) {
    List<Validity> ranges = new ArrayList<>(part.validities());
    for (Property property : CURVES) {
      Coefficient curve = part.get(property);
      if (curve != null && curve.axis() == Axis.TEMPERATURE && curve.min() < curve.max()) {
        double from = firstPoint(part, property);
        double to = curve.x(curve.size() - 1);
        String text = Numbers.brief(from, 4) + " K to " + Numbers.brief(to, 4) + " K";
        ranges.add(
            new Validity(property, Dimension.TEMPERATURE, new Limits(from, to, true, true), text));
      }
    }
    return ranges;
  }

  /** The temperature in K at which the data of a curve start. */
  private static double firstPoint(PartValues part, Property property) {
    return property == Property.CONDUCTIVITY && part.coldConductivity() != null
        ? part.coldConductivity().lowest()
        : part.get(property).x(0);
  }

  /** Returns how the temperatures leave the valid range, or null if they are inside it. */
  private static Violation checkTemperature(
      PartValues part, Validity validity, TemperatureSpan span) {
    Property property = validity.property();
    double from = validity.limits().lowest();
    double to = validity.limits().highest();
    boolean below = span.coldest() < from * (1 - SLACK);
    boolean above = span.warmest() > to * (1 + SLACK);
    if (!below && !above) {
      return null;
    }
    List<String> used = new ArrayList<>();
    if (below) {
      used.add(Numbers.brief(span.coldest(), 3) + " K");
    }
    if (above) {
      used.add(Numbers.brief(span.warmest(), 3) + " K");
    }
    String text = validity.text() + ", but used at " + String.join(" and ", used) + ".";
    Coefficient curve = part.get(property);
    if (curve.axis() == Axis.TEMPERATURE && curve.min() < curve.max()) {
      from = Math.max(from, firstPoint(part, property));
      to = Math.min(to, curve.x(curve.size() - 1));
      text += continuation(part, property, span);
    }
    return new Violation(
        text,
        below ? RangeMessages.TOO_COLD : RangeMessages.TOO_WARM,
        OutOfRange.errorOf(part, property, from, to, span.coldest(), span.warmest()));
  }

  /** Says which values stand in beyond the ends of a curve. */
  private static String continuation(PartValues part, Property property, TemperatureSpan span) {
    ColdConductivity cold = property == Property.CONDUCTIVITY ? part.coldConductivity() : null;
    if (cold != null && span.coldest() < cold.lowest()) {
      return " Below "
          + Numbers.brief(cold.lowest(), 3)
          + " K it is taken to fall as T^"
          + Numbers.brief(cold.exponent(), 2)
          + ".";
    }
    if (OutOfRange.isEstimatedAt(part, property, span.warmest())) {
      return " Above "
          + Numbers.brief(OutOfRange.estimatedAbove(part, property), 4)
          + " K its curve is an estimate.";
    }
    Coefficient curve = part.get(property);
    return span.coldest() < curve.x(0) || span.warmest() > curve.x(curve.size() - 1)
        ? " The end value of its curve is used there."
        : "";
  }

  /**
   * Checks a valid range of density, layer density or pressure. Returns null if the part is inside
   * it.
   */
  private static Violation checkCondition(PartValues part, Validity validity) {
    Dimension of = validity.of();
    double value = condition(part, of);
    if (value < validity.limits().lowest() * (1 - SLACK)
        || value > validity.limits().highest() * (1 + SLACK)) {
      Unit unit = of == Dimension.LAYER_DENSITY ? of.unit(UnitSystem.SI) : of.baseUnit();
      return new Violation(
          validity.text() + ", but used at " + unit.brief(value, 4) + ".",
          of == Dimension.PRESSURE ? RangeMessages.OTHER_PRESSURE : RangeMessages.OTHER_DENSITY,
          ErrorBounds.UNKNOWN);
    }
    return null;
  }

  /** The part's density, layer density or pressure; NaN if it has none. */
  private static double condition(PartValues part, Dimension of) {
    if (of == Dimension.LAYER_DENSITY) {
      return part.kind() == Kind.BLANKET
          ? part.number(Property.COUNT) / SolverLayers.thickness(part)
          : Double.NaN;
    }
    return of == Dimension.DENSITY ? part.number(Property.DENSITY) : pressure(part);
  }

  /** A row that could hold a gas and names none is in vacuum. */
  private static double pressure(PartValues part) {
    boolean open =
        switch (part.kind()) {
          case GAP, BLANKET, MEDIUM -> true;
          case WALL, AMBIENT, SCREEN, SOLID, STRUT, SEAM, FIXED_LOAD, APERTURE, LEAD -> false;
        };
    return open && part.gas() == null ? 0 : part.number(Property.PRESSURE);
  }

  /** A mass does not change with temperature, and a steady result needs no specific heat. */
  private static boolean isUnaffected(Property property) {
    return property == Property.AREAL_DENSITY
        || property == Property.DENSITY
        || property == Property.SPECIFIC_HEAT;
  }
}
