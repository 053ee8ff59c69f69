package org.lamella.model.internal.file;

import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/**
 * Marks a design or catalogue that was read with Windows line endings, so that saving keeps them.
 */
final class LineEndings extends AdapterImpl {
  private LineEndings() {}

  static void remember(EObject root, String text) {
    int end = text.indexOf('\n');
    if (end > 0 && text.charAt(end - 1) == '\r') {
      root.eAdapters().add(new LineEndings());
    }
  }

  static String of(EObject root) {
    return root.eAdapters().stream().anyMatch(LineEndings.class::isInstance) ? "\r\n" : "\n";
  }
}
