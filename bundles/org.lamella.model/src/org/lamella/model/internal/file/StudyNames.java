package org.lamella.model.internal.file;

import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.model.Design;
import org.lamella.model.Optimization;
import org.lamella.model.Simulation;
import org.lamella.model.Sweep;
import org.lamella.model.TestColumn;
import org.lamella.model.Uncertainty;
import org.lamella.model.Variable;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Words;
import org.lamella.solver.InputException;

/**
 * Finds the results and columns that a study names in its text. They have no annotation of their
 * own in the model, but an earlier release cannot run a study with a name that it does not know.
 */
final class StudyNames {
  /** The keys and labels of results that came with format 3. */
  private static final Set<String> FORMAT_3_RESULTS =
      Stream.of(
              "timeToRelief",
              "timeToRelief.estimate",
              "Estimated time to relief",
              "outerSurface.temperature",
              "Surface temperature",
              "heatFlowPerLength",
              "Heat leak per length",
              "outlet.temperature",
              "Outlet temperature",
              "outlet.quality",
              "Outlet quality",
              "Total layers",
              "Insulation heat leak",
              "Total heat leak")
          .map(Words::fold)
          .collect(Collectors.toUnmodifiableSet());

  private StudyNames() {}

  /** Whether the object names a result of format 3, by itself or at the start of a limit. */
  static boolean hasFormat3Result(EObject object) {
    return resultsAndLimits(object)
        .filter(Objects::nonNull)
        .map(text -> Words.fold(text.split("[<>=≤≥]", 2)[0]))
        .anyMatch(FORMAT_3_RESULTS::contains);
  }

  /** The feature that a variable, or a column of tests or of a schedule, sets. */
  static Optional<EStructuralFeature> featureSetBy(EObject object) {
    if (object instanceof Variable variable) {
      return feature(variable, variable.getPart(), variable.getProperty());
    }
    return object instanceof TestColumn column
        ? feature(column, column.getPart(), column.getProperty())
        : Optional.empty();
  }

  private static Stream<String> resultsAndLimits(EObject object) {
    if (object instanceof Sweep sweep) {
      return sweep.getResults().stream();
    }
    if (object instanceof Uncertainty uncertainty) {
      return uncertainty.getResults().stream();
    }
    if (object instanceof Optimization study) {
      return Stream.concat(
          Stream.of(study.getMinimize(), study.getMaximize()), study.getRequirements().stream());
    }
    if (object instanceof Simulation simulation) {
      return Stream.ofNullable(simulation.getStop());
    }
    return object instanceof TestColumn column
        ? Stream.ofNullable(column.getProperty())
        : Stream.empty();
  }

  private static Optional<EStructuralFeature> feature(EObject owner, String partId, String column) {
    if (!(EcoreUtil.getRootContainer(owner) instanceof Design design)) {
      return Optional.empty();
    }
    try {
      Address address = Address.of(design, partId, column);
      return Optional.of(Parts.feature(address.holder(), address.property()));
    } catch (InputException notAColumnOfAPart) {
      return Optional.empty();
    }
  }
}
