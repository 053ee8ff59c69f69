package org.lamella.ui.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.model.Part;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.ui.internal.context.UserPreferences;
import org.lamella.ui.internal.widgets.EditorTheme;
import org.lamella.ui.internal.widgets.Widgets;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/**
 * Random work on the examples, which must log nothing and be undone to the byte. The environment
 * variables {@code LAMELLA_TEST_SEED} and {@code LAMELLA_TEST_STEPS} make other and longer runs.
 */
class RandomEditingTest {
  /** The build runs this in the IDE and in the application, and the two runs should differ. */
  private static final int SEED =
      setting(
          "LAMELLA_TEST_SEED",
          "org.lamella.rcp.product".equals(System.getProperty("eclipse.product")) ? 2 : 1);

  private static final int STEPS = setting("LAMELLA_TEST_STEPS", 1000);
  private static final int STEPS_PER_DESIGN = 200;
  private static final int STEPS_REPORTED = 25;
  private static final List<String> CLIPS =
      List.of(
          "kind\tthickness [mm]\ngap\t5\n",
          "kind\tcount\temissivity\tthickness [mm]\nblanket\t4\t0.05\t3\nscreen\t\t0.1\t\n",
          "kind,temperature [K],emissivity\nwall,80,0.05\nwall,300,0.05\n",
          "wall\nblanket\n",
          "10\t0.1\n300\t0.2\n",
          "not a table");

  @RegisterExtension final Workbench workbench = new Workbench();
  private final Random random = new Random(SEED);
  private final List<String> trail = new ArrayList<>();
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log =
      (status, plugin) -> {
        if (status.getException() != null || status.matches(IStatus.ERROR)) {
          logged.add(status);
        }
      };
  private final boolean wasDark = EditorTheme.current().dark();
  @TempDir private Path folder;
  private RandomUser user;
  private OpenDesign open;

  private static int setting(String variable, int usual) {
    String text = System.getenv(variable);
    return text == null ? usual : Integer.parseInt(text);
  }

  @BeforeEach
  void start() {
    Platform.addLogListener(log);
    user = new RandomUser(random, trail);
    // Drawing takes most of the time, and less in a small window.
    Shell window = Workbench.page().getWorkbenchWindow().getShell();
    window.setMaximized(false);
    window.setSize(1024, 700);
  }

  @AfterEach
  void stop() {
    user.close();
    Themes.setDark(wasDark);
    Platform.removeLogListener(log);
  }

  @Test
  void deletingEveryRowAndChangingTheThemeHarmsNothing() throws PartInitException {
    open = workbench.open(Workbench.example("helium-cryostat"));
    int rows = open.layers().getItemCount();
    for (int round = 0; round < 2; round++) {
      Drive.until("it is on the screen", () -> open.profile().isDrawn());
      open.layers().setFocus();
      open.selectRows(2);
      Drive.menu(open.layers(), "Select All");
      Drive.menu(open.layers(), "Remove");
      assertEquals(0, open.layers().getItemCount());
      Themes.setDark(!EditorTheme.current().dark());
      open.undo();
      assertEquals(rows, open.solved().rowNames().stream().filter(name -> !name.isEmpty()).count());
    }
    assertEquals(List.of(), logged);
  }

