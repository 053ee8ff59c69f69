package org.lamella.model.internal.file;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.lamella.model.Catalogue;
import org.lamella.model.Design;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.file.SafeFiles;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** A design file or a catalogue as an EMF resource. {@link ModelFiles} reads and writes it. */
public final class LamellaResource extends ResourceImpl {
  /**
   * Creates a resource for a catalogue if the URI has the catalogue extension, and otherwise for a
   * design.
   */
  public LamellaResource(URI uri) {
    super(uri);
  }

  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    try {
      byte[] bytes = SafeFiles.read(in, name());
      Loaded<? extends EObject> loaded =
          isCatalogue()
              ? ModelFiles.readCatalogue(bytes, name())
              : ModelFiles.readDesign(bytes, name());
      getContents().add(loaded.content());
      loaded.warnings().forEach(warning -> getWarnings().add(new FindingDiagnostic(warning)));
    } catch (InputException e) {
      e.findings()
          .forEach(
              each ->
                  (each.isError() ? getErrors() : getWarnings()).add(new FindingDiagnostic(each)));
      throw new IOException(e.getMessage(), e);
    }
  }

  @Override
  protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    Class<?> type = isCatalogue() ? Catalogue.class : Design.class;
    if (getContents().size() != 1 || !type.isInstance(getContents().get(0))) {
      throw new IOException(
          name() + ": It must hold one " + type.getSimpleName() + " and nothing else.");
    }
    try {
      out.write(ModelFiles.toBytes(getContents().get(0)));
    } catch (InputException e) {
      throw new IOException(name() + ": " + e.getMessage(), e);
    }
  }

  /**
   * Serialises to memory first. EMF's own method would empty the old file even if serialising then
   * failed.
   */
  @Override
  public void save(Map<?, ?> options) throws IOException {
    boolean modified = isModified();
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    save(content, options);
    setModified(modified);
    URI target = getURIConverter().normalize(getURI());
    if (!(getURIConverter().getURIHandler(target) instanceof FileURIHandlerImpl)) {
      super.save(options);
      return;
    }
    Path file = Path.of(target.toFileString()).toAbsolutePath();
    if (!onlyIfChanged(options) || !hasContent(file, content.toByteArray())) {
      Files.createDirectories(file.getParent());
      try {
        SafeFiles.write(file, content::writeTo);
      } catch (InputException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
    setTimeStamp(file.toFile().lastModified());
    setModified(false);
  }

  private static boolean onlyIfChanged(Map<?, ?> options) {
    return options != null && options.get(OPTION_SAVE_ONLY_IF_CHANGED) != null;
  }

  private static boolean hasContent(Path file, byte[] bytes) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == bytes.length
        && Arrays.equals(Files.readAllBytes(file), bytes);
  }

  private boolean isCatalogue() {
    return name().toLowerCase(Locale.ROOT).endsWith(ModelFiles.CATALOGUE_EXTENSION);
  }

  private String name() {
    URI at = getURI();
    return at == null ? "" : at.isFile() ? at.toFileString() : at.trimQuery().toString();
  }

  private record FindingDiagnostic(Finding finding) implements Diagnostic {
    @Override
    public String getMessage() {
      return finding.message();
    }

    @Override
    public String getLocation() {
      return finding.place().file();
    }

    @Override
    public int getLine() {
      return finding.place().line();
    }

    @Override
    public int getColumn() {
      return 0;
    }
  }
}
