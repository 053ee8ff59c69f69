package org.lamella.ui.internal.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceRuleFactory;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.MultiRule;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.lamella.model.Design;
import org.lamella.model.LamellaFactory;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.file.SafeFiles;
import org.lamella.model.property.Designs;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.ui.UntitledInput;

/**
 * The place where an editor's design is stored: a workspace file, any other file, or none yet.
 *
 * @param input what the workbench opened
 */
public record DesignFile(IEditorInput input) {
  /**
   * The state of a file, which is used to detect changes.
   *
   * @param version changes whenever the content does; empty if the file does not exist
   * @param readOnly whether the file is write-protected
   */
  record FileStamp(String version, boolean readOnly) {
    static final FileStamp MISSING = new FileStamp("", false);

    /**
     * The modification time and size without the file key, which may change when the machine
     * restarts.
     */
    String versionAcrossRestarts() {
      return version.split("@", 2)[0];
    }
  }

  Optional<IFile> workspaceFile() {
    return input instanceof IFileEditorInput file ? Optional.of(file.getFile()) : Optional.empty();
  }

  /** The path in the local file system, if there is one. */
  Optional<Path> path() {
    if (input instanceof IFileEditorInput file) {
      return Optional.ofNullable(file.getFile().getLocation()).map(IPath::toPath);
    }
    return input instanceof IURIEditorInput file && "file".equals(file.getURI().getScheme())
        ? Optional.of(Path.of(file.getURI()))
        : Optional.empty();
  }

  /**
   * Whether Save must ask for a file name, as for a template or a revision from version control.
   */
  boolean isUntitled() {
    return !(input instanceof IFileEditorInput) && path().isEmpty();
  }

  /** Reads the design, or throws an {@link InputException} that says why not. */
  Loaded<Design> load() {
    if (input instanceof UntitledInput untitled) {
      Design design = EcoreUtil.copy(untitled.content().content());
      if (design.getVessel() == null) {
        design.setVessel(LamellaFactory.eINSTANCE.createVessel());
      }
      Designs.assignIds(design);
      return new Loaded<>(design, untitled.content().warnings());
    }
    return ModelFiles.readDesign(path().map(SafeFiles::read).orElseGet(this::stored), name());
  }

  /** Saves atomically, or throws an {@link InputException} with the reason. */
  void save(Design design) {
    IFile file = workspaceFile().orElse(null);
    try {
      if (file == null) {
        ModelFiles.save(design, path().orElseThrow());
      } else if (path().isEmpty()) {
        file.write(ModelFiles.toBytes(design), true, false, true, null);
      } else {
        IResourceRuleFactory rules = file.getWorkspace().getRuleFactory();
        ISchedulingRule rule = MultiRule.combine(rules.modifyRule(file), rules.refreshRule(file));
        ICoreRunnable work = monitor -> saveInWorkspace(design, file);
        file.getWorkspace().run(work, rule, IWorkspace.AVOID_UPDATE, null);
      }
    } catch (CoreException e) {
      throw new InputException(Place.ofFile(name()), e.getMessage(), "");
    }
  }

  /**
   * Eclipse writes a file in place, so a crash could truncate it. Appending zero bytes makes
   * Eclipse consult the team provider and update the Local History. Lamella then writes the file
   * atomically itself.
   */
  private void saveInWorkspace(Design design, IFile file) throws CoreException {
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    if (file.exists() && !file.isReadOnly()) {
      file.appendContents(InputStream.nullInputStream(), true, true, null);
    }
    ModelFiles.save(design, path().orElseThrow());
    file.refreshLocal(IResource.DEPTH_ZERO, null);
  }

  /** The current state of the file. Any thread may call this. */
  FileStamp stamp() {
    Path path = path().orElse(null);
    if (path == null) {
      return workspaceFile()
          .filter(IFile::exists)
          .map(file -> new FileStamp(Long.toString(file.getModificationStamp()), file.isReadOnly()))
          .orElse(FileStamp.MISSING);
    }
    try {
      BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class);
      String version = now.lastModifiedTime() + " " + now.size() + "@" + now.fileKey();
      return new FileStamp(version, SafeFiles.isReadOnly(path));
    } catch (IOException gone) {
      return FileStamp.MISSING;
    }
  }

  String name() {
    return input.getName();
  }

  private byte[] stored() {
    Place place = Place.ofFile(name());
    if (!(input instanceof IStorageEditorInput storage)) {
      throw new InputException(place, "This is not a file on this machine.", "Open a local copy.");
    }
    try (InputStream in = storage.getStorage().getContents()) {
      return SafeFiles.read(in, name());
    } catch (CoreException | IOException e) {
      throw new InputException(place, "It cannot be read: " + e.getMessage(), "");
    }
  }
}