  @Test
  void randomWorkLogsNothingAndIsUndoneToTheByte() throws IOException {
    List<Path> examples;
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      examples = new ArrayList<>(files.filter(ModelFiles::isDesignFile).sorted().toList());
    }
    Collections.shuffle(examples, random);
    int edits = 0;
    for (int round = 0; round * STEPS_PER_DESIGN < STEPS; round++) {
      Path example = examples.get(round % examples.size());
      try {
        edits += workOn(example, folder.resolve(round + ".lamella"));
      } catch (AssertionError | RuntimeException | PartInitException e) {
        List<String> last = trail.subList(Math.max(0, trail.size() - STEPS_REPORTED), trail.size());
        throw new AssertionError(
            "Seed %d, round %d, %s, after:%n%s"
                .formatted(SEED, round, example.getFileName(), String.join("\n", last)),
            e);
      }
    }
    assertTrue(edits > STEPS / 10, "Only " + edits + " steps changed a design.");
  }

  /** Gives the number of steps that changed the design. */
  private int workOn(Path example, Path file) throws PartInitException, IOException {
    open = workbench.open(ModelFiles.loadDesign(example).content(), file);
    String original = Files.readString(file);
    String last = original;
    int edits = 0;
    for (int step = 0; step < STEPS_PER_DESIGN; step++) {
      step();
      open.solved();
      requireEmptyLog();
      String now = content();
      edits += now.equals(last) ? 0 : 1;
      assertTrue(now.equals(original) || open.editor().isDirty(), "An edit counts as saved.");
      last = now;
    }
    open.save();
    assertEquals(last, Files.readString(file));
    assertEquals(
        last, new String(ModelFiles.toBytes(ModelFiles.loadDesign(file).content()), UTF_8));
    CommandStack history = open.context().edits().stack();
    int undone = 0;
    for (; history.canUndo(); undone++) {
      history.undo();
    }
    open.save();
    assertEquals(original, Files.readString(file), "Undoing everything");
    for (int i = 0; i < undone; i++) {
      history.redo();
    }
    assertEquals(last, content(), "Redoing everything");
    assertFalse(Drive.lookUp(open.area(), "notice.FAILED_EDIT").isPresent());
    open.close();
    Drive.settle();
    requireEmptyLog();
    return edits;
  }

  private void step() {
    int dice = random.nextInt(200);
    // An invalid design shows no results, so it is undone more often.
    if (dice >= (open.context().live().hasFailed() ? 160 : 190)) {
      trail.add("undo");
      if (open.context().edits().stack().canUndo()) {
        open.undo();
      }
    } else if (dice < 6) {
      trail.add("redo");
      if (open.context().edits().stack().canRedo()) {
        open.redo();
      }
    } else if (dice < 11) {
      turnPage();
    } else if (dice < 16) {
      workOnRows();
    } else if (dice == 16) {
      trail.add("theme");
      Themes.setDark(!EditorTheme.current().dark());
    } else if (dice == 17) {
      trail.add("units");
      UserPreferences.store()
          .setValue(UserPreferences.UNITS, user.any(List.of(UnitSystem.values())).name());
    } else {
      user.act(open.area());
    }
  }

  /** The first page has most to edit, so half the turns lead there. */
  private void turnPage() {
    CTabFolder tabs = Drive.first(open.area(), CTabFolder.class);
    int page = random.nextBoolean() ? 0 : random.nextInt(tabs.getItemCount());
    trail.add("page " + page);
    tabs.setSelection(page);
    Event event = new Event();
    event.item = tabs.getItem(page);
    tabs.notifyListeners(SWT.Selection, event);
    Drive.settle();
  }

  private void workOnRows() {
    Table table = open.find(random.nextInt(3) == 0 ? "loads" : "layers", Table.class);
    if (!table.isVisible()) {
      turnPage();
      return;
    }
    table.setFocus();
    String deed = user.any(List.of("Remove", "Cut", "Copy", "Paste", "Paste"));
    trail.add(deed + " in " + table.getData(Widgets.ID));
    if (!deed.equals("Paste")) {
      Drive.menu(table, "Select All");
      if (open.context().selection().stream().noneMatch(Part.class::isInstance)) {
        return;
      }
    } else if (random.nextBoolean()) {
      Drive.putOnClipboard(user.any(CLIPS));
    }
    Drive.menu(table, deed);
  }

  private String content() {
    return new String(ModelFiles.toBytes(open.design()), UTF_8);
  }

  private void requireEmptyLog() {
    if (!logged.isEmpty()) {
      throw new AssertionError(logged.get(0).getMessage(), logged.get(0).getException());
    }
  }
}
