package org.lamella.ui.internal.context;

import java.net.URI;
import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Turns a path into the input with which the workbench opens an editor. */
public final class EditorInputs {
  private EditorInputs() {}

  /** The input for a file, which is a workspace file if an open project holds it. */
  public static IEditorInput forFile(Path file) {
    URI uri = file.toAbsolutePath().normalize().toUri();
    for (IFile found : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(uri)) {
      if (found.getProject().isOpen()) {
        return new FileEditorInput(found);
      }
    }
    return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(uri));
  }
}
