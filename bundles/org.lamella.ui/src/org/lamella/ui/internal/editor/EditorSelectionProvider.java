package org.lamella.ui.internal.editor;

import java.util.List;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Widget;
import org.lamella.ui.internal.context.EditorContext;

/** The editor's selection, as the workbench and its views see it. */
final class EditorSelectionProvider implements ISelectionProvider {
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private EditorContext context;

  void connect(Widget owner, EditorContext source) {
    context = source;
    context.onSelection(
        owner,
        () -> {
          SelectionChangedEvent event = new SelectionChangedEvent(this, getSelection());
          listeners.forEach(listener -> listener.selectionChanged(event));
        });
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(context == null ? List.of() : context.selection());
  }

  @Override
  public void setSelection(ISelection selection) {
    if (context != null && selection instanceof IStructuredSelection items) {
      context.select(
          items.stream()
              .filter(EObject.class::isInstance)
              .map(EObject.class::cast)
              .filter(object -> EcoreUtil.isAncestor(context.design(), object))
              .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }
}
