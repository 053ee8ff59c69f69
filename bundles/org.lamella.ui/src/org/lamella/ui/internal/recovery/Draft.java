package org.lamella.ui.internal.recovery;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.lamella.model.Design;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.file.SafeFiles;
import org.osgi.framework.FrameworkUtil;

/**
 * A backup of one editor's unsaved design, for recovery after a crash. It consists of a design
 * file, a properties file with its origin, and a lock file. The operating system frees the lock
 * when the process ends, so a draft that can be locked has been abandoned. Any thread may use a
 * draft.
 */
public final class Draft {
  /** The system property that names a folder of drafts, for workspaces that share one. */
  public static final String FOLDER = "org.lamella.ui.recovery";

  private static final String ORIGIN = ".properties";
  private static final String LOCK = ".lock";

  /**
   * The ids of this process's drafts. They must not be probed, because on POSIX systems closing any
   * channel to a file frees its lock.
   */
  private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

  private final String id;
  private FileChannel lock;
  private boolean ended;

  /** A draft that has no files yet. */
  Draft() {
    this(UUID.randomUUID().toString());
  }

  private Draft(String id) {
    this.id = id;
  }

  /** The folder that holds the drafts. */
  public static Path folder() {
    String shared = System.getProperty(FOLDER);
    return shared != null
        ? Path.of(shared)
        : Platform.getStateLocation(FrameworkUtil.getBundle(Draft.class))
            .toPath()
            .resolve("recovery");
  }

  /** Takes over the drafts that no running workbench holds, the newest first. */
  static List<Draft> claimAbandoned() throws IOException {
    List<Draft> found = new ArrayList<>();
    if (!Files.isDirectory(folder())) {
      return found;
    }
    try (DirectoryStream<Path> designs =
        Files.newDirectoryStream(folder(), "*" + ModelFiles.DESIGN_EXTENSION)) {
      for (Path file : designs) {
        String name = file.getFileName().toString();
        Draft draft = new Draft(name.substring(0, name.lastIndexOf('.')));
        if (draft.claim()) {
          if (Files.exists(file)) {
            found.add(draft);
          } else {
            draft.delete();
          }
        }
      }
    }
    found.sort(Comparator.comparing(Draft::time).reversed());
    return found;
  }

  /** When it was last written. */
  public Instant time() {
    return Instant.ofEpochMilli(designFile().toFile().lastModified());
  }

  Path designFile() {
    return file(ModelFiles.DESIGN_EXTENSION);
  }

  /**
   * Reads the origin. The design can be recovered without it, so an unreadable origin counts as
   * empty.
   */
  DraftOrigin origin() {
    Properties note = new Properties();
    try {
      note.load(new ByteArrayInputStream(Files.readAllBytes(file(ORIGIN))));
    } catch (IOException | IllegalArgumentException e) {
      note.clear();
    }
    return DraftOrigin.of(note);
  }

  /** Writes each file atomically. A write that arrives after the draft has ended is ignored. */
  void write(DraftOrigin origin, Design design) throws IOException {
    byte[] bytes = ModelFiles.toBytes(design);
    synchronized (this) {
      if (ended) {
        return;
      }
      Files.createDirectories(folder());
      if (lock == null && !lock()) {
        throw new IOException(file(LOCK) + " cannot be locked.");
      }
      // The design is written first. If a crash leaves an older origin, the worst effect is a false
      // report of a conflict.
      SafeFiles.write(designFile(), out -> out.write(bytes));
      SafeFiles.write(file(ORIGIN), out -> origin.toProperties().store(out, null));
    }
  }

  /** Ends the draft and removes its files. */
  synchronized void delete() {
    if (lock != null) {
      remove(designFile());
      remove(file(ORIGIN));
      release();
      remove(file(LOCK));
    }
    ended = true;
  }

  /** Ends the draft, and moves its design to a folder that recovery does not search. */
  synchronized Path setAside() throws IOException {
    Path folder = Files.createDirectories(folder().resolve("unreadable"));
    Path kept = Files.move(designFile(), folder.resolve(designFile().getFileName()));
    if (Files.exists(file(ORIGIN))) {
      // This file holds the alternatives.
      Files.move(file(ORIGIN), folder.resolve(id + ORIGIN));
    }
    delete();
    return kept;
  }

  /** Ends the draft, and leaves its files to be recovered at the next start. */
  synchronized void release() {
    ended = true;
    if (lock != null) {
      try {
        lock.close();
      } catch (IOException e) {
        ILog.of(Draft.class).warn("A recovery file stays locked.", e);
      }
      lock = null;
      HELD.remove(id);
    }
  }

  /** Tries to lock an abandoned draft. A failure must not keep the others from being recovered. */
  private boolean claim() {
    try {
      return lock();
    } catch (IOException | OverlappingFileLockException e) {
      ILog.of(Draft.class).warn("Unsaved work in " + designFile() + " cannot be recovered: " + e);
      return false;
    }
  }

  private synchronized boolean lock() throws IOException {
    if (!HELD.add(id)) {
      return false;
    }
    FileChannel channel = null;
    try {
      channel = FileChannel.open(file(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      lock = channel.tryLock() == null ? null : channel;
      return lock != null;
    } finally {
      if (lock == null) {
        if (channel != null) {
          channel.close();
        }
        HELD.remove(id);
      }
    }
  }

  private Path file(String extension) {
    return folder().resolve(id + extension);
  }

  private static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      ILog.of(Draft.class).warn("A recovery file cannot be removed.", e);
    }
  }
}
