package org.lamella.ui.internal.context;

import java.net.URL;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.lamella.model.Study;
import org.lamella.solver.Finding;
import org.osgi.framework.FrameworkUtil;

/** The plug-in's icons. The images are shared: do not dispose them. */
public final class Icons {
  private Icons() {}

  /** The image of {@code icons/NAME.svg}. */
  public static Image get(String name) {
    return JFaceResources.getImageRegistry().get(register(name));
  }

  /** The descriptor of {@code icons/NAME.svg}, for an action. */
  public static ImageDescriptor descriptor(String name) {
    return JFaceResources.getImageRegistry().getDescriptor(register(name));
  }

  /** The icon of a design, vessel, layer, load, material or study. */
  public static Image of(EObject part) {
    return get(part instanceof Study ? "study" : part.eClass().getName().toLowerCase(Locale.ROOT));
  }

  /** The icon of an error or a warning. */
  public static Image of(Finding finding) {
    return get(finding.isError() ? "error" : "warning");
  }

  private static String register(String name) {
    String key = Preferences.PLUGIN + "." + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      URL file = FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg");
      images.put(key, ImageDescriptor.createFromURL(file));
    }
    return key;
  }
}
