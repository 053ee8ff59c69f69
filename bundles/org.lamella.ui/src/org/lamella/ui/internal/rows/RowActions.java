package org.lamella.ui.internal.rows;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.bindings.keys.SWTKeySupport;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerActivation;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.services.IServiceLocator;
import org.lamella.model.Part;
import org.lamella.model.property.Kind;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.Icons;
import org.lamella.ui.internal.widgets.Widgets;

/** The toolbar, menu and keys of a table of layers or loads. */
final class RowActions {

  private final RowEdits rows;
  private final Table table;
  private final String prefix;
  private final Action remove;
  private final Action duplicate;
  private final Action anchor;
  private final Action up;
  private final Action down;
  private final Action cut;
  private final Action copy;
  private final Action paste;
  private final Action selectAll;
  private final List<IHandlerActivation> handlers = new ArrayList<>();
  private ToolItem addItem;

  RowActions(EditorContext context, RowEdits rows, Table table, IServiceLocator site) {

    this.rows = rows;
    this.table = table;
    prefix = rows.isLayers() ? "layers." : "loads.";
    RowClipboard clipboard = new RowClipboard(context, table);
    remove = action("&Remove", "remove", rows::remove);
    duplicate = action("&Duplicate", "duplicate", rows::duplicate);
    anchor =
        action(
            "Anchor at &Shield...",
            "anchor",
            () ->
                rows.anchorable()
                    .ifPresent(strut -> new AnchorDialog(table.getShell(), context, strut).open()));
    up = action("Move &Up", "up", () -> rows.move(-1));
    down = action("Move Do&wn", "down", () -> rows.move(1));
    copy = action("&Copy", null, () -> clipboard.copy(rows.selected()));
    cut = action("Cu&t", null, () -> cut(clipboard));
    paste = action("&Paste", null, () -> clipboard.read().ifPresent(rows::paste));
    selectAll = action("Select A&ll", null, () -> context.select(rows.rows()));
    duplicate.setAccelerator(SWT.MOD1 | 'D');
    up.setAccelerator(SWT.ALT | SWT.ARROW_UP);
    down.setAccelerator(SWT.ALT | SWT.ARROW_DOWN);
    remove.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_DELETE);
    cut.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_CUT);
    copy.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_COPY);
    paste.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_PASTE);
    selectAll.setActionDefinitionId(IWorkbenchCommandConstants.EDIT_SELECT_ALL);
    createMenu();
    table.addListener(SWT.KeyDown, this::pressed);
    claimCommandsWhileFocused(site.getService(IHandlerService.class));
    context.onSelection(table, this::enable);
    context.onEdit(table, this::enable);
    enable();
  }

  private void cut(RowClipboard clipboard) {
    if (clipboard.copy(rows.selected())) {
      rows.remove();
    }
  }

  /**
   * Handles Cut, Copy and Paste while the table has the focus; otherwise they belong to the text
   * fields. The handlers are removed when another control gains the focus, not when the table loses
   * it, because opening the Edit menu also takes the focus.
   */
  private void claimCommandsWhileFocused(IHandlerService service) {
    Display display = table.getDisplay();
    Listener follow =
        event -> {
          release(service);
          if (event.widget == table) {
            for (Action each : List.of(remove, cut, copy, paste, selectAll)) {
              handlers.add(
                  service.activateHandler(each.getActionDefinitionId(), new ActionHandler(each)));
            }
          }
        };
    display.addFilter(SWT.FocusIn, follow);
    table.addListener(SWT.Dispose, event -> display.removeFilter(SWT.FocusIn, follow));
  }

  private void release(IHandlerService service) {
    for (IHandlerActivation activation : handlers) {
      service.deactivateHandler(activation);
      activation.getHandler().dispose();
    }
    handlers.clear();
  }

  void fill(ToolBar bar) {
    String noun = rows.isLayers() ? "layer" : "load";
    addItem = Widgets.identify(new ToolItem(bar, SWT.PUSH), prefix + "add");
    addItem.setImage(Icons.get("add"));
    addItem.setToolTipText("Add a " + noun + " (Insert)");
    addItem.addListener(SWT.Selection, event -> showAddMenu());
    for (Action action :
        rows.isLayers() ? List.of(remove, duplicate, up, down) : List.of(remove, anchor)) {
      ToolItem item = Widgets.identify(new ToolItem(bar, SWT.PUSH), prefix + action.getId());
      item.setImage(Icons.get(action.getId()));
      item.setDisabledImage(Icons.disabled(action.getId()));
      item.setToolTipText(toolTip(action));
      item.setEnabled(action.isEnabled());
      item.addListener(SWT.Selection, event -> action.run());
      action.addPropertyChangeListener(event -> item.setEnabled(action.isEnabled()));
    }
  }

  private String toolTip(Action action) {
    if (action == anchor) {
      return "Anchor at shield: split the selected support or wires at a shield that they pass";
    }
    String key = action == remove ? "Delete" : Action.convertAccelerator(action.getAccelerator());
    return Action.removeMnemonics(action.getText()) + " (" + key + ")";
  }

  private void showAddMenu() {
    MenuManager kinds = new MenuManager();
    addKinds(kinds);
    Menu menu = kinds.createContextMenu(table);
    // The tooltip would cover the menu.
    String tip = addItem.getToolTipText();
    addItem.setToolTipText(null);
    menu.addListener(
        SWT.Hide,
        event -> {
          addItem.setToolTipText(tip);
          menu.getDisplay().asyncExec(kinds::dispose);
        });
    Rectangle item = addItem.getBounds();
    menu.setLocation(addItem.getParent().toDisplay(item.x, item.y + item.height));
    menu.setVisible(true);
  }

  private void addKinds(IMenuManager menu) {
    if (!rows.isLayers()) {
      for (Kind kind : Kind.loads()) {
        menu.add(addAction(kind, kind.label()));
        if (kind == Kind.STRUT) {
          menu.add(
              addAction(
                  kind, "Wires  –  A bundle of thin wires for sensors or heaters", rows::addWires));
        }
      }
      return;
    }
    for (Kind kind : List.of(Kind.BLANKET, Kind.MEDIUM, Kind.SOLID, Kind.SCREEN, Kind.GAP)) {
      menu.add(
          addAction(
              kind, kind == Kind.SCREEN ? "Single foil  –  One reflecting sheet" : kind.label()));
    }
    menu.add(
        addAction(
            Kind.SCREEN,
            "Shield  –  A copper sheet that can be cooled, and can anchor supports",
            rows::addShield));
    menu.add(new Separator());
    List<? extends Part> all = rows.rows();
    for (Kind kind : List.of(Kind.WALL, Kind.AMBIENT)) {
      boolean replaces = !all.isEmpty() && rows.replacesOuter(kind);
      if (!replaces || Kind.of(all.get(all.size() - 1)).orElseThrow() != kind) {
        menu.add(addAction(kind, kind.label() + (replaces ? " in place of the last row" : "")));
      }
    }
    if (rows.endsWithWall()) {
      Action air = action("Still air around the outer wall", null, rows::addAirOutside);
      air.setImageDescriptor(ImageDescriptor.createFromImage(Icons.of(Kind.AMBIENT.create())));
      menu.add(air);
    }
  }

  private Action addAction(Kind kind, String label) {
    String help = kind.help();
    String about = label.equals(kind.label()) ? "  –  " + help.substring(0, help.length() - 1) : "";
    return addAction(kind, label + about, () -> rows.add(kind));
  }

  private static Action addAction(Kind kind, String text, Runnable add) {
    Action action = action(text, null, add);
    action.setImageDescriptor(ImageDescriptor.createFromImage(Icons.of(kind.create())));
    return action;
  }

  private void createMenu() {
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        manager -> {
          MenuManager kinds = new MenuManager("&Add", Icons.descriptor("add"), null);
          addKinds(kinds);
          manager.add(kinds);
          List.of(duplicate, remove, up, down).forEach(manager::add);
          if (!rows.isLayers()) {
            manager.add(anchor);
          }
          manager.add(new Separator());
          List.of(cut, copy, paste, selectAll).forEach(manager::add);
        });
    table.setMenu(menu.createContextMenu(table));
    table.addListener(SWT.Dispose, event -> menu.dispose());
  }

  private void pressed(Event event) {
    int key = SWTKeySupport.convertEventToUnmodifiedAccelerator(event);
    for (Action action : List.of(duplicate, up, down)) {
      if (key == action.getAccelerator()) {
        event.doit = false;
        action.run();
      }
    }
    if (key == SWT.INSERT) {
      showAddMenu();
    }
  }

  private void enable() {
    boolean any = !rows.selected().isEmpty();
    List.of(remove, duplicate, cut, copy).forEach(action -> action.setEnabled(any));
    anchor.setEnabled(rows.anchorable().isPresent());
    up.setEnabled(rows.canMove(-1));
    down.setEnabled(rows.canMove(1));
  }

  private static Action action(String text, String icon, Runnable code) {
    Action action =
        new Action(text, icon == null ? null : Icons.descriptor(icon)) {
          @Override
          public void run() {
            code.run();
          }
        };
    action.setId(icon);
    return action;
  }
}
