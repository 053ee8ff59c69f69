package org.lamella.install.probe;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/**
 * A user of an installed workbench who knows nothing of Lamella. It opens the file {@code
 * probe.file}, waits for a label with {@code probe.text}, prints all labels and quits.
 */
public final class Probe implements IStartup {
  private static final int PAUSE_MILLISECONDS = 200;
  private static final int LOOKS = 600;

  @Override
  public void earlyStartup() {
    PlatformUI.getWorkbench().getDisplay().asyncExec(Probe::open);
  }

  private static void open() {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    Path file = Path.of(System.getProperty("probe.file"));
    try {
      IEditorPart editor =
          IDE.openEditorOnFileStore(
              window.getActivePage(), EFS.getLocalFileSystem().getStore(file.toUri()));
      System.out.println("editor: " + editor.getSite().getId());
      look(window, LOOKS);
    } catch (PartInitException | RuntimeException e) {
      ILog.get().error("The file did not open.", e);
      PlatformUI.getWorkbench().close();
    }
  }

  private static void look(IWorkbenchWindow window, int looksLeft) {
    List<String> texts = texts(window.getShell()).toList();
    String wanted = System.getProperty("probe.text");
    if (looksLeft == 0 || texts.stream().anyMatch(text -> text.contains(wanted))) {
      texts.forEach(text -> System.out.println("text: " + text));
      PlatformUI.getWorkbench().close();
    } else {
      window
          .getShell()
          .getDisplay()
          .timerExec(PAUSE_MILLISECONDS, () -> look(window, looksLeft - 1));
    }
  }

  private static Stream<String> texts(Control control) {
    if (control instanceof Label label) {
      return Stream.of(label.getText());
    }
    if (control instanceof CLabel label) {
      return Stream.ofNullable(label.getText());
    }
    return control instanceof Composite parent
        ? Arrays.stream(parent.getChildren()).flatMap(Probe::texts)
        : Stream.empty();
  }
}
