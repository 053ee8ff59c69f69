package org.lamella.core.internal.trust;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.lamella.core.Result;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.Provenance;
import org.lamella.model.Basis;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;
import org.lamella.solver.Coefficient;
import org.lamella.solver.Place;

/** Finds the uncertain inputs of a solved design, each with its factors at those conditions. */
final class Doubts {
  /**
   * A fit makes up for the errors of the other values of its part, but only at the conditions of
   * its tests, and a range of temperature does not say which pairs were tested. So they keep this
   * share of the logarithm of their factors.
   */
  private static final double LEFT_BY_A_FIT = 1.0 / 3;

  /** Far outside its range, the logarithm of a value's factor has grown by this share. */
  private static final double GROWTH = 0.6;

  /** The exponent n of a conductivity that is continued as Tⁿ may be wrong by this much. */
  private static final double EXPONENT_ERROR = 0.5;

  private final Map<String, Doubt> found = new LinkedHashMap<>();
  private PartValues part;
  private Service service;
  private int index;

  /** The share of the logarithm of a factor that is left in this part. */
  private double left;

  private Doubts() {}

  /** For the parts of the result's stack: the layers, then the loads, then the vessel. */
  static List<Doubt> of(Result result, List<PartValues> parts) {
    Doubts doubts = new Doubts();
    for (int i = 0; i < parts.size(); i++) {
      doubts.search(i, parts.get(i), Service.of(result, parts, i));
    }
    return List.copyOf(doubts.found.values());
  }

  private void search(int at, PartValues values, Service conditions) {
    index = at;
    part = values;
    service = conditions;
    left = 1;
    for (Provenance value : part.provenances()) {
      if (value.isCalibrated()) {
        double distance = service.distance(part, value.property());
        left = Math.min(left, LEFT_BY_A_FIT + (1 - LEFT_BY_A_FIT) * distance);
      }
    }
    if (SpacerLaws.counts(part)) {
      addSpacerLaw();
    }
    for (Provenance value : part.provenances()) {
      if (movesHeat(value.property()) && part.has(value.property())) {
        add(value);
      }
    }
    if (part.gas() != null && service.pressure() > 0 && !part.has(Property.ACCOMMODATION)) {
      double size = left * Math.log(Judgements.ofDefault(Property.ACCOMMODATION));
      String label = "accommodation of ".concat(part.gas().id());
      doubt(label, Property.ACCOMMODATION, label, Cause.DEFAULT).add(index, size, size, false);
    }
  }

  private boolean movesHeat(Property property) {
    return switch (property) {
      case AREAL_DENSITY, SPACER_AREAL_DENSITY, MASS, SPECIFIC_HEAT, COUNT -> false;
      case DENSITY -> part.kind() == Kind.MEDIUM;
      case PORE_SIZE, SECOND_PORE_SIZE, SECOND_PORE_WEIGHT -> service.pressure() > 0;
      default -> true;
    };
  }

  private void addSpacerLaw() {
    double size = left * Math.log(Judgements.law(part.spacer()).factor());
    double beyond = left * SpacerLaws.beyond(part.spacer(), service.layerDensity());
    String label = "spacer law of ".concat(part.spacer().id());
    doubt(label, Property.SPACER, label, Cause.SPACER_LAW)
        .add(index, size + Math.max(0, beyond), size + Math.max(0, -beyond), beyond != 0);
  }

  private void add(Provenance value) {
    Property property = value.property();
    double distance = service.distance(part, property);
    double size;
    if (value.isCalibrated()) {
      size = Math.hypot(Math.log(value.factor()), distance * untested(property));
    } else if (!Double.isNaN(value.factor())) {
      size = Math.log(value.factor()) * (1 + GROWTH * distance);
    } else {
      size = left * judged(property, value.basis()) * (1 + GROWTH * distance);
    }
    if (property == Property.CONDUCTIVITY && part.coldConductivity() != null) {
      size = Math.hypot(size, EXPONENT_ERROR * extrapolation(part.coldConductivity().lowest()));
    }
    if (size > 0) {
      String name = property.label().toLowerCase(Locale.ROOT);
      String owner = value.material().isEmpty() ? owner() : value.material();
      doubt(value.identity(), property, String.join(" of ", name, owner), Cause.of(value))
          .add(index, size, size, distance > 0);
    }
  }

  /**
   * The mean of ln(T₀/T) below the lowest measured temperature T₀, weighted by the heat k dT. For k
   * ∝ Tⁿ, the mean from 0 to T₁ is ln(T₀/T₁) + 1/(n + 1).
   */
  private double extrapolation(double lowest) {
    if (!(service.coldest() < lowest)) {
      return 0;
    }
    Coefficient conductivity = part.get(Property.CONDUCTIVITY);
    double top = Math.min(lowest, service.warmest());
    double bottom = Math.max(conductivity.x(0), service.coldest());
    double share =
        service.warmest() <= lowest
            ? 1
            : conductivity.integral(bottom, top) / conductivity.integral(bottom, service.warmest());
    double mean =
        Math.log(lowest / Math.max(bottom, top)) + 1 / (part.coldConductivity().exponent() + 1);
    return share * Math.min(mean, Math.log(lowest / bottom));
  }

  /** The logarithm of the factor that a fitted value would have with no test. */
  private double untested(Property property) {
    return property == Property.CONTACT_FACTOR && part.spacer() != null
        ? Math.log(Judgements.law(part.spacer()).factor())
        : judged(property, Basis.ESTIMATE);
  }

  /** A surface that is nearly black cannot be much blacker or brighter, so its factor shrinks. */
  private double judged(Property property, Basis basis) {
    double factor = Judgements.factor(part.kind(), property, basis);
    boolean surface =
        property == Property.EMISSIVITY
            || property == Property.EMISSIVITY_OUTER
            || property == Property.SOLAR_ABSORPTANCE
            || property == Property.TRANSMITTANCE;
    double mean = (part.get(property).min() + part.get(property).max()) / 2;
    return Math.log(surface ? 1 + (factor - 1) * (1 - mean) : factor);
  }

  private String owner() {
    Place place = part.place();
    if (part.kind() == null) {
      return "the vessel";
    }
    if (!place.partName().isBlank()) {
      return place.partName();
    }
    return part.kind().isLoad()
        ? "the ".concat(part.kind().label().toLowerCase(Locale.ROOT))
        : "row ".concat(Integer.toString(index + 1));
  }

  private Doubt doubt(String identity, Property property, String label, Cause cause) {
    Doubt doubt = found.get(identity);
    if (doubt == null) {
      doubt = new Doubt(part.place(), property, label, cause);
      found.put(identity, doubt);
    }
    return doubt;
  }
}
