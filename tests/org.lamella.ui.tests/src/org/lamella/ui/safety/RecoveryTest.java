package org.lamella.ui.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.model.Design;
import org.lamella.model.file.ModelFiles;
import org.lamella.ui.DesignEditors;
import org.lamella.ui.internal.context.PinnedDesigns.Pinned;
import org.lamella.ui.internal.editor.DesignEditor;
import org.lamella.ui.internal.recovery.Draft;
import org.lamella.ui.internal.recovery.DraftRecovery;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/**
 * Drafts of unsaved work, and what a start makes of them. The install tests kill a real process.
 */
class RecoveryTest {
  @RegisterExtension final Workbench workbench = new Workbench();
  @TempDir private Path folder;
  private String usualFolder;
  private Path file;

  @BeforeEach
  void useOwnFolder() {
    usualFolder = System.setProperty(Draft.FOLDER, folder.resolve("drafts").toString());
    file = folder.resolve("my dewar.lamella");
  }

  @AfterEach
  void closingLeavesNoDraft() {
    try {
      Workbench.page().closeAllEditors(false);
      assertEquals(List.of(), drafts(""));
    } finally {
      System.clearProperty(Draft.FOLDER);
      if (usualFolder != null) {
        System.setProperty(Draft.FOLDER, usualFolder);
      }
    }
  }

  @Test
  void editsComeBackUnsavedOnTheirFile() throws Exception {
    OpenDesign open = editedFile();
    String saved = Files.readString(file);
    open = crashAndStart(1).get(0);
    assertEquals("45", open.field("count").getText());
    assertTrue(open.editor().isDirty());
    assertTrue(open.label("notice.RECOVERED").contains("not in the file yet"));
    assertFalse(open.shows("notice.DISK"));
    assertEquals(saved, Files.readString(file));

    open = crashAndStart(1).get(0);
    open.save();
    assertTrue(Files.readString(file).contains("count text=\"45\""));
    assertFalse(open.shows("notice.RECOVERED"));
    assertEquals(List.of(), drafts(""));
  }

  @Test
  void alternativesComeBackWithoutEditingASavedDesign() throws Exception {
    OpenDesign open = workbench.open(Workbench.example("ln2-dewar"), file);
    Drive.click(open.find("profile.pin", Button.class));
    Design other = Workbench.example("furnace-wall");
    open.context().pinned().add("Öfen", other, true);
    open = crashAndStart(1).get(0);
    List<Pinned> pinned = open.context().pinned().all();
    assertEquals(List.of("30 layers of MLI", "Öfen"), pinned.stream().map(Pinned::name).toList());
    assertEquals(List.of(false, true), pinned.stream().map(Pinned::isSaved).toList());
    assertTrue(EcoreUtil.equals(other, pinned.get(1).design()));
    assertFalse(open.editor().isDirty());
  }

  @Test
  void theUserCanGoBackToTheFile() throws Exception {
    editedFile();
    OpenDesign open = crashAndStart(1).get(0);
    Drive.click(open.find("Go back to the file", Widget.class));
    assertEquals("30", open.field("count").getText());
    assertEquals(List.of(), drafts(""));
    open.undo();
    assertEquals("45", open.field("count").getText());
  }

  @Test
  void aTemplateComesBackAndAsksBeforeItCloses() throws Exception {
    Drive.type(workbench.open(Workbench.example("ln2-dewar")).field("count"), "4x");
    OpenDesign open = crashAndStart(1).get(0);
    assertEquals("4x", open.field("count").getText());
    assertTrue(open.editor().isSaveOnCloseNeeded());
    assertTrue(open.label("notice.RECOVERED").contains("no file yet"));
  }

  @Test
  void aFileThatHasChangedSinceIsInConflict() throws Exception {
    editedFile();
    crash(1);
    ModelFiles.save(Workbench.example("furnace-wall"), file);
    OpenDesign open = start().get(0);
    assertEquals("Liquid-nitrogen dewar", open.design().getName());
    assertTrue(open.label("notice.DISK").contains("changed on disk"));
  }

  @Test
  void workOutlivesItsFile() throws Exception {
    editedFile();
    crash(1);
    Files.delete(file);
    OpenDesign open = start().get(0);
    assertEquals("45", open.field("count").getText());
    assertEquals("my dewar.lamella", open.editor().getTitle());
    assertTrue(open.editor().isSaveOnCloseNeeded());
  }

