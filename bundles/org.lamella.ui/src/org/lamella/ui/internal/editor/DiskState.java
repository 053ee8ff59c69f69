package org.lamella.ui.internal.editor;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.model.Design;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.Widgets;
import org.lamella.ui.internal.editor.DesignFile.Stamp;
import org.lamella.ui.internal.editor.Notices.Choice;
import org.lamella.ui.internal.editor.Notices.Topic;

/** Keeps an open design and its file in step, and says so when they are not. */
final class DiskState {
  private final DesignEditor editor;
  private final EditorContext context;
  private final Notices notices;

  /** The file as it was last looked at. */
  private Stamp seen;

  /** Whether the file no longer holds what was last loaded or saved. */
  private boolean diverged;

  /** Whether saving would overwrite a change that the user has not agreed to lose. */
  private boolean conflict;

  DiskState(DesignEditor editor, EditorContext context, Notices notices, Stamp loaded) {
    this.editor = editor;
    this.context = context;
    this.notices = notices;
    seen = loaded;
    showReadOnly();
  }

  boolean hasDiverged() {
    return diverged;
  }

  boolean hasConflict() {
    return conflict;
  }

  boolean isReadOnly() {
    return seen.readOnly();
  }

  /** Looks at the file, and takes over a change unless that would lose edits. */
  void check() {
    Stamp before = seen;
    seen = editor.file().stamp();
    if (seen.readOnly() != before.readOnly()) {
      showReadOnly();
    }
    if (seen.version().equals(before.version())) {
      return;
    }
    if (seen.equals(Stamp.MISSING)) {
      mark(true, false);
      notices.show(
          Topic.DISK,
          "The file was deleted or moved. The design is still here.",
          new Choice("Save it again", () -> editor.doSave(new NullProgressMonitor())),
          new Choice("Save as…", editor::doSaveAs));
    } else if (context.edits().stack().isSaveNeeded()) {
      mark(true, true);
      notices.show(
          Topic.DISK,
          "The file has changed on disk, and you have edits that are not saved.",
          new Choice("Load the file", this::reload),
          new Choice("Keep my edits", this::keep));
    } else {
      reload();
    }
  }

  /** The file was moved, which changes nothing in it. */
  void moved() {
    seen = editor.file().stamp();
    notices.hide(Topic.DISK);
    mark(conflict, conflict);
  }

  void saved() {
    seen = editor.file().stamp();
    context.edits().stack().saveIsDone();
    notices.hide(Topic.DISK);
    notices.hide(Topic.LOADING);
    showReadOnly();
    mark(false, false);
  }

  void showWarnings(List<Finding> warnings) {
    notices.hide(Topic.LOADING);
    if (!warnings.isEmpty()) {
      notices.show(Topic.LOADING, Widgets.summary(warnings, 4), notices.dismiss(Topic.LOADING));
    }
  }

  private void keep() {
    notices.hide(Topic.DISK);
    mark(true, false);
  }

  private void reload() {
    Loaded<Design> loaded;
    try {
      seen = editor.file().stamp();
      loaded = editor.file().load();
    } catch (InputException e) {
      mark(true, true);
      notices.show(
          Topic.DISK,
          "The file has changed on disk and cannot be read. You see the design as it was.\n"
              + Widgets.summary(e.findings(), 2),
          new Choice("Keep this design", this::keep));
      return;
    }
    if (!EcoreUtil.equals(context.design(), loaded.content())) {
      replaceWith(loaded.content());
    }
    context.edits().stack().saveIsDone();
    notices.hide(Topic.DISK);
    showWarnings(loaded.warnings());
    mark(false, false);
  }

  /** As one edit, so that Undo brings back what was in the editor. */
  private void replaceWith(Design fresh) {
    Design design = context.design();
    List<Command> commands = new ArrayList<>();
    for (EStructuralFeature feature : design.eClass().getEAllStructuralFeatures()) {
      Object value = fresh.eGet(feature);
      Object detached = value instanceof List<?> list ? List.copyOf(list) : value;
      fresh.eUnset(feature);
      commands.add(context.edits().setCommand(design, feature, detached));
    }
    List<Place> places = context.selection().stream().limit(1).map(Designs::placeOf).toList();
    context.edits().run("Load from Disk", commands);
    if (context.selection().isEmpty()) {
      context.select(places.stream().map(context::partAt).toList());
    }
  }

  private void showReadOnly() {
    notices.hide(Topic.READ_ONLY);
    if (seen.readOnly()) {
      notices.show(
          Topic.READ_ONLY,
          "The file is read-only. You can edit the design and save it under another name.",
          new Choice("Save as…", editor::doSaveAs),
          notices.dismiss(Topic.READ_ONLY));
    }
  }

  private void mark(boolean hasDiverged, boolean hasConflict) {
    diverged = hasDiverged;
    conflict = hasConflict;
    editor.editorDirtyStateChanged();
  }
}
