package org.lamella.ui.safety;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.IdentityCommand;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.model.Design;
import org.lamella.model.LamellaPackage.Literals;
import org.lamella.model.file.ModelFiles;
import org.lamella.ui.internal.context.DesignEdits;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** An edit is made whole or not at all. */
class FailedEditTest {
  @RegisterExtension final Workbench workbench = new Workbench();
  private final RuntimeException fault = new IllegalStateException("A fault, on purpose.");
  private OpenDesign open;
  private Design design;
  private DesignEdits edits;
  private byte[] before;

  @BeforeEach
  void openFile(@TempDir Path folder) throws PartInitException {
    // The workbench fails a test for each logged trace that passes through the editor.
    fault.setStackTrace(new StackTraceElement[0]);
    open = workbench.open(Workbench.example("ln2-dewar"), folder.resolve("dewar.lamella"));
    design = open.design();
    edits = open.context().edits();
    before = ModelFiles.toBytes(design);
  }

  @Test
  void codeThatFailsHalfwayIsTakenBack() {
    edits.change(
        "Fail",
        design,
        () -> {
          design.setName("Half done");
          design.getLayers().remove(1);
          throw fault;
        });
    assertUntouched();
  }

  @Test
  void commandsBeforeOneThatFailsAreTakenBack() {
    Command failing =
        new IdentityCommand() {
          @Override
          public void execute() {
            throw fault;
          }
        };
    edits.run("Fail", List.of(edits.setCommand(design, Literals.DESIGN__NAME, "Half"), failing));
    assertUntouched();
  }

  @Test
  void aFailedUndoLeavesTheDesignUnsaved() {
    Drive.type(open.field("count"), "45");
    Command failing =
        new IdentityCommand() {
          @Override
          public void undo() {
            throw fault;
          }
        };
    edits.stack().execute(failing);
    open.undo();
    assertTrue(open.editor().isDirty());
    assertTrue(open.label("notice.FAILED_EDIT").contains("could not be undone"));
  }

  private void assertUntouched() {
    assertArrayEquals(before, ModelFiles.toBytes(design));
    assertEquals(3, open.layers().getItemCount());
    assertFalse(open.editor().isDirty());
    assertTrue(open.label("notice.FAILED_EDIT").contains("as it was"));
  }
}
