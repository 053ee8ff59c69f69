package org.lamella.model.file;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.lamella.model.Catalogue;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.internal.file.FormatVersions;
import org.lamella.model.internal.file.XmlReader;
import org.lamella.model.internal.file.XmlWriter;
import org.lamella.model.property.Designs;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Loads and saves design files and catalogue files. Loading checks the XML but not the values, so
 * that an invalid design can be opened and fixed. Every failure is an {@link InputException}.
 */
public final class ModelFiles {
  /** The newest format that this release reads. It writes the lowest that holds the content. */
  public static final int FORMAT_VERSION = 3;

  /** The extension of a design file. */
  public static final String DESIGN_EXTENSION = ".lamella";

  /** The extension of a catalogue file. */
  public static final String CATALOGUE_EXTENSION = ".lamella-materials";

  private ModelFiles() {}

  /** Returns whether the file has the design extension. */
  public static boolean isDesignFile(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(DESIGN_EXTENSION);
  }

  /**
   * Loads a design. The result belongs to no EMF resource, always has a vessel, and has an id for
   * every part.
   */
  public static Loaded<Design> loadDesign(Path file) {
    return readDesign(SafeFiles.read(file), file.toString());
  }

  /** As {@link #loadDesign}, but from bytes. The name is used in messages. */
  public static Loaded<Design> readDesign(byte[] bytes, String name) {
    Loaded<Design> loaded = XmlReader.read(bytes, name, Design.class);
    if (loaded.content().getVessel() == null) {
      loaded.content().setVessel(LamellaFactory.eINSTANCE.createVessel());
    }
    Designs.assignIds(loaded.content());
    FormatVersions.keepMeaning(loaded.content());
    return loaded;
  }

  /** Loads a catalogue of materials. */
  public static Loaded<Catalogue> loadCatalogue(Path file) {
    return readCatalogue(SafeFiles.read(file), file.toString());
  }

  /** As {@link #loadCatalogue}, but from bytes. The name is used in messages. */
  public static Loaded<Catalogue> readCatalogue(byte[] bytes, String name) {
    return XmlReader.read(bytes, name, Catalogue.class);
  }

  /**
   * Saves a design or a catalogue, even an invalid one. If saving fails, the old file is unchanged.
   */
  public static void save(EObject root, Path file) {
    byte[] bytes;
    try {
      bytes = toBytes(root);
    } catch (InputException e) {
      throw e.at(Place.ofFile(file.toString()));
    }
    SafeFiles.write(file, out -> out.write(bytes));
  }

  /** The file content for a design or a catalogue, which is left unchanged. */
  public static byte[] toBytes(EObject root) {
    byte[] bytes = XmlWriter.write(root);
    SafeFiles.requireWithinLimit(bytes.length, Place.NOWHERE);
    return bytes;
  }
}
