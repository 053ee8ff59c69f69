package org.lamella.ui;

import java.nio.file.Path;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.lamella.model.Design;
import org.lamella.ui.internal.context.EditorInputs;

/** Opens the design editor. The editor adapts to its {@link Design}. */
public final class DesignEditors {
  /** The id of the editor. */
  public static final String ID = "org.lamella.ui.editor";

  private DesignEditors() {}

  /**
   * Opens a design file, inside or outside the workspace. If it cannot be read, the editor shows
   * why.
   *
   * @throws PartInitException if the workbench cannot make the editor
   */
  public static IEditorPart open(IWorkbenchPage page, Path file) throws PartInitException {
    return page.openEditor(EditorInputs.forFile(file), ID);
  }

  /**
   * Opens a design that has no file yet.
   *
   * @throws PartInitException if the workbench cannot make the editor
   */
  public static IEditorPart open(IWorkbenchPage page, UntitledInput input)
      throws PartInitException {
    return page.openEditor(input, ID);
  }
}
