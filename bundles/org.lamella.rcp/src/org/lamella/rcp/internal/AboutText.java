package org.lamella.rcp.internal;

import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Shell;
import org.osgi.framework.Version;

/** The application's logo, one-line description and About dialog. */
final class AboutText {
  static final String PURPOSE = "Design of multilayer and powder insulation";

  private static final String BUNDLE = "org.lamella.rcp";

  private AboutText() {}

  static ImageDescriptor logo() {
    return ResourceLocator.imageDescriptorFromBundle(BUNDLE, "icons/lamella64.png").orElseThrow();
  }

  static void show(Shell parent) {
    Version version = Platform.getBundle(BUNDLE).getVersion();
    String text =
        ("Lamella " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro())
            + ("\n" + PURPOSE + ".\n\n")
            + "Built with Eclipse and EMF, Apache Commons and Batik, JFreeChart and picocli. "
            + "Help > Manual lists their licences.";
    new MessageDialog(parent, "About Lamella", null, text, MessageDialog.NONE, 0, "Close") {
      @Override
      public Image getImage() {
        return JFaceResources.getResources().get(logo());
      }
    }.open();
  }
}
