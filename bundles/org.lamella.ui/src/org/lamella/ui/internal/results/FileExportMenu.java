package org.lamella.ui.internal.results;

import java.util.stream.Stream;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.menus.IWorkbenchContribution;
import org.eclipse.ui.services.IServiceLocator;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.widgets.Widgets;

/** The File menu's submenu that exports the results of the active design. */
public final class FileExportMenu extends ContributionItem implements IWorkbenchContribution {
  private IWorkbenchWindow window;

  @Override
  public void initialize(IServiceLocator services) {
    window = services.getService(IWorkbenchWindow.class);
  }

  @Override
  public void fill(Menu parent, int index) {
    MenuItem item = new MenuItem(parent, SWT.CASCADE, index < 0 ? parent.getItemCount() : index);
    item.setText("&Export Results");
    Menu menu = new Menu(item);
    item.setMenu(menu);
    menu.addListener(SWT.Show, event -> refill(menu));
    refill(menu);
  }

  private void refill(Menu menu) {
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    IWorkbenchPage page = window.getActivePage();
    IEditorPart editor = page == null ? null : page.getActiveEditor();
    EditorContext context = editor == null ? null : editor.getAdapter(EditorContext.class);
    if (context == null || context.live().isOutOfDate() || context.live().result().isEmpty()) {
      String reason = context == null ? "Open a design first" : "The design has no current result";
      Widgets.item(menu, SWT.PUSH, reason, () -> {}).setEnabled(false);
      return;
    }
    FileExports exports =
        new FileExports(
            editor.getAdapter(Composite.class),
            context,
            editor.getEditorSite().getActionBars().getStatusLineManager()::setMessage);
    new ExportChoices(exports, context.live().result().orElseThrow(), context.units(), null)
        .all(menu);
  }
}
