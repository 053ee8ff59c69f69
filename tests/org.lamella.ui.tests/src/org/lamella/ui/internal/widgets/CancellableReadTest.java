package org.lamella.ui.internal.widgets;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.swt.widgets.Display;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.model.file.SafeFiles;
import org.lamella.solver.InputException;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.UserPreferences;
import org.lamella.ui.testing.Workbench;

/** Reading off the UI thread. */
class CancellableReadTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  @TempDir private Path folder;

  @Test
  void theEventLoopRunsWhileTheWorkLasts() {
    CompletableFuture<String> fromTheLoop = new CompletableFuture<>();
    Display.getCurrent().asyncExec(() -> fromTheLoop.complete("answered"));
    assertEquals(Optional.of("answered"), CancellableRead.get("Waiting", fromTheLoop::join));
  }

  @Test
  void aFaultInTheInputComesBackAsItIs() {
    Path missing = folder.resolve("missing.csv");
    assertThrows(
        InputException.class, () -> CancellableRead.get("Reading", () -> SafeFiles.read(missing)));
  }

  @Test
  void aCatalogueIsReadOnceAndAgainWhenItChanges() throws Exception {
    Path file =
        Files.copy(
            Path.of("../fixtures/format-1.lamella-materials"),
            folder.resolve("own.lamella-materials"));
    UserPreferences.store().setValue(UserPreferences.CATALOGUES, file.toString());
    ConfiguredLamella first = ConfiguredLamella.load();
    assertEquals(List.of(), first.problems());
    assertSame(first, ConfiguredLamella.load());
    Files.writeString(file, "spoilt");
    assertFalse(ConfiguredLamella.load().problems().isEmpty());
  }
}
