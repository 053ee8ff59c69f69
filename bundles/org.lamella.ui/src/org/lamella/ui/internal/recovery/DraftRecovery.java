package org.lamella.ui.internal.recovery;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.lamella.model.Design;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.solver.InputException;
import org.lamella.ui.DesignEditors;
import org.lamella.ui.UntitledInput;
import org.lamella.ui.internal.context.EditorInputs;
import org.lamella.ui.internal.widgets.UiThread;

/** When a workbench starts, opens the unsaved work that an earlier workbench left behind. */
public final class DraftRecovery implements IStartup {
  private static final int SAME_EDITOR = IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID;

  @Override
  public void earlyStartup() {
    List<Draft> drafts;
    try {
      drafts = Draft.claimAbandoned();
    } catch (IOException e) {
      ILog.of(DraftRecovery.class)
          .error("Unsaved work in " + Draft.folder() + " cannot be read.", e);
      return;
    }
    IWorkbench workbench = PlatformUI.getWorkbench();
    for (Draft draft : drafts) {
      UiThread.post(workbench.getDisplay(), () -> SafeRunner.run(() -> reopen(workbench, draft)));
    }
  }

  private static void reopen(IWorkbench workbench, Draft draft)
      throws PartInitException, IOException {
    List<IWorkbenchPage> pages =
        Arrays.stream(workbench.getWorkbenchWindows())
            .filter(UiThread::isOpen)
            .map(IWorkbenchWindow::getActivePage)
            .toList();
    if (pages.isEmpty()) {
      draft.release();
      return;
    }
    DraftOrigin origin = draft.origin();
    Loaded<Design> work;
    try {
      work = ModelFiles.loadDesign(draft.designFile());
    } catch (InputException e) {
      MessageDialog.openWarning(
          pages.get(0).getWorkbenchWindow().getShell(),
          "Not Recovered",
          "Unsaved work on %s cannot be opened. %s\n\nIt is kept as %s."
              .formatted(origin.name(), e.findings().get(0).message(), draft.setAside()));
      return;
    }
    Optional<RecoverableEditor> onFile = editorOfFile(pages, origin);
    if (onFile.isPresent()) {
      onFile.get().recover(draft, origin, work.content());
      return;
    }
    UntitledInput input = new UntitledInput(origin.name(), work.content(), work.warnings());
    if (DesignEditors.open(pages.get(0), input) instanceof RecoverableEditor editor) {
      editor.recover(draft, origin, work.content());
    }
  }

  /** The draft's original file. It is empty for a new design, or if the draft's note is damaged. */
  private static Optional<Path> fileOf(DraftOrigin origin) {
    try {
      return Optional.of(Path.of(URI.create(origin.file())));
    } catch (IllegalArgumentException | FileSystemNotFoundException noUsablePath) {
      return Optional.empty();
    }
  }

  /**
   * Opens the draft's original file. It returns empty if the file is missing or unreadable, or if
   * every editor on it has other unsaved edits.
   */
  private static Optional<RecoverableEditor> editorOfFile(
      List<IWorkbenchPage> pages, DraftOrigin origin) throws PartInitException {
    Optional<Path> file = fileOf(origin).filter(Files::isRegularFile);
    if (file.isEmpty()) {
      return Optional.empty();
    }
    IEditorInput input = EditorInputs.forFile(file.get());
    List<IWorkbenchPage> showing =
        pages.stream()
            .filter(page -> page.findEditors(input, DesignEditors.ID, SAME_EDITOR).length > 0)
            .toList();
    for (IWorkbenchPage page : showing.isEmpty() ? pages.subList(0, 1) : showing) {
      if (page.openEditor(input, DesignEditors.ID, true, SAME_EDITOR)
              instanceof RecoverableEditor editor
          && editor.getAdapter(Design.class) != null
          && !editor.isDirty()) {
        return Optional.of(editor);
      }
    }
    return Optional.empty();
  }
}
