package org.lamella.model.internal.vessel;

import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Quantity;
import org.lamella.model.Vessel;

/**
 * Decides whether a plane's diameter or a cylinder's height counts. Each stands in for the area or
 * the length, and is ignored beside them. Formats 1 and 2 always ignore both, so the value is
 * marked when such a file is read. A value that is typed later replaces it, and has no mark.
 */
public final class IgnoredSizes {
  private IgnoredSizes() {}

  /** Whether the value is a size of a vessel that has no effect for one of these reasons. */
  public static boolean contains(EObject value) {
    return value != null
        && value.eContainer() instanceof Vessel vessel
        && value == standIn(vessel)
        && !hasStandIn(vessel);
  }

  /** Whether a diameter makes the vessel a disc, or a height gives the length of its cylinder. */
  public static boolean hasStandIn(Vessel vessel) {
    Quantity size = standIn(vessel);
    return size != null
        && !size.isIgnored()
        && vessel.getArea() == null
        && vessel.getLength() == null;
  }

  /** Keeps the meaning of a vessel that was read from format 1 or 2. */
  public static void mark(Vessel vessel) {
    if (hasStandIn(vessel)) {
      standIn(vessel).setIgnored(true);
    }
  }

  private static Quantity standIn(Vessel vessel) {
    return switch (vessel.getShape()) {
      case PLANE -> vessel.getDiameter();
      case CYLINDER -> vessel.getHeight();
      case SPHERE, BOX -> null;
    };
  }
}
