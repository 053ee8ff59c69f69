package org.lamella.rcp.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;

/** Asks about unsaved designs before the application ends. Eclipse's list has no "Don't Save". */
final class ExitPrompt {
  private static final int SAVE = 0;
  private static final int DISCARD = 1;
  private static final int MAX_NAMED = 10;

  private ExitPrompt() {}

  /** Whether the application may end. If so, no editor is left that Eclipse would ask about. */
  static boolean confirmExit(IWorkbench workbench) {
    List<IWorkbenchPage> pages =
        Arrays.stream(workbench.getWorkbenchWindows())
            .flatMap(window -> Arrays.stream(window.getPages()))
            .toList();
    List<IEditorPart> unsaved =
        pages.stream()
            .flatMap(page -> Arrays.stream(page.getDirtyEditors()))
            .filter(IEditorPart::isSaveOnCloseNeeded)
            .toList();
    int answer = unsaved.isEmpty() ? DISCARD : ask(unsaved);
    boolean settled =
        answer == DISCARD || answer == SAVE && unsaved.stream().allMatch(ExitPrompt::save);
    if (settled) {
      pages.forEach(page -> page.closeAllEditors(false));
    }
    return settled;
  }

  private static int ask(List<IEditorPart> unsaved) {
    boolean one = unsaved.size() == 1;
    String question =
        one
            ? "Save the changes to " + unsaved.get(0).getTitle() + " before closing?"
            : "Save the changes to these designs before closing?\n\n" + names(unsaved);
    return MessageDialog.open(
        MessageDialog.QUESTION_WITH_CANCEL,
        unsaved.get(0).getSite().getShell(),
        "Unsaved Changes",
        LegacyActionTools.escapeMnemonics(question),
        SWT.SHEET,
        one ? "&Save" : "&Save All",
        "Do&n't Save",
        "Cancel");
  }

  private static String names(List<IEditorPart> editors) {
    String named =
        editors.stream()
            .limit(MAX_NAMED)
            .map(editor -> "•  " + editor.getTitle())
            .collect(Collectors.joining("\n"));
    int more = editors.size() - MAX_NAMED;
    return more > 0 ? named + "\nand " + more + " more" : named;
  }

  /** In front, so that the user sees which design is asking for a name. */
  private static boolean save(IEditorPart editor) {
    IWorkbenchPage page = editor.getSite().getPage();
    page.activate(editor);
    page.saveEditor(editor, false);
    return !editor.isSaveOnCloseNeeded();
  }
}
