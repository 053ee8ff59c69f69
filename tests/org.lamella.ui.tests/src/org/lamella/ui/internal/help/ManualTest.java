package org.lamella.ui.internal.help;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lamella.ui.testing.Drive;
import org.lamella.ui.testing.OpenDesign;
import org.lamella.ui.testing.Workbench;

/** The manual as the build packs it, and the ways to it. */
class ManualTest {
  @RegisterExtension final Workbench workbench = new Workbench();

  @BeforeEach
  void asText() {
    System.setProperty(ManualWindow.AS_TEXT, "true");
  }

  @AfterEach
  void close() {
    System.clearProperty(ManualWindow.AS_TEXT);
    windows().forEach(Shell::close);
  }

  private static List<Shell> windows() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.getData() instanceof ManualWindow)
        .toList();
  }

  private static String topLine() {
    assertEquals(1, windows().size());
    StyledText text = Drive.find(windows().get(0), "manual.text", StyledText.class);
    return text.getLine(text.getLineAtOffset(text.getCaretOffset()));
  }

  private static void askForHelp(OpenDesign open) {
    open.editor().getActivePageInstance().getPartControl().notifyListeners(SWT.Help, new Event());
  }

  @Test
  void helpOpensAtWhatIsSelectedAndGoesBack() throws Exception {
    OpenDesign open = workbench.open(Workbench.example("ln2-dewar"));
    open.layers().setFocus();
    Drive.press(open.layers(), 0, SWT.F1);
    assertEquals("The Design page", topLine());
    Drive.select(open.find("loads", Table.class), 2);
    askForHelp(open);
    assertEquals("Loads", topLine());
    open.editor().setActivePage("results");
    askForHelp(open);
    assertEquals("Reading the results", topLine());

    Drive.select(Drive.find(windows().get(0), "manual.contents", Table.class), 0);
    assertEquals("Lamella", topLine());
    Drive.click(Drive.find(windows().get(0), "manual.back", Control.class));
    assertEquals("Reading the results", topLine());
  }

  @Test
  void aSearchListsTheMatchingSectionsAndOpensOne() throws Exception {
    askForHelp(workbench.open(Workbench.example("ln2-dewar")));
    Text query = Drive.find(windows().get(0), "manual.search", Text.class);
    Table list = Drive.find(windows().get(0), "manual.contents", Table.class);
    int pages = list.getItemCount();

    query.setText("GLOSSAR");
    query.notifyListeners(SWT.DefaultSelection, new Event());
    assertEquals("Glossary", topLine());

    query.setText("glossary zzz(");
    assertEquals(1, list.getItemCount());
    assertEquals("No section contains these words.", list.getItem(0).getText());

    query.setText("");
    assertEquals(pages, list.getItemCount());
    assertEquals("Glossary", list.getSelection()[0].getText());
  }

  @Test
  void theHelpMenuOfAnyWorkbenchLeadsToIt() throws Exception {
    workbench.open(Workbench.example("ln2-dewar"));
    Menu help =
        Stream.of(Workbench.page().getWorkbenchWindow().getShell().getMenuBar().getItems())
            .filter(item -> item.getText().equals("&Help"))
            .findFirst()
            .orElseThrow()
            .getMenu();
    help.notifyListeners(SWT.Show, new Event());
    Drive.click(
        Stream.of(help.getItems())
            .filter(item -> item.getText().contains("Manual"))
            .findFirst()
            .orElseThrow());
    assertEquals(1, windows().size());
  }

  @Test
  void everyTopicAndLinkLeadsToAHeadingAndEveryPictureIsThere() throws IOException {
    ManualFiles files = ManualFiles.unpack();
    List<URI> links = new ArrayList<>(Stream.of(HelpTopic.values()).map(files::address).toList());
    Map<Path, ManualPageText> pages = new HashMap<>();
    for (Path file : files.titles().keySet()) {
      ManualPageText page = new ManualPageText(file);
      pages.put(file, page);
      page.runs.stream()
          .map(run -> run.look().link())
          .filter(link -> link != null && !link.contains(":"))
          .forEach(link -> links.add(file.toUri().resolve(link)));
      page.pictures
          .values()
          .forEach(name -> assertTrue(Files.exists(file.resolveSibling(name)), name));
    }
    List<URI> broken =
        links.stream()
            .filter(
                link ->
                    files
                        .page(link)
                        .filter(
                            page ->
                                link.getFragment() == null
                                    || pages.get(page).anchors.containsKey(link.getFragment()))
                        .isEmpty())
            .toList();
    assertEquals(List.of(), broken);
  }

  @Test
  void everyPageOfTheDocumentationIsInIt() throws IOException {
    ManualFiles files = ManualFiles.unpack();
    try (Stream<Path> docs = Files.list(Path.of("../../docs"))) {
      assertEquals(
          List.of(),
          docs.map(file -> file.getFileName().toString())
              .filter(name -> name.endsWith(".md"))
              .filter(
                  name ->
                      !files
                          .titles()
                          .containsKey(
                              files.folder().resolve("docs/" + name.replace(".md", ".html"))))
              .toList());
    }
  }

  @Test
  void aBrowsersSpellingOfAPageIsKnown() throws IOException {
    ManualFiles files = ManualFiles.unpack();
    assertEquals(
        Optional.of(files.address(HelpTopic.LOADS)),
        files.find("C:\\Lamella 1\\manual\\docs\\vessel.html#loads"));
    assertEquals(Optional.empty(), files.find("about:blank"));
  }
}
