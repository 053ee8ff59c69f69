package org.lamella.core.internal.compare;

import java.util.List;
import org.lamella.core.DesignComparison.Criterion;
import org.lamella.core.Result;
import org.lamella.core.internal.PartValues;
import org.lamella.core.internal.StackInternals;
import org.lamella.model.ShapeKind;
import org.lamella.model.property.Property;

/** Chooses the result by which designs can fairly be compared, and reads it. */
public final class ComparedHeat {

  /** Heat leaks in W are comparable only between designs of one of these kinds. */
  private enum Extent {
    UNIT_AREA,
    PANEL,
    PIPE,
    VESSEL
  }

  private ComparedHeat() {}

  /** The criterion that suits all the results. */
  public static Criterion criterion(List<Result> results) {
    if (results.isEmpty() || areOfDifferentKinds(results)) {
      return Criterion.HEAT_FLUX;
    }
    return switch (extent(results.get(0))) {
      case PIPE -> Criterion.HEAT_LEAK_PER_LENGTH;
      case PANEL, VESSEL -> Criterion.HEAT_LEAK;
      case UNIT_AREA ->
          results.stream().anyMatch(result -> result.budget().lines().size() > 1)
              ? Criterion.HEAT_LEAK
              : Criterion.HEAT_FLUX;
    };
  }

  /** Whether the results mix planes without an area, panels, pipes and closed vessels. */
  public static boolean areOfDifferentKinds(List<Result> results) {
    return results.stream().map(ComparedHeat::extent).distinct().count() > 1;
  }

  /** The criterion's value in SI, positive inward. */
  public static double of(Result result, Criterion criterion) {
    return criterion == Criterion.HEAT_FLUX
        ? result.heatFlux()
        : result.budget().total() * perWatt(result, criterion);
  }

  /** The factor that turns a heat flow in W into the criterion's unit. */
  public static double perWatt(Result result, Criterion criterion) {
    return switch (criterion) {
      case HEAT_LEAK -> 1;
      case HEAT_LEAK_PER_LENGTH ->
          Math.PI * result.stack().body().diameter() / result.stack().area();
      case HEAT_FLUX -> 1 / result.stack().area();
    };
  }

  private static Extent extent(Result result) {
    if (result.stack().body().shape() != ShapeKind.PLANE) {
      return result.stack().body().isPipe() ? Extent.PIPE : Extent.VESSEL;
    }
    List<PartValues> parts = StackInternals.parts(result.stack());
    return parts.get(parts.size() - 1).gives(Property.AREA) ? Extent.PANEL : Extent.UNIT_AREA;
  }
}
