package org.lamella.rcp.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.preference.IPreferenceNode;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.model.Design;
import org.lamella.ui.DesignEditors;
import org.lamella.ui.wizards.Template;

/** The stand-alone application, through its real widgets. */
class ApplicationTest {
  private static final Path EXAMPLES = Path.of("../../examples");

  private final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
  private final IWorkbenchPage page = window.getActivePage();
  private final Shell shell = window.getShell();

  @TempDir private Path folder;

  @BeforeEach
  @AfterEach
  void startPageComesBackAfterTheLastEditor() {
    page.closeAllEditors(false);
    await(() -> page.getActiveEditor() instanceof StartPage);
    assertEquals("Lamella", shell.getText());
  }

  @Test
  void everyExampleIsACard() throws IOException {
    try (Stream<Path> files = Files.list(EXAMPLES)) {
      assertEquals(
          files.filter(file -> file.toString().endsWith(".lamella")).count(), cards().size());
    }
  }

  @Test
  void firstCardOpensTheDewarWithNoDialog() {
    Event enter = new Event();
    enter.character = SWT.CR;
    cards().get(0).notifyListeners(SWT.KeyDown, enter);
    assertEquals(DesignEditors.ID, page.getActiveEditor().getSite().getId());
    await(() -> shell.getText().endsWith("Liquid-nitrogen dewar - Lamella"));
    assertEquals(0, Arrays.stream(shell.getShells()).filter(Shell::isVisible).count());
  }

  @Test
  void blankDesignOpensWithNoDialog() {
    controls(shell)
        .filter(control -> control instanceof Link link && link.getText().contains("Blank design"))
        .findFirst()
        .orElseThrow()
        .notifyListeners(SWT.Selection, new Event());
    await(() -> page.getActiveEditor().getAdapter(Design.class) != null);
    assertEquals(3, page.getActiveEditor().getAdapter(Design.class).getLayers().size());
  }

  @Test
  void undoAndRedoAreButtonsWithIconsOfTheirOwnWhenDisabled() {
    List<ToolItem> buttons =
        controls(shell)
            .filter(ToolBar.class::isInstance)
            .flatMap(bar -> Arrays.stream(((ToolBar) bar).getItems()))
            .filter(item -> String.valueOf(item.getToolTipText()).matches("Undo|Redo"))
            .toList();
    assertEquals(2, buttons.size());
    assertTrue(buttons.stream().allMatch(item -> item.getDisabledImage() != null));
    assertFalse(buttons.stream().anyMatch(ToolItem::getEnabled));
  }

  @Test
  void helpMenuOpensTheManual() {
    Menu help = shell.getMenuBar().getItem(3).getMenu();
    help.notifyListeners(SWT.Show, new Event());
    assertEquals("&Manual\tF1", help.getItem(0).getText());
    help.getItem(0).notifyListeners(SWT.Selection, new Event());
    List<Shell> manuals =
        Arrays.stream(shell.getShells())
            .filter(each -> each.getText().equals("Lamella Manual"))
            .toList();
    assertEquals(1, manuals.size());
    manuals.get(0).close();
  }

  @Test
  void openedFileNamesTheWindowAndBecomesRecent() throws IOException {
    Path file = Files.copy(EXAMPLES.resolve("furnace-wall.lamella"), folder.resolve("a b.lamella"));
    FileActions.open(window, file);
    await(() -> shell.getText().equals("Furnace wall - Lamella"));
    startPageComesBackAfterTheLastEditor();
    Control link =
        controls(shell)
            .filter(control -> control instanceof Link l && l.getText().contains("a b.lamella"))
            .findFirst()
            .orElseThrow();
    link.notifyListeners(SWT.Selection, new Event());
    await(() -> shell.getText().equals("Furnace wall - Lamella"));
  }

  @Test
  void layerTableOpensAsAnUntitledDesign() {
    FileActions.open(window, EXAMPLES.resolve("ln2-dewar.csv"));
    assertFalse(page.getActiveEditor().getEditorInput().exists());
    Design design = assertInstanceOf(Design.class, page.getActiveEditor().getAdapter(Design.class));
    assertEquals(3, design.getLayers().size());
  }

  @Test
  void menusAndPreferencesHoldNothingOfTheIde() {
    assertEquals(
        List.of("&File", "&Edit", "&Window", "&Help"),
        Arrays.stream(shell.getMenuBar().getItems()).map(MenuItem::getText).toList());
    assertEquals(
        List.of("org.lamella.rcp.appearance", "org.lamella.ui.preferences"),
        Arrays.stream(window.getWorkbench().getPreferenceManager().getRootSubNodes())
            .map(IPreferenceNode::getId)
            .sorted()
            .toList());
  }

  /** That job would write {@code workbench.xmi} into the current folder after five minutes. */
  @Test
  void theLayoutIsNeverSaved() {
    assertEquals(
        List.of(),
        Arrays.stream(Job.getJobManager().find(null))
            .map(Job::getName)
            .filter(name -> name.startsWith("Workbench Auto-Save"))
            .toList());
  }

  @Test
  void recentFilesAreNewestFirstAndLeaveOutWhatIsGone() throws IOException {
    Path store = folder.resolve("recent.txt");
    Path first = Files.createFile(folder.resolve("first.lamella"));
    Path second = Files.createFile(folder.resolve("second.lamella"));
    for (Path file : List.of(first, second, folder.resolve("gone.lamella"), first)) {
      new RecentFiles(store).add(file);
    }
    assertEquals(List.of(first, second), new RecentFiles(store).list());
  }

  private List<Control> cards() {
    return controls(shell).filter(control -> control.getData() instanceof Template).toList();
  }

  private static Stream<Control> controls(Control control) {
    Control[] children = control instanceof Composite box ? box.getChildren() : new Control[0];
    return Stream.concat(
        Stream.of(control), Arrays.stream(children).flatMap(ApplicationTest::controls));
  }

  private void await(BooleanSupplier condition) {
    long end = System.nanoTime() + 60_000_000_000L;
    while (shell.getDisplay().readAndDispatch() || !condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, () -> "Still waiting in " + shell.getText());
      Thread.yield();
    }
  }

  @Test
  void aPreferenceSetInASecondInstanceLasts(@TempDir Path state) throws IOException {
    String name = ".metadata/.plugins/org.eclipse.core.runtime/.settings/org.lamella.ui.prefs";
    for (int instance = 1; instance <= 2; instance++) {
      Path file = state.resolve("instance-" + instance).resolve(name);
      Files.createDirectories(file.getParent());
      Files.setLastModifiedTime(
          Files.writeString(file, "set in " + instance), FileTime.fromMillis(instance * 10_000L));
    }
    UserWorkspaces.takeNewestPreferences(state, state.resolve("instance-1"));
    assertEquals("set in 2", Files.readString(state.resolve("instance-1").resolve(name)));
  }
}
