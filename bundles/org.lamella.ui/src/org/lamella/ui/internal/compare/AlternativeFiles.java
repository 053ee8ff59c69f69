package org.lamella.ui.internal.compare;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.lamella.io.table.DesignReader;
import org.lamella.model.Design;
import org.lamella.model.file.ModelFiles;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PinnedDesigns;
import org.lamella.ui.internal.context.PinnedDesigns.Pinned;
import org.lamella.ui.internal.context.TableFileDialogs;
import org.lamella.ui.internal.widgets.CancellableRead;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.internal.widgets.Widgets;

/** Reads alternatives from files and saves them, and offers to save them before they are lost. */
public final class AlternativeFiles implements IWorkbenchListener {

  /** Asks where to save a design, and saves it there. */
  public interface DesignSaver {

    /** Returns whether the design was saved. */
    boolean save(String suggestedName, Design design);
  }

  private static final int MAX_FINDINGS = 5;

  private final IWorkbenchWindow window;
  private final EditorContext context;
  private final DesignSaver saver;

  /** The alternatives about which the user has already been asked. */
  private List<Pinned> givenUp = List.of();

  /** Starts watching for the workbench to close. */
  public AlternativeFiles(IWorkbenchWindow window, EditorContext context, DesignSaver saver) {
    this.window = window;
    this.context = context;
    this.saver = saver;
    window.getWorkbench().addWorkbenchListener(this);
  }

  /** Call this when the editor closes. */
  public void close() {
    window.getWorkbench().removeWorkbenchListener(this);
    if (UiThread.isOpen(window)) {
      offerToSave();
    }
  }

  @Override
  public boolean preShutdown(IWorkbench workbench, boolean forced) {
    if (!forced && window.getShell() != null && !window.getShell().isDisposed()) {
      offerToSave();
    }
    return true;
  }

  @Override
  public void postShutdown(IWorkbench workbench) {
    // The editors are disposed by then.
  }

  void save(Pinned pinned) {
    if (saver.save(pinned.name(), PinnedDesigns.asOwnDesign(pinned))) {
      context.pinned().markSaved(pinned.design());
    }
  }

  void chooseAndAdd() {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Compare With");
    dialog.setFilterNames(new String[] {"Designs and layer tables"});
    dialog.setFilterExtensions(
        new String[] {"*" + ModelFiles.DESIGN_EXTENSION + ";" + TableFileDialogs.TABLES});
    context.file().map(Path::getParent).map(Path::toString).ifPresent(dialog::setFilterPath);
    if (dialog.open() != null) {
      for (String name : dialog.getFileNames()) {
        add(Path.of(dialog.getFilterPath()).resolve(name));
      }
    }
  }

  private void add(Path file) {
    Shell shell = window.getShell();
    String name = file.getFileName().toString();
    try {
      Optional<Path> sheet = TableFileDialogs.withSheet(shell, file);
      sheet
          .flatMap(
              path ->
                  CancellableRead.get(
                      "Reading " + name,
                      () -> DesignReader.read(path, ConfiguredLamella.load().materials())))
          .ifPresent(
              input -> {
                context.pinned().add(withoutExtension(name), input.design(), true);
                if (!input.warnings().isEmpty()) {
                  MessageDialog.openWarning(
                      shell, "Compare", Widgets.summary(input.warnings(), MAX_FINDINGS));
                }
              });
    } catch (InputException e) {
      MessageDialog.openError(shell, "Not Added", Widgets.summary(e.findings(), MAX_FINDINGS));
    }
  }

  static String withoutExtension(String fileName) {
    return fileName.replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
  }

  /** Asks until every alternative is saved or given up, because the closing cannot be cancelled. */
  private void offerToSave() {
    for (List<Pinned> unsaved = unsaved(); !unsaved.isEmpty(); unsaved = unsaved()) {
      String names =
          unsaved.stream().map(one -> "•  " + one.name()).collect(Collectors.joining("\n"));
      int answer =
          MessageDialog.open(
              MessageDialog.QUESTION,
              window.getShell(),
              "Unsaved Alternatives",
              LegacyActionTools.escapeMnemonics(
                  "These alternatives have no files. Save each as a design?\n\n" + names),
              SWT.SHEET,
              "&Save…",
              "Do&n't Save");
      if (answer == 0) {
        unsaved.forEach(this::save);
      } else {
        givenUp = unsaved;
      }
    }
  }

  private List<Pinned> unsaved() {
    return context.pinned().all().stream()
        .filter(one -> !one.isSaved() && !givenUp.contains(one))
        .filter(one -> !EcoreUtil.equals(one.design(), context.design()))
        .toList();
  }
}
