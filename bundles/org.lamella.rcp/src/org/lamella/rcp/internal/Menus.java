package org.lamella.rcp.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.statushandlers.StatusManager;
import org.lamella.ui.internal.results.FileExportMenu;
import org.lamella.ui.internal.widgets.Icons;

/**
 * The menus and the toolbar. Their ids differ from the IDE's, so that the IDE's items do not appear
 * in them.
 */
final class Menus extends ActionBarAdvisor {
  private static final String MANUAL = "org.lamella.ui.manual";

  private final RecentFiles recent;
  private IWorkbenchWindow window;
  private IAction create;
  private IAction open;

  Menus(IActionBarConfigurer configurer, RecentFiles recent) {
    super(configurer);
    this.recent = recent;
  }

  @Override
  protected void makeActions(IWorkbenchWindow owner) {
    window = owner;
    create = action("&New Design...", () -> FileActions.newDesign(window));
    bind(create, IWorkbenchCommandConstants.FILE_NEW, ISharedImages.IMG_TOOL_NEW_WIZARD);
    create.setToolTipText("New Design");
    open = action("&Open...", () -> FileActions.chooseAndOpen(window));
    bind(open, "org.lamella.rcp.open", ISharedImages.IMG_OBJ_FOLDER);
    open.setToolTipText("Open");
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    IMenuManager file = menu(bar, "&File", "file");
    file.add(create);
    file.add(action("New &Tank...", () -> FileActions.newTank(window)));
    file.add(action("New Transfer &Line...", () -> FileActions.newLine(window)));
    file.add(action("New Cr&yostat...", () -> FileActions.newCryostat(window)));
    file.add(open);
    file.add(recentMenu());
    file.add(action("&Import Layer Table...", () -> FileActions.importTable(window)));
    FileExportMenu export = new FileExportMenu();
    export.initialize(window);
    file.add(export);
    group(file, ActionFactory.SAVE, ActionFactory.SAVE_AS);
    group(file, ActionFactory.CLOSE, ActionFactory.QUIT);

    IMenuManager edit = menu(bar, "&Edit", "edit");
    group(edit, ActionFactory.UNDO, ActionFactory.REDO);
    commands(edit, ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
    commands(edit, ActionFactory.DELETE, ActionFactory.SELECT_ALL);

    IMenuManager views = menu(bar, "&Window", "window");
    views.add(action("&Start Page", () -> StartPage.open(window, recent)));
    views.add(action("&Outline", () -> show(IPageLayout.ID_OUTLINE)));
    views.add(action("P&roperties", () -> show(IPageLayout.ID_PROP_SHEET)));
    group(views, ActionFactory.PREFERENCES);

    IAction about = action("&About Lamella", () -> AboutText.show(window.getShell()));
    about.setId(ActionFactory.ABOUT.getId());
    about.setActionDefinitionId(IWorkbenchCommandConstants.HELP_ABOUT);
    register(about);
    IMenuManager help = menu(bar, "&Help", "help");
    var manual = new CommandContributionItemParameter(window, MANUAL, MANUAL, SWT.PUSH);
    manual.label = "&Manual";
    help.add(new CommandContributionItem(manual));
    help.add(about);
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    var tools = new ToolBarManager(SWT.FLAT);
    tools.add(create);
    tools.add(open);
    tools.add(standard(ActionFactory.SAVE));
    tools.add(new Separator());
    tools.add(button("Undo", ActionFactory.UNDO));
    tools.add(button("Redo", ActionFactory.REDO));
    bar.add(new ToolBarContributionItem(tools, "org.lamella.rcp.toolbar"));
    bar.setLockLayout(true);
  }

  /**
   * Creates a toolbar button that mirrors a standard action under a new id. The IDE bundle hides
   * the standard button, and a command's button would lose the disabled icon.
   */
  private IAction button(String label, ActionFactory factory) {
    IAction followed = standard(factory);
    IAction button = action(label, followed::run);
    button.setId("org.lamella.rcp." + factory.getId());
    button.setToolTipText(label);
    button.setImageDescriptor(followed.getImageDescriptor());
    button.setDisabledImageDescriptor(followed.getDisabledImageDescriptor());
    button.setEnabled(followed.isEnabled());
    followed.addPropertyChangeListener(change -> button.setEnabled(followed.isEnabled()));
    return button;
  }

  private IMenuManager recentMenu() {
    var menu = new MenuManager("Open &Recent", "org.lamella.rcp.menu.recent");
    menu.add(new RecentItems());
    return menu;
  }

  private void show(String view) {
    try {
      window.getActivePage().showView(view);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  private void bind(IAction action, String command, String image) {
    action.setId(command);
    action.setActionDefinitionId(command);
    action.setImageDescriptor(window.getWorkbench().getSharedImages().getImageDescriptor(image));
    register(action);
  }

  private void group(IContributionManager manager, ActionFactory... factories) {
    manager.add(new Separator());
    for (ActionFactory factory : factories) {
      manager.add(standard(factory));
    }
  }

  /**
   * Adds items that use whichever handler is active, such as that of the focused text field. They
   * have new ids, because the IDE bundle hides some of the standard ones.
   */
  private void commands(IContributionManager manager, ActionFactory... factories) {
    manager.add(new Separator());
    for (ActionFactory factory : factories) {
      String id = "org.lamella.rcp." + factory.getId();
      var item = new CommandContributionItemParameter(window, id, factory.getCommandId(), SWT.PUSH);
      manager.add(new CommandContributionItem(item));
    }
  }

  private IAction standard(ActionFactory factory) {
    if (getAction(factory.getId()) == null) {
      IAction action = factory.create(window);
      if (action.getImageDescriptor() != null) {
        action.setDisabledImageDescriptor(Icons.disabled(action.getImageDescriptor()));
      }
      register(action);
    }
    return getAction(factory.getId());
  }

  private static IMenuManager menu(IMenuManager bar, String label, String id) {
    var menu = new MenuManager(label, "org.lamella.rcp.menu." + id);
    bar.add(menu);
    return menu;
  }

  private static IAction action(String label, Runnable work) {
    return new Action(label) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  private final class RecentItems extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
      List<IAction> actions = new ArrayList<>();
      for (Path file : recent.list()) {
        String name = LegacyActionTools.escapeMnemonics(file.getFileName().toString());
        // JFace treats the text after the last @ as a shortcut key.
        String label = "&" + (actions.size() + 1) + " " + name + (name.contains("@") ? "@" : "");
        IAction action = action(label, () -> FileActions.open(window, file));
        action.setToolTipText(file.toString());
        actions.add(action);
      }
      if (actions.isEmpty()) {
        actions.add(action("No recent files", () -> {}));
        actions.get(0).setEnabled(false);
      }
      return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
  }
}
