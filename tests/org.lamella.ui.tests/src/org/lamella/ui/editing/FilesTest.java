package org.lamella.ui.editing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorInput;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.file.SafeFiles;
import org.lamella.ui.internal.context.EditorInputs;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** A file outside the workspace, and what can happen to it on disk. */
class FilesTest {
  private static final String DISK = "notice.DISK";

  @RegisterExtension final Workbench workbench = new Workbench();
  @TempDir Path folder;
  private Path file;
  private String original;

  @BeforeEach
  void writeFile() throws IOException {
    file = folder.resolve("my dewar.lamella");
    ModelFiles.save(Workbench.example("ln2-dewar"), file);
    original = Files.readString(file);
  }

  private String withCount(String count) {
    return original.replace("count text=\"30\"", "count text=\"" + count + "\"");
  }

  private void replaceFile(String text) {
    SafeFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
  }

  @Test
  void aChangeOnDiskIsTakenOverAndCanBeUndone() throws Exception {
    OpenDesign open = workbench.open(file).solved();
    replaceFile(withCount("7"));
    Drive.until("it is reloaded", () -> open.field("count").getText().equals("7"));
    assertFalse(open.editor().isDirty());
    open.undo();
    open.save();
    assertEquals(original, Files.readString(file));
  }

  @Test
  void aChangeOnDiskNeverCostsEditsNorIsOverwrittenUnasked() throws Exception {
    OpenDesign open = workbench.open(file).solved();
    Drive.type(open.field("count"), "45");
    replaceFile(withCount("7"));
    Drive.withDialog(
        () -> open.editor().doSave(new NullProgressMonitor()), dialog -> Drive.click(dialog, "No"));
    assertEquals(withCount("7"), Files.readString(file));
    assertEquals("45", open.field("count").getText());
    Drive.click(open.find("Keep my edits", Widget.class));
    open.save();
    assertEquals(withCount("45"), Files.readString(file));

    Drive.type(open.field("count"), "46");
    replaceFile(withCount("8"));
    Drive.until("the notice shows", () -> open.shows(DISK));
    Drive.click(open.find("Load the file", Widget.class));
    assertEquals("8", open.field("count").getText());
    assertFalse(open.shows(DISK) || open.editor().isDirty());
  }

  @Test
  void aDeletedFileCanBeSavedAgain() throws Exception {
    OpenDesign open = workbench.open(file).solved();
    Files.delete(file);
    Drive.until("the notice shows", () -> open.shows(DISK));
    assertTrue(open.editor().isDirty());
    open.save();
    assertEquals(original, Files.readString(file));
    assertFalse(open.shows(DISK));
  }

  @Test
  void aReadOnlyFileIsSavedUnderAnotherName() throws Exception {
    OpenDesign open = workbench.open(file).solved();
    assertTrue(file.toFile().setReadOnly());
    Drive.until("the notice shows", () -> open.shows("notice.READ_ONLY"));
    Drive.type(open.field("count"), "45");
    Path copy = folder.resolve("copy.lamella");
    assertTrue(open.editor().saveTo(EditorInputs.forFile(copy)));
    assertEquals(withCount("45"), Files.readString(copy));
    assertEquals(original, Files.readString(file));
    assertEquals("copy.lamella", open.editor().getPartName());
    assertFalse(open.shows("notice.READ_ONLY") || open.editor().isDirty());
  }

  @Test
  void aSaveThatFailsSaysWhyAndStaysDirty() throws Exception {
    OpenDesign open = workbench.open(file).solved();
    Drive.type(open.field("count"), "45");
    IEditorInput nowhere = EditorInputs.forFile(folder.resolve("missing/copy.lamella"));
    Drive.withDialog(
        () -> assertFalse(open.editor().saveTo(nowhere)),
        dialog -> assertTrue(Drive.words(dialog).contains("folder does not exist")));
    assertTrue(open.editor().isDirty());
    assertEquals("my dewar.lamella", open.editor().getPartName());
  }

  @Test
  void anUnreadableFileSaysWhyAndOpensOnceMended() throws Exception {
    replaceFile(original.replace("  <vessel", "<<<<<<< HEAD\n  <vessel"));
    OpenDesign open = workbench.open(file);
    String reason = open.find("unreadable", Text.class).getText();
    assertTrue(reason.contains("Line 4") && reason.contains("conflict"), reason);
    assertFalse(open.editor().isDirty() || open.editor().isSaveAsAllowed());
    replaceFile(original);
    Drive.type(open.solved().field("count"), "45");
    open.undo();
    assertEquals("30", open.field("count").getText());
  }

  @Test
  void aFileThatBreaksWhileOpenLeavesTheDesign() throws Exception {
    OpenDesign open = workbench.open(file).solved();
    replaceFile(original.substring(0, 600));
    Drive.until("the notice shows", () -> open.shows(DISK));
    assertTrue(open.label(DISK).contains("cannot be read"));
    assertEquals("30", open.field("count").getText());
    assertTrue(open.editor().isSaveOnCloseNeeded());
  }

  @Test
  void whatLoadingWarnsOfIsShown() throws Exception {
    replaceFile(original.replace("  <vessel", "  <!-- ask the supplier -->\n  <vessel"));
    assertTrue(workbench.open(file).label("notice.LOADING").contains("comment"));
  }

  @Test
  void anUntitledDesignCanBeSavedButClosesUnaskedIfUntouched() throws Exception {
    OpenDesign open = workbench.open(Workbench.example("ln2-dewar"));
    assertTrue(open.editor().isDirty());
    assertFalse(open.editor().isSaveOnCloseNeeded());
    Path named = folder.resolve("named.lamella");
    assertTrue(open.editor().saveTo(EditorInputs.forFile(named)));
    assertEquals(original, Files.readString(named));
    assertSame(open.editor(), workbench.open(named).editor());
  }
}
