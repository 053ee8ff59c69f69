package org.lamella.ui.internal.context;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lamella.core.Lamella;
import org.lamella.core.Materials;
import org.lamella.model.file.ModelFiles;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Method;
import org.lamella.solver.Place;
import org.lamella.ui.internal.widgets.CancellableRead;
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
public record ConfiguredLamella(List<Method> methods, Materials materials, List<Finding> problems)
    implements Lamella {
  private static ServiceTracker<Lamella, Lamella> tracker;

  /** What the last reading was of, and that reading. */
  private static List<Object> lastSources = List.of();

  private static CompletableFuture<ConfiguredLamella> lastReading;

  /**
   * With the catalogue files as they now are on disk. It waits for them: see {@link
   * #loadWithProgress}.
   */
  public static ConfiguredLamella load() {
    return startLoading().join();
  }

  /** As {@link #load}, for the UI thread; empty if the user will not wait. */
  public static Optional<ConfiguredLamella> loadWithProgress() {
    return CancellableRead.get("Reading your catalogues", ConfiguredLamella::load);
  }

  /** Starts to read the catalogue files, unless they are as they were. */
  public static synchronized CompletableFuture<ConfiguredLamella> startLoading() {
    Lamella service = service();
    List<Path> files = UserPreferences.catalogues();
    if (files.isEmpty()) {
      return CompletableFuture.completedFuture(read(service, files));
    }
    List<Object> now =
        List.of(
            service.methods(),
            service.materials(),
            files.stream().map(ConfiguredLamella::stamp).toList());
    if (!now.equals(lastSources)) {
      lastSources = now;
      lastReading = CancellableRead.start("Reading your catalogues", () -> read(service, files));
    }
    return lastReading;
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
      return file
          + " "
          + now.lastModifiedTime()
          + " "
          + now.size()
          + " "
          + now.fileKey()
          + Files.isReadable(file);
    } catch (IOException reportedOnReading) {
      return file.toString();
    }
  }

  private static ConfiguredLamella read(Lamella service, List<Path> files) {
    Materials materials = service.materials();
    List<Finding> problems = new ArrayList<>();
    for (Path file : files) {
      try {
        materials = materials.with(ModelFiles.loadCatalogue(file).content());
      } catch (InputException e) {
        problems.addAll(e.at(Place.ofFile(file.toString())).findings());
      }
    }
    return new ConfiguredLamella(service.methods(), materials, List.copyOf(problems));
  }

  /** The service alone, which is all that solving needs, since a design embeds its materials. */
  public static synchronized Lamella service() {
    if (tracker == null) {
      BundleContext bundle = FrameworkUtil.getBundle(ConfiguredLamella.class).getBundleContext();
      tracker = new ServiceTracker<>(bundle, Lamella.class, null);
      tracker.open();
    }
    Lamella service = tracker.getService();
    return service == null ? Lamella.create() : service;
  }
}
