package org.lamella.rcp.internal;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWindow;
import org.lamella.ui.internal.widgets.UiThread;
import org.lamella.ui.wizards.DesignOpener;
import org.lamella.ui.wizards.Template;
import org.lamella.ui.wizards.TemplateCard;

/** The widgets of the start page: the user's files on the left, and the templates on the right. */
final class StartContent {
  private static final int MARGIN = 28;
  private static final int SIDE_WIDTH = 230;
  private static final int CARD_WIDTH = 300;
  private static final int CARD_GAP = 12;
  private static final int LONGEST_NAME = 28;

  private final IWorkbenchWindow window;
  private final RecentFiles recent;
  private final ResourceManager resources;
  private final ScrolledComposite scroller;
  private final Composite page;
  private final Composite recentLinks;
  private final Composite cards;
  private List<Path> shown;

  StartContent(Composite parent, IWorkbenchWindow window, RecentFiles recent) {
    this.window = window;
    this.recent = recent;
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    resources = JFaceResources.managerFor(scroller);
    page = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(2)
        .margins(MARGIN, MARGIN / 2 + 6)
        .spacing(MARGIN, 0)
        .applyTo(page);

    Composite side = column(page);
    GridDataFactory.fillDefaults().hint(SIDE_WIDTH, SWT.DEFAULT).applyTo(side);
    WidgetFactory.label(SWT.NONE).image(resources.create(AboutText.logo())).create(side);
    heading(side, "Lamella", 10, 0);
    note(side, AboutText.PURPOSE);
    heading(side, "New", 2, 20);
    link(side, "Tank, by cryogen and size...", () -> FileActions.newTank(window));
    link(side, "Transfer line, by flow and size...", () -> FileActions.newLine(window));
    link(side, "Cryostat, by cooler and size...", () -> FileActions.newCryostat(window));
    link(side, "Blank design", () -> DesignOpener.open(window.getActivePage(), Template.blank()));
    heading(side, "Your designs", 2, 20);
    link(side, "Open a design...", () -> FileActions.chooseAndOpen(window));
    link(side, "Import a layer table...", () -> FileActions.importTable(window));
    heading(side, "Recent", 2, 20);
    recentLinks = column(side);

    Composite main = column(page);
    heading(main, "Start from a template", 4, 0);
    note(
        main,
        "Choose the template closest to your design and edit it. The results update as you type.");
    cards = column(main);
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 6).applyTo(cards);
    GridLayoutFactory.fillDefaults().equalWidth(true).spacing(CARD_GAP, CARD_GAP).applyTo(cards);
    for (Template template : Template.all()) {
      new TemplateCard(cards, template, () -> DesignOpener.open(window.getActivePage(), template));
    }

    scroller.setContent(page);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(40);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  /** Brings the recent files up to date, and takes the focus. */
  void show() {
    List<Path> files = recent.list();
    if (!files.equals(shown)) {
      shown = files;
      for (Control control : recentLinks.getChildren()) {
        control.dispose();
      }
      for (Path file : files) {
        link(recentLinks, shortName(file), () -> FileActions.open(window, file))
            .setToolTipText(LegacyActionTools.escapeMnemonics(file.toString()));
      }
      if (files.isEmpty()) {
        note(recentLinks, "Nothing yet");
      }
      reflow();
    }
    cards.setFocus();
  }

  private void reflow() {
    int width = scroller.getClientArea().width;
    int room = width - SIDE_WIDTH - 3 * MARGIN + CARD_GAP;
    ((GridLayout) cards.getLayout()).numColumns =
        Math.max(1, Math.min(4, room / (CARD_WIDTH + CARD_GAP)));
    scroller.setMinHeight(page.computeSize(width, SWT.DEFAULT).y);
    page.layout(true, true);
  }

  private static String shortName(Path file) {
    String name = file.getFileName().toString();
    int half = LONGEST_NAME / 2;
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, half - 1) + "…" + name.substring(name.length() - half);
  }

  private static Composite column(Composite parent) {
    return WidgetFactory.composite(SWT.NONE)
        .layout(GridLayoutFactory.fillDefaults().spacing(0, 6).create())
        .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
        .create(parent);
  }

  private void heading(Composite parent, String text, int larger, int above) {
    Label label = WidgetFactory.label(SWT.NONE).text(text).create(parent);
    FontDescriptor font = FontDescriptor.createFrom(parent.getFont());
    label.setFont(resources.create(font.increaseHeight(larger).setStyle(SWT.BOLD)));
    GridDataFactory.fillDefaults().indent(0, above).applyTo(label);
  }

  private static void note(Composite parent, String text) {
    WidgetFactory.label(SWT.WRAP)
        .text(text)
        .layoutData(GridDataFactory.fillDefaults().grab(true, false).create())
        .create(parent);
  }

  private static Link link(Composite parent, String text, Runnable action) {
    Link link = new Link(parent, SWT.NONE);
    link.setText("<a>" + LegacyActionTools.escapeMnemonics(text).replace('<', '‹') + "</a>");
    // The action is deferred, because it may rebuild the links.
    link.addListener(SWT.Selection, event -> UiThread.post(link, action));
    return link;
  }
}
