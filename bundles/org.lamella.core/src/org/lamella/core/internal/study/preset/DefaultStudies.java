package org.lamella.core.internal.study.preset;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lamella.core.internal.study.input.BlanketSequence;
import org.lamella.core.internal.study.input.DesignValues;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.study.Metric;
import org.lamella.model.Blanket;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Layer;
import org.lamella.model.Medium;
import org.lamella.model.Optimization;
import org.lamella.model.Screen;
import org.lamella.model.Slab;
import org.lamella.model.Solid;
import org.lamella.model.SpacerKind;
import org.lamella.model.Study;
import org.lamella.model.Sweep;
import org.lamella.model.Uncertainty;
import org.lamella.model.Variable;
import org.lamella.model.Wall;
import org.lamella.model.property.Address;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.model.quantity.Unit;
import org.lamella.model.quantity.UnitSystem;

/** Picks the properties with which a new study of each kind starts. */
public final class DefaultStudies {
  private static final LamellaFactory FACTORY = LamellaFactory.eINSTANCE;
  private static final int MOST_UNCERTAIN = 8;

  /** The properties that are least well known until they are measured. */
  private static final List<Property> UNCERTAIN_PROPERTIES =
      List.of(
          Property.CONTACT_FACTOR,
          Property.EXTINCTION,
          Property.SPECIFIC_EXTINCTION,
          Property.CONDUCTIVITY,
          Property.SPECIFIC_CONDUCTIVITY,
          Property.EFFECTIVE_EMITTANCE,
          Property.EMISSIVITY,
          Property.PRESSURE);

  private final Design design;

  public DefaultStudies(Design design) {
    this.design = design;
  }

  public Study sweep() {
    Sweep sweep = FACTORY.createSweep();
    DefaultRanges.thickest(
            design, layer -> layer instanceof Medium || layer instanceof Solid, Property.THICKNESS)
        .or(() -> DefaultRanges.thickest(design, DefaultRanges::hasLayers, Property.COUNT))
        .or(
            () ->
                DefaultRanges.thickest(
                    design,
                    layer -> Parts.isSet(layer, Property.EFFECTIVE_EMITTANCE),
                    Property.EFFECTIVE_EMITTANCE))
        .or(() -> uncertainProperties().stream().findFirst())
        .ifPresent(address -> sweep.getVariables().add(around(address, 2)));
    return sweep;
  }

  /**
   * Optimises the positions of vapour-cooled shields if there are any. Otherwise it varies the
   * layer counts of the blankets, or the thicknesses of the slabs, within the current total
   * thickness.
   */
  public Study optimization() {
    Optimization study = FACTORY.createOptimization();
    design.getLayers().stream()
        .filter(layer -> Parts.isSet(layer, Property.COOLING) && BlanketSequence.inside(layer) > 0)
        .forEach(shield -> DefaultRanges.positions(shield).ifPresent(study.getVariables()::add));
    study.setMinimize((isWholeVessel() ? Metric.TOTAL_HEAT_FLOW : Metric.HEAT_FLUX).key());
    if (!study.getVariables().isEmpty()) {
      return study;
    }
    List<Layer> blankets =
        design.getLayers().stream().filter(DefaultRanges::hasLayers).limit(4).toList();
    if (!blankets.isEmpty()) {
      fixedShieldInside(blankets.get(0))
          .ifPresent(shield -> study.setMinimize(shield.getId() + "." + Metric.STAGE_LOAD.key()));
    }
    for (Layer layer : blankets.isEmpty() ? design.getLayers() : blankets) {
      if (DefaultRanges.hasLayers(layer)) {
        Address count = new Address(layer, Property.COUNT);
        study
            .getVariables()
            .add(
                blankets.size() == 1
                    ? DefaultRanges.counts(count)
                    : DefaultRanges.around(count, 2));
        if (blankets.size() == 1 && Parts.isSet(layer, Property.LAYER_DENSITY)) {
          study
              .getVariables()
              .add(DefaultRanges.around(new Address(layer, Property.LAYER_DENSITY), 2));
        }
      } else if (layer instanceof Slab && study.getVariables().size() < 4) {
        study.getVariables().add(around(new Address(layer, Property.THICKNESS), 2));
      }
    }
    if (blankets.isEmpty()
        || blankets.stream().anyMatch(layer -> Parts.isSet(layer, Property.LAYER_DENSITY))) {
      double thickness = design.getLayers().stream().mapToDouble(DefaultRanges::thickness).sum();
      Unit unit = Dimension.THICKNESS.unit(UnitSystem.SI);
      study
          .getRequirements()
          .add(
              "thickness<="
                  + unit.brief(
                      unit.toSi(Math.ceil(unit.fromSi(thickness) * 100 - 1e-6) / 100), 10));
    }
    return study;
  }

