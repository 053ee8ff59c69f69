package org.lamella.ui.internal.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ITreeItemContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.lamella.model.Design;
import org.lamella.model.Material;
import org.lamella.model.Part;
import org.lamella.model.Vessel;
import org.lamella.ui.internal.context.EditorContext;
import org.lamella.ui.internal.context.PartLabels;
import org.lamella.ui.internal.widgets.Icons;
import org.lamella.ui.internal.widgets.Widgets;

/** Shows the design's parts and materials as a tree in the Outline view. */
final class DesignOutlinePage extends ContentOutlinePage {
  /** The tree is refreshed only after a pause in typing, because refreshing it is slow. */
  private static final int PAUSE_MS = 200;

  /** A much larger tree would freeze the window. The Design page still lists every row. */
  private static final int MAX_SHOWN = 500;

  private final EditorContext context;
  private final UndoRedoActions history;
  private final Runnable refresh = this::refresh;
  private boolean updatingTree;

  DesignOutlinePage(EditorContext context, UndoRedoActions history) {
    this.context = context;
    this.history = history;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setUseHashlookup(true);
    tree.setDisplayIncrementally(MAX_SHOWN);
    tree.setContentProvider(new PartTreeProvider());
    tree.setLabelProvider(
        LabelProvider.createTextImageProvider(
            element -> text((EObject) element), element -> Icons.of((EObject) element)));
    tree.setAutoExpandLevel(2);
    tree.setInput(context);
    Control control = Widgets.identify(tree.getControl(), "outline");
    context.onEdit(control, () -> control.getDisplay().timerExec(PAUSE_MS, refresh));
    context.onSelection(control, this::follow);
    history.install(getSite().getActionBars());
    follow();
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    List<EObject> chosen =
        event.getStructuredSelection().stream()
            .filter(EObject.class::isInstance)
            .map(EObject.class::cast)
            .toList();
    if (!updatingTree && chosen.size() == 1) {
      context.reveal(chosen.get(0), null);
    } else if (!updatingTree && !chosen.isEmpty()) {
      context.select(chosen);
    }
  }

  private void refresh() {
    if (!getControl().isDisposed()) {
      updatingTree = true;
      getTreeViewer().refresh();
      follow();
    }
  }

  private void follow() {
    updatingTree = true;
    List<EObject> shown = context.selection().stream().limit(MAX_SHOWN).toList();
    getTreeViewer().setSelection(new StructuredSelection(shown), true);
    updatingTree = false;
  }

  private static String text(EObject part) {
    String keyValues = part instanceof Part ? PartLabels.keyValues(part) : "";
    return PartLabels.name(part) + (keyValues.isEmpty() ? "" : " (" + keyValues + ")");
  }

  private final class PartTreeProvider implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return new Object[] {context.design()};
    }

    @Override
    public Object[] getChildren(Object parent) {
      return provider(parent).getChildren(parent).stream()
          .filter(
              each -> each instanceof Part || each instanceof Vessel || each instanceof Material)
          .toArray();
    }

    @Override
    public Object getParent(Object child) {
      return child instanceof EObject ? provider(child).getParent(child) : null;
    }

    @Override
    public boolean hasChildren(Object parent) {
      return parent instanceof Design || getChildren(parent).length > 0;
    }

    private ITreeItemContentProvider provider(Object object) {
      return (ITreeItemContentProvider)
          context.edits().providers().adapt(object, ITreeItemContentProvider.class);
    }
  }
}
