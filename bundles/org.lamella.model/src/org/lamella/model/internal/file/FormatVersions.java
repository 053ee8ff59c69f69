package org.lamella.model.internal.file;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.model.internal.quantity.WireGauge;

/**
 * Finds the lowest file format that can store a model, so that older releases can open as many
 * files as possible. Each class, feature or literal added after format 1 has an annotation that
 * gives its format.
 */
public final class FormatVersions {
  private static final String ANNOTATION = "urn:lamella:format";

  /** The first format that distinguishes a typed {@code none} from an empty cell. */
  private static final int TYPED_NONE = 3;

  /** Earlier releases cannot read a diameter that is written as a wire gauge. */
  private static final int WIRE_GAUGE = 3;

  /** The features that hold a typed quantity, or a list of them. */
  private static final Set<String> QUANTITIES = Set.of("text", "from", "to", "values");

  private FormatVersions() {}

  /** The format that the object and all it contains need. */
  public static int neededBy(EObject object) {
    int version = since(object.eClass());
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (object.eIsSet(feature)) {
        version =
            Math.max(version, Math.max(since(feature), neededBy(feature, object.eGet(feature))));
      }
    }
    return version;
  }

  private static int neededBy(EStructuralFeature feature, Object value) {
    if (value instanceof List<?> list) {
      return list.stream().mapToInt(item -> neededBy(feature, item)).max().orElse(1);
    }
    if (feature.isUnsettable() && value == feature.getDefaultValue()) {
      return TYPED_NONE;
    }
    if (value instanceof String text
        && QUANTITIES.contains(feature.getName())
        && Arrays.stream(text.split(";|,\\s")).anyMatch(WireGauge::isGauge)) {
      return WIRE_GAUGE;
    }
    if (feature.getEType() instanceof EEnum choices) {
      return since(choices.getEEnumLiteral(((Enumerator) value).getValue()));
    }
    return value instanceof EObject child ? neededBy(child) : 1;
  }

  /** Returns the format that introduced a class, feature or literal. */
  public static int since(EModelElement element) {
    String version = EcoreUtil.getAnnotation(element, ANNOTATION, "since");
    return version == null ? 1 : Integer.parseInt(version);
  }
}