  /**
   * The nearest fixed-temperature shield inside a row. It takes the row's heat instead of the wall.
   */
  private Optional<Layer> fixedShieldInside(Layer row) {
    return design.getLayers().subList(0, design.getLayers().indexOf(row)).stream()
        .filter(layer -> layer instanceof Screen && Parts.isSet(layer, Property.TEMPERATURE))
        .reduce((inner, outer) -> outer);
  }

  public Study fit() {
    Fit fit = FACTORY.createFit();
    uncertainProperties().stream()
        .findFirst()
        .ifPresent(address -> fit.getVariables().add(around(address, 10)));
    return fit;
  }

  public Study uncertainty() {
    Uncertainty study = FACTORY.createUncertainty();
    if (isWholeVessel()) {
      study.getResults().add(Metric.TOTAL_HEAT_FLOW.key());
    }
    for (Address address : uncertainProperties().stream().limit(MOST_UNCERTAIN).toList()) {
      boolean wide = address.property() == Property.PRESSURE && DesignValues.current(address) < 1e4;
      Variable variable =
          around(address, wide ? 3 : address.property() == Property.CONTACT_FACTOR ? 2 : 1.25);
      variable.setLogarithmic(wide || address.property() == Property.CONTACT_FACTOR);
      study.getVariables().add(variable);
    }
    return study;
  }

  /**
   * Whether to study the total heat flow. If a cooler or vapour sets a temperature, the heat flux
   * alone says little.
   */
  private boolean isWholeVessel() {
    return new Responses(design, List.of()).hasCooling();
  }

  private static Variable around(Address address, double ratio) {
    Address bound =
        address.property() == Property.THICKNESS
            ? DesignValues.filledUpTo(address.part()).orElse(null)
            : null;
    if (bound != null) {
      // The thickness is derived from a diameter, so vary that diameter over the equivalent range.
      double diameter = DesignValues.current(bound);
      double both = 2 * DesignValues.shown(address);
      return both > 0
          ? DefaultRanges.between(
              bound, diameter + both * (1 / ratio - 1), diameter + both * (ratio - 1))
          : Variables.of(bound);
    }
    Variable variable = DefaultRanges.around(address, ratio);
    return address.property() == Property.PRESSURE
        ? VacuumSpace.widen(variable, address)
        : variable;
  }

  /** The uncertain properties that the design uses, with those of the walls last. */
  private List<Address> uncertainProperties() {
    List<Address> found = new ArrayList<>();
    Set<Layer> inAVacuum = new HashSet<>();
    for (Property property : UNCERTAIN_PROPERTIES) {
      for (Layer layer : design.getLayers().subList(0, Math.min(100, design.getLayers().size()))) {
        Address address = new Address(layer, property);
        boolean blanket = layer instanceof Blanket;
        boolean conducts =
            blanket && Effective.spacerOf((Blanket) layer) != SpacerKind.NONE
                || Parts.isSet(layer, Property.CONDUCTIVITY);
        boolean unused =
            blanket
                && (property == Property.CONDUCTIVITY
                    || property == Property.CONTACT_FACTOR && !conducts);
        boolean pressure = property == Property.PRESSURE;
        if (!unused
            && DesignValues.current(address) > 0
            && !(pressure && inAVacuum.contains(layer))) {
          List<Layer> space = pressure ? VacuumSpace.rows(design, address) : List.of();
          if (Collections.disjoint(space, inAVacuum)) {
            found.add(address);
          }
          inAVacuum.addAll(space);
        }
      }
    }
    found.sort(Comparator.comparing(address -> address.part() instanceof Wall));
    return found;
  }
}
