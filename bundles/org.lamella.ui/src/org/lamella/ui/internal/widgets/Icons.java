package org.lamella.ui.internal.widgets;

import java.net.URL;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.lamella.model.Study;
import org.lamella.solver.Finding;
import org.osgi.framework.FrameworkUtil;

/** The plug-in's icons. The images are shared: do not dispose them. */
public final class Icons {
  private static final float FADED_OPACITY = 0.45f;
  private static final int MIDDLE_GREY = 0x80;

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

  /** The image of {@code icons/NAME.svg} for a disabled button. */
  public static Image disabled(String name) {
    String key = register(name) + ".disabled";
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      images.put(key, disabled(descriptor(name)));
    }
    return images.get(key);
  }

  /** The icon in faint grey. SWT's own disabled icons are pale, which stands out in the dark. */
  public static ImageDescriptor disabled(ImageDescriptor icon) {
    return ImageDescriptor.createFromImageDataProvider(zoom -> fade(icon.getImageData(zoom)));
  }

  private static ImageData fade(ImageData icon) {
    if (icon == null) {
      return null;
    }
    ImageData faded =
        new ImageData(icon.width, icon.height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
    ImageData mask = icon.getTransparencyMask();
    for (int y = 0; y < icon.height; y++) {
      for (int x = 0; x < icon.width; x++) {
        int alpha = mask == null || mask.getPixel(x, y) != 0 ? icon.getAlpha(x, y) : 0;
        RGB colour = icon.palette.getRGB(icon.getPixel(x, y));
        // Halfway to a middle grey keeps the drawing, and is faint on a light or a dark ground.
        int grey = ((colour.red + colour.green + colour.blue) / 3 + MIDDLE_GREY) / 2;
        faded.setPixel(x, y, grey * 0x010101);
        faded.setAlpha(x, y, Math.round(alpha * FADED_OPACITY));
      }
    }
    return faded;
  }

  private static String register(String name) {
    String key = "org.lamella.ui." + name;
    ImageRegistry images = JFaceResources.getImageRegistry();
    if (images.getDescriptor(key) == null) {
      URL file = FrameworkUtil.getBundle(Icons.class).getEntry("icons/" + name + ".svg");
      images.put(key, ImageDescriptor.createFromURL(file));
    }
    return key;
  }
}