  @Test
  void twoWindowsOnOneFileBothComeBack() throws Exception {
    editedFile();
    IWorkbenchWindow second = PlatformUI.getWorkbench().openWorkbenchWindow(null);
    try {
      var other = new OpenDesign((DesignEditor) DesignEditors.open(second.getActivePage(), file));
      Drive.type(other.solved().field("count"), "60");
      crash(2);
    } finally {
      second.getActivePage().closeAllEditors(false);
      second.close();
    }
    assertEquals(
        List.of("45", "60"),
        start().stream().map(open -> open.field("count").getText()).sorted().toList());
  }

  @Test
  void aWorkspaceFileComesBackAsOneAndKeepsItsHistory() throws IOException, CoreException {
    IFile inProject = workbench.project().getFile("dewar.lamella");
    inProject.create(ModelFiles.toBytes(Workbench.example("ln2-dewar")), true, false, null);
    String before = inProject.readString();
    Drive.type(workbench.open(inProject.getLocation().toPath()).solved().field("count"), "45");
    OpenDesign open = crashAndStart(1).get(0);
    assertEquals(inProject, ((IFileEditorInput) open.editor().getEditorInput()).getFile());
    open.save();
    assertTrue(inProject.readString().contains("count text=\"45\""));
    try (var older = inProject.getHistory(null)[0].getContents()) {
      assertEquals(before, new String(older.readAllBytes(), "UTF-8"));
    }
  }

  @Test
  void theDraftOfAnOpenEditorIsLeftAloneAndGoesWithUndo() throws Exception {
    OpenDesign open = editedFile();
    Drive.until("it is kept", () -> drafts(".properties").size() == 1);
    assertEquals(List.of(open), start());
    assertFalse(open.shows("notice.RECOVERED"));
    open.undo();
    assertEquals(List.of(), drafts(""));
  }

  @Test
  void anUnreadableDraftIsSetAsideAndNamed() throws IOException {
    Files.writeString(Files.createDirectories(Draft.folder()).resolve("cut.lamella"), "<?xml");
    Drive.withDialog(
        new DraftRecovery()::earlyStartup,
        dialog -> assertTrue(Drive.words(dialog).contains("cut.lamella")));
    assertEquals("<?xml", Files.readString(Draft.folder().resolve("unreadable/cut.lamella")));
  }

  @Test
  void aDamagedDraftDoesNotStopTheOthers() throws IOException {
    Path drafts = Files.createDirectories(Draft.folder());
    byte[] design = ModelFiles.toBytes(Workbench.example("ln2-dewar"));
    for (String name : List.of("sound", "bad-lock", "bad-note")) {
      Files.write(drafts.resolve(name + ".lamella"), design);
    }
    Files.createDirectory(drafts.resolve("bad-lock.lock"));
    Files.writeString(drafts.resolve("bad-note.properties"), "file=not a URI");
    assertEquals(2, start().size());
    assertTrue(Files.deleteIfExists(drafts.resolve("bad-lock.lamella")), "It is kept.");
  }

  @Test
  void theEditorSaysWhenNoDraftCanBeKept() throws Exception {
    Files.createFile(Draft.folder());
    OpenDesign open = editedFile();
    Drive.until("it warns", () -> open.shows("notice.UNPROTECTED"));
    open.save();
    assertFalse(open.shows("notice.UNPROTECTED"));
  }

  private OpenDesign editedFile() throws CoreException {
    Design design = Workbench.example("ln2-dewar");
    OpenDesign open = workbench.open(design, file);
    Drive.type(open.field("count"), "45");
    return open;
  }

  private List<OpenDesign> crashAndStart(int count) throws IOException {
    crash(count);
    return start();
  }

  /** Leaves the drafts as a killed process would: there, and held by no one. */
  private void crash(int count) throws IOException {
    Drive.until("all is kept", () -> drafts(".properties").size() == count);
    for (File kept :
        Stream.concat(drafts(".lamella").stream(), drafts(".properties").stream()).toList()) {
      Files.copy(kept.toPath(), Draft.folder().resolve("left-" + kept.getName()));
    }
    Workbench.page().closeAllEditors(false);
  }

  private List<OpenDesign> start() {
    new DraftRecovery().earlyStartup();
    Drive.settle();
    return Arrays.stream(Workbench.page().getEditorReferences())
        .filter(reference -> reference.getId().equals(DesignEditors.ID))
        .map(reference -> new OpenDesign((DesignEditor) reference.getEditor(true)))
        .toList();
  }

  private static List<File> drafts(String ending) {
    File[] found =
        Draft.folder().toFile().listFiles(each -> each.isFile() && each.getName().endsWith(ending));
    return found == null ? List.of() : List.of(found);
  }
}
