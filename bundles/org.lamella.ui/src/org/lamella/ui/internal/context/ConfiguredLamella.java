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
 * The Lamella service, including what other plug-ins contribute, with the user's own catalogue
 * files added.
 *
 * @param methods every method
 * @param materials every material
 * @param problems the reasons why catalogue files could not be read
 */
public record ConfiguredLamella(List<Method> methods, Materials materials, List<Finding> problems)
    implements Lamella {
  private static ServiceTracker<Lamella, Lamella> tracker;

  /** The methods, materials and file versions from which {@link #lastReading} was made. */
  private static List<Object> lastSources = List.of();

  private static CompletableFuture<ConfiguredLamella> lastReading;

  /**
   * Loads the catalogue files as they are now on disk. This blocks, so the UI thread should use
   * {@link #loadWithProgress}.
   */
  public static ConfiguredLamella load() {
    return startLoading().join();
  }

  /** Like {@link #load}, but keeps the window responsive. It returns empty if the user cancels. */
  public static Optional<ConfiguredLamella> loadWithProgress() {
    return CancellableRead.get("Reading your catalogues", ConfiguredLamella::load);
  }

  /**
   * Starts reading the catalogue files in the background, unless they are unchanged since the last
   * reading.
   */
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

  /**
   * The service without the user's catalogues. It is enough for solving, because a design contains
   * its materials.
   */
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
