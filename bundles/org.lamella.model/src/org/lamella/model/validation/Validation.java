package org.lamella.model.validation;

import java.util.List;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Catalogue;
import org.lamella.model.Design;
import org.lamella.model.internal.validation.CatalogueRules;
import org.lamella.model.internal.validation.DesignRules;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;

/** Checks units, ranges, row order and missing values. EMF's Diagnostician runs the same rules. */
public final class Validation {
  private static final String SOURCE = "org.lamella.model";

  private Validation() {}

  /**
   * Returns the errors and warnings of a design in row order, up to 100 of each. {@link
   * Designs#partAt} and the field of the place identify the value to fix.
   */
  public static List<Finding> check(Design design) {
    return DesignRules.check(design);
  }

  /** The errors and warnings of a catalogue. */
  public static List<Finding> check(Catalogue catalogue) {
    return CatalogueRules.check(catalogue);
  }

  /**
   * Implements the EMF model's invariant. The data of each diagnostic are the faulty object and the
   * {@link Finding}.
   *
   * @return whether there is no error
   */
  public static boolean diagnose(Design design, DiagnosticChain diagnostics) {
    List<Finding> findings = check(design);
    for (Finding finding : diagnostics == null ? List.<Finding>of() : findings) {
      EObject culprit = Designs.partAt(design, finding.place());
      int severity = finding.isError() ? Diagnostic.ERROR : Diagnostic.WARNING;
      diagnostics.add(
          new BasicDiagnostic(
              severity, SOURCE, 0, finding.toString(), new Object[] {culprit, finding}));
    }
    return findings.stream().noneMatch(Finding::isError);
  }
}
