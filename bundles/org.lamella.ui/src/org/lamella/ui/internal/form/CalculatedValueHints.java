package org.lamella.ui.internal.form;

import org.eclipse.emf.ecore.EObject;
import org.lamella.core.Body;
import org.lamella.core.Result;
import org.lamella.core.Row;
import org.lamella.core.Stack;
import org.lamella.model.Layer;
import org.lamella.model.Vessel;
import org.lamella.model.Wall;
import org.lamella.model.property.Property;
import org.lamella.model.quantity.Dimension;
import org.lamella.ui.internal.context.EditorContext;

/** Gives the value that the last solve calculated for an empty field, such as a tank's length. */
final class CalculatedValueHints {
  private static final int DIGITS = 4;

  private CalculatedValueHints() {}

  /** Returns the value as text, or an empty text if there is none or the last solve failed. */
  static String text(EditorContext context, EObject part, Property property) {
    Result result = context.live().hasFailed() ? null : context.live().result().orElse(null);
    double value = Double.NaN;
    if (result != null && part instanceof Vessel) {
      value = ofVessel(result.stack().body(), property);
    } else if (result != null && part instanceof Layer layer) {
      value = ofRow(result, layer, property);
    }
    Dimension dimension = property == Property.FILL ? Dimension.PERCENTAGE : property.dimension();
    return Double.isNaN(value) ? "" : dimension.unit(context.units()).brief(value, DIGITS);
  }

  private static double ofVessel(Body body, Property property) {
    return switch (property) {
      case DIAMETER -> body.diameter();
      case RADIUS -> body.diameter() / 2;
      case LENGTH -> body.length();
      case WIDTH -> body.width();
      case HEIGHT -> body.height();
      case AREA -> body.areaAt(0);
      case CAPACITY -> body.capacity();
      case VOLUME -> body.volume();
      case FILL -> body.fill();
      default -> Double.NaN;
    };
  }

  private static double ofRow(Result result, Layer layer, Property property) {
    Stack stack = result.stack();
    int row =
        property == Property.DIAMETER
                || property == Property.THICKNESS && !(layer instanceof Wall)
                || property == Property.MASS
            ? stack.rows().stream()
                .filter(solved -> solved.id().equals(layer.getId()))
                .mapToInt(Row::number)
                .findFirst()
                .orElse(0)
            : 0;
    if (row == 0) {
      return Double.NaN;
    }
    if (property == Property.MASS) {
      return stack.wallMass(row);
    }
    if (property == Property.THICKNESS) {
      double thickness = stack.problem().layers().get(row - 1).thickness();
      return thickness > 0 ? thickness : Double.NaN;
    }
    return stack.body().diameter() + 2 * result.solution().layer(row).innerPosition();
  }
}
