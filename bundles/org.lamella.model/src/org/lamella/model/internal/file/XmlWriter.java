package org.lamella.model.internal.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.BasicExtendedMetaData;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMLResourceImpl;
import org.lamella.model.Design;
import org.lamella.model.property.Designs;

/** Writes the model as XML with one value a line, in an order that never varies. */
public final class XmlWriter {
  private XmlWriter() {}

  /** The bytes of a file for a design or catalogue. */
  public static byte[] write(EObject root) {
    EObject copy = EcoreUtil.copy(root);
    copy.eSet(copy.eClass().getEStructuralFeature("formatVersion"), FormatVersions.neededBy(root));
    if (copy instanceof Design design) {
      Designs.assignIds(design);
      FormatVersions.removeImpliedMarks(design);
    }
    XMLResource resource = newResource();
    resource.getContents().add(copy);
    resource.getAllContents().forEachRemaining(XmlWriter::blankForbiddenCharacters);
    Map<Object, Object> options = options();
    options.put(XMLResource.OPTION_ENCODING, "UTF-8");
    options.put(Resource.OPTION_LINE_DELIMITER, LineEndings.of(root));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      resource.save(bytes, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static XMLResource newResource() {
    return new XMLResourceImpl();
  }

  /**
   * Returns the options for both reading and writing. Elements take their names from the model and
   * have no prefix.
   */
  static Map<Object, Object> options() {
    Map<Object, Object> options = new HashMap<>();
    options.put(XMLResource.OPTION_EXTENDED_META_DATA, new BasicExtendedMetaData());
    return options;
  }

  /**
   * Replaces control characters with spaces. Pasted text may contain them, but XML cannot store
   * them.
   */
  private static void blankForbiddenCharacters(EObject object) {
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      Object value = object.eGet(attribute);
      if (value instanceof String text) {
        object.eSet(attribute, allowed(text));
      } else if (value instanceof List<?> list) {
        object.eSet(
            attribute,
            list.stream().map(item -> item instanceof String text ? allowed(text) : item).toList());
      }
    }
  }

  private static String allowed(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    text.codePoints().forEach(c -> kept.appendCodePoint(isAllowed(c) ? c : ' '));
    return kept.toString();
  }

  private static boolean isAllowed(int c) {
    return c == '\t'
        || c == '\n'
        || c == '\r'
        || c >= ' ' && c < 0xD800
        || c >= 0xE000 && c < 0xFFFE
        || c > 0xFFFF;
  }
}
