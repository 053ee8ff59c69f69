package org.lamella.ui.internal.context;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.lamella.core.Lamella;
import org.lamella.core.Materials;
import org.lamella.model.file.ModelFiles;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Method;
import org.lamella.solver.Place;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.util.tracker.ServiceTracker;

/**
 * Lamella as this user has it: the OSGi service, with what other plug-ins contribute, and the
 * user's own catalogue files.
 *
 * @param methods every method
 * @param materials every material
 * @param problems why a catalogue file was left out
 */
public record UserLamella(List<Method> methods, Materials materials, List<Finding> problems)
    implements Lamella {
  private static ServiceTracker<Lamella, Lamella> tracker;

  /** With the catalogue files as they now are on disk. */
  public static UserLamella load() {
    Lamella service = service();
    Materials materials = service.materials();
    List<Finding> problems = new ArrayList<>();
    for (Path file : Preferences.catalogues()) {
      try {
        materials = materials.with(ModelFiles.loadCatalogue(file).content());
      } catch (InputException e) {
        problems.addAll(e.at(Place.ofFile(file.toString())).findings());
      }
    }
    return new UserLamella(service.methods(), materials, List.copyOf(problems));
  }

  /** The service alone, which is all that solving needs, since a design embeds its materials. */
  public static synchronized Lamella service() {
    if (tracker == null) {
      BundleContext bundle = FrameworkUtil.getBundle(UserLamella.class).getBundleContext();
      tracker = new ServiceTracker<>(bundle, Lamella.class, null);
      tracker.open();
    }
    Lamella service = tracker.getService();
    return service == null ? Lamella.create() : service;
  }
}
