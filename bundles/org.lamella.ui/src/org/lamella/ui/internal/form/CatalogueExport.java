package org.lamella.ui.internal.form;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.lamella.model.Catalogue;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.Preferences;
import org.lamella.ui.internal.context.Widgets;

/** Saves a design's material to a catalogue file of the user's own. */
public final class CatalogueExport {
  private static final String TITLE = "Save to a Catalogue";

  private CatalogueExport() {}

  static void ask(Shell shell, Material material) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(TITLE + " (a new file, or one to add to)");
    dialog.setFilterExtensions(new String[] {"*" + ModelFiles.CATALOGUE_EXTENSION});
    dialog.setFileName("my" + ModelFiles.CATALOGUE_EXTENSION);
    for (Path known : Preferences.catalogues()) {
      dialog.setFilterPath(String.valueOf(known.getParent()));
      dialog.setFileName(known.getFileName().toString());
    }
    String name = dialog.open();
    if (name == null) {
      return;
    }
    String extension = ModelFiles.CATALOGUE_EXTENSION;
    Path file = Path.of(name.endsWith(extension) ? name : name + extension);
    String question = "The catalogue has a material named " + material.getName() + ". Replace it?";
    try {
      save(material, file, () -> MessageDialog.openQuestion(shell, TITLE, question));
    } catch (InputException e) {
      MessageDialog.openError(shell, TITLE, Widgets.summary(e.findings(), 5));
    } catch (IOException e) {
      MessageDialog.openError(shell, TITLE, "The preferences cannot be saved: " + e.getMessage());
    }
  }

  /**
   * Adds the material to the file, which the material lists offer from then on.
   *
   * @param mayReplace asked if the file has a material of that name
   * @throws InputException if the material is invalid, or the file cannot be read whole or written
   */
  public static void save(Material material, Path file, BooleanSupplier mayReplace)
      throws IOException {
    Catalogue catalogue = LamellaFactory.eINSTANCE.createCatalogue();
    if (Files.exists(file)) {
      Loaded<Catalogue> loaded = ModelFiles.loadCatalogue(file);
      if (!loaded.warnings().isEmpty()) {
        throw new InputException(loaded.warnings());
      }
      catalogue = loaded.content();
    }
    String name = Parts.text(material, Property.NAME);
    if (catalogue.getMaterials().removeIf(old -> Words.same(Parts.text(old, Property.NAME), name))
        && !mayReplace.getAsBoolean()) {
      return;
    }
    catalogue.getMaterials().add(EcoreUtil.copy(material));
    List<Finding> errors = Validation.check(catalogue).stream().filter(Finding::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    ModelFiles.save(catalogue, file);
    Preferences.addCatalogue(file);
  }
}
