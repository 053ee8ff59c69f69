package org.lamella.model.internal.file;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMLHandler;
import org.eclipse.emf.ecore.xmi.impl.XMLHelperImpl;
import org.lamella.model.LamellaPackage;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.LexicalHandler;

/**
 * An XML handler that rejects what EMF would silently skip, overwrite or fetch: unknown content, a
 * value given twice, stray text, and links to other files.
 */
final class StrictHandler extends SAXXMLHandler implements LexicalHandler {
  /** Limits the number of elements, so that even a file of many tiny ones fits in a 512 MB heap. */
  private static final int MAX_ELEMENTS = 15 * Designs.ROW_LIMIT;

  private static final String NEWER_VERSION_ADVICE =
      "If a newer Lamella wrote the file, open it with that version.";

  private final String rootName;
  private final Place file;
  private final List<Finding> warnings = new ArrayList<>();
  private int elementCount;

  StrictHandler(XMLResource resource, String rootName, Place file) {
    super(resource, new XMLHelperImpl(resource), XmlWriter.options());
    this.rootName = rootName;
    this.file = file;
  }

  Place place() {
    return file.withLine(Math.max(0, getLineNumber()));
  }

  List<Finding> warnings() {
    return warnings;
  }

  @Override
  public void startElement(String uri, String localName, String name, Attributes attributes)
      throws SAXException {
    if (elementCount++ == 0) {
      checkRoot(name, attributes);
    } else if (text != null) {
      throw failure("The element <" + name + "> is not allowed inside text.", NEWER_VERSION_ADVICE);
    } else if (name.indexOf(':') >= 0) {
      throw failure(
          "The element <" + name + "> belongs to an unknown namespace.", NEWER_VERSION_ADVICE);
    } else if (elementCount > MAX_ELEMENTS) {
      throw failure("The file has more than 1,500,000 elements, which is the limit.", "");
    }
    for (int i = 0; i < attributes.getLength(); i++) {
      checkAttribute(attributes.getQName(i));
    }
    super.startElement(uri, localName, name, attributes);
    if (text != null && attributes.getLength() > 0) {
      throw failure("The element <" + name + "> takes no attributes.", NEWER_VERSION_ADVICE);
    }
  }

  private void checkRoot(String name, Attributes attributes) {
    String version = attributes.getValue("formatVersion");
    if (!name.substring(name.indexOf(':') + 1).equals(rootName)) {
      throw failure("This is not a Lamella " + rootName + ": its root is <" + name + ">.", "");
    }
    if (version == null || !version.matches("[1-9]\\d{0,8}")) {
      throw failure("The formatVersion is missing or is not a whole number from 1.", "");
    }
    if (Integer.parseInt(version) > ModelFiles.FORMAT_VERSION) {
      throw failure(
          "The file has format "
              + version
              + ", from a newer Lamella; this one reads up to format "
              + ModelFiles.FORMAT_VERSION
              + ".",
          "Update Lamella to open it.");
    }
  }

  private void checkAttribute(String name) {
    boolean prefixed = name.indexOf(':') >= 0 && !name.startsWith("xmlns:");
    if (name.equals("href") || prefixed && !name.equals("xsi:type")) {
      throw failure(
          "The attribute "
              + name
              + " is not allowed, because a Lamella file must be self-contained.",
          "Delete it.");
    }
  }

  @Override
  public void characters(char[] chars, int start, int length) {
    if (text == null && !new String(chars, start, length).isBlank()) {
      String stray = Numbers.quoted(new String(chars, start, length).strip());
      throw failure(
          "The text " + stray + " is not allowed here.",
          "A quantity is written as an attribute: text=\"25 mm\".");
    }
    super.characters(chars, start, length);
  }

  @Override
  protected EPackage getPackageForURI(String location) {
    if (!LamellaPackage.eNS_URI.equals(location)) {
      throw failure("The namespace is not Lamella's, " + LamellaPackage.eNS_URI + ".", "");
    }
    return LamellaPackage.eINSTANCE;
  }

  @Override
  protected void setFeatureValue(
      EObject object, EStructuralFeature feature, Object value, int position) {
    if (!feature.isMany() && object.eIsSet(feature)) {
      throw failure("The " + feature.getName() + " is given twice.", "Keep one.");
    }
    if (feature.isMany() && ((List<?>) object.eGet(feature)).size() >= Designs.ROW_LIMIT) {
      throw failure("There are more than 100,000 " + feature.getName() + ", the limit.", "");
    }
    super.setFeatureValue(object, feature, value, position);
  }

  /**
   * Rejects an attribute that should be a child element. EMF would read it as a link, and this
   * format has no links.
   */
  @Override
  protected void setAttribValue(EObject object, String name, String value) {
    if (getFeature(object, null, name, false) instanceof EReference) {
      throw failure("The " + name + " must be an element, not an attribute.", "");
    }
    super.setAttribValue(object, name, value);
  }

  @Override
  public void error(XMIException e) {
    if (e instanceof FeatureNotFoundException unknown && unknown.getObject() != null) {
      EClass owner = unknown.getObject().eClass();
      List<String> known =
          owner.getEAllStructuralFeatures().stream().map(extendedMetaData::getName).toList();
      throw failure(
          Numbers.quoted(unknown.getName()) + " is not understood in a " + owner.getName() + ".",
          Words.nearest(unknown.getName(), known)
              .map(
                  n ->
                      n.equals(unknown.getName())
                          ? "Write an attribute as an element, or the reverse."
                          : "Did you mean " + n + "?")
              .orElse(NEWER_VERSION_ADVICE));
    }
    if (e instanceof ClassNotFoundException unknown && unknown.getName().equals("Value")) {
      throw failure(
          "The file does not say whether this value is a number or a curve.",
          "Add xsi:type=\"lamella:Quantity\" or xsi:type=\"lamella:Curve\".");
    }
    if (e instanceof ClassNotFoundException unknown) {
      throw failure(
          "The type " + Numbers.quoted(unknown.getName()) + " cannot be used.",
          NEWER_VERSION_ADVICE);
    }
    if (e instanceof IllegalValueException illegal) {
      throw illegal(illegal);
    }
    throw failure("The XML is not understood: " + e.getMessage(), "");
  }

  private InputException illegal(IllegalValueException e) {
    if (e.getCause() instanceof InputException cause) {
      return cause.at(place());
    }
    String value =
        e.getValue() instanceof EObject object
            ? "A " + object.eClass().getName()
            : Numbers.quoted(String.valueOf(e.getValue()));
    String remedy =
        e.getFeature().getEType() instanceof EEnum choice
            ? Words.suggestion(
                String.valueOf(e.getValue()),
                choice.getELiterals().stream().map(EEnumLiteral::getLiteral).toList())
            : NEWER_VERSION_ADVICE;
    return failure(value + " is not allowed as " + e.getFeature().getName() + ".", remedy);
  }

  @Override
  public void fatalError(SAXParseException e) throws SAXException {
    throw e;
  }

  @Override
  public void comment(char[] chars, int start, int length) {
    warnNotSaved("comment");
  }

  @Override
  public void processingInstruction(String target, String data) {
    warnNotSaved("processing instruction");
  }

  private void warnNotSaved(String what) {
    if (warnings.size() < 10) {
      warnings.add(
          Finding.warning(
              place(),
              "This XML " + what + " is not kept when the file is saved.",
              "Move its text to a <note> or the <description>."));
    }
  }

  private InputException failure(String cause, String remedy) {
    return new InputException(place(), cause, remedy);
  }
}
