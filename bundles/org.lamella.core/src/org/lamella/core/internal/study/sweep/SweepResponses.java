package org.lamella.core.internal.study.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.lamella.core.internal.study.input.Responses;
import org.lamella.core.internal.study.input.Variables;
import org.lamella.core.study.Metric;
import org.lamella.core.study.Response;
import org.lamella.model.Load;
import org.lamella.model.Sweep;
import org.lamella.model.SweepPlot;
import org.lamella.model.property.Property;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Chooses the results that a sweep shows. */
final class SweepResponses {
  private static final List<Response> TIMES_TO_RELIEF =
      List.of(
          Response.of(Metric.ESTIMATED_TIME_TO_RELIEF),
          Response.of(Metric.STRATIFIED_TIME_TO_RELIEF),
          Response.of(Metric.MIXED_TIME_TO_RELIEF));

  private SweepResponses() {}

  /** The results that the sweep asks for or, by default, those that its variables affect. */
  static List<Response> drawn(
      Sweep sweep, Responses responses, List<Variables.ParsedVariable> variables) {
    if (sweep.getPlot() == SweepPlot.THICKNESS_EFFECT) {
      if (!sweep.getResults().isEmpty()) {
        throw new InputException(
            Place.NOWHERE.withField("result"),
            "The thickness-effect curve has results of its own.",
            "Remove the chosen results, or use a plain sweep.");
      }
      return List.of(Response.of(Metric.HEAT_FLUX));
    }
    if (!sweep.getResults().isEmpty()) {
      return responses.read(sweep.getResults());
    }
    List<Property> varied = variables.stream().map(one -> one.factor().property()).toList();
    if ((varied.contains(Property.RELIEF_PRESSURE) || varied.contains(Property.FILL))
        && responses.all().containsAll(TIMES_TO_RELIEF)) {
      return TIMES_TO_RELIEF;
    }
    if (varied.contains(Property.FLOW) || varied.contains(Property.VOLUME_FLOW)) {
      return List.of(Response.of(Metric.OUTLET_QUALITY), Response.of(Metric.OUTLET_TEMPERATURE));
    }
    boolean whole =
        responses.hasCooling()
            || varied.contains(Property.MARGIN)
            || varied.contains(Property.LENGTH)
                && responses.all().contains(Response.of(Metric.OUTLET_QUALITY))
            || variables.stream()
                .anyMatch(one -> one.address().part() instanceof Load || one.factor().isPosition());
    return List.of(Response.of(whole ? Metric.TOTAL_HEAT_FLOW : Metric.HEAT_FLUX));
  }

  /**
   * All results of the sweep. The total heat flow is omitted if it equals the heat flow through the
   * insulation.
   */
  static List<Response> available(Responses responses, List<Response> drawn) {
    return Stream.concat(
            responses.all().stream()
                .filter(one -> one.metric() != Metric.TOTAL_HEAT_FLOW || responses.hasBudget()),
            drawn.stream())
        .distinct()
        .toList();
  }
}
