package org.lamella.model.file;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.time.Duration;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.locks.LockSupport;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Reads files up to a size limit, and writes files atomically.
 *
 * @noreference This is a helper for Lamella's own bundles. It keeps working, but is not for new
 *     use. Use {@link ModelFiles} to load and save designs.
 */
public final class SafeFiles {
  /** The most bytes that an input file may have: 50 MB. */
  static final int SIZE_LIMIT = 50 * 1024 * 1024;

  private static final int MAX_LINKS = 40;
  private static final int WINDOWS_ATTEMPTS = 20;
  private static final Duration PAUSE = Duration.ofMillis(100);

  /** Writes the content of a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes everything to the stream, which the caller closes. */
    void writeTo(OutputStream out) throws IOException;
  }

  /** A file operation that may fail and can be tried again. */
  @FunctionalInterface
  interface FileOperation {
    void run() throws IOException;
  }

  private SafeFiles() {}

  /**
   * The whole file.
   *
   * @throws InputException if it is missing, unreadable or too large
   */
  public static byte[] read(Path file) {
    Place place = Place.ofFile(file.toString());
    if (Files.isDirectory(file)) {
      throw new InputException(place, "This is a folder, not a file.", "");
    }
    try (InputStream in = Files.newInputStream(file)) {
      requireWithinLimit(Files.size(file), place);
      return read(in, file.toString());
    } catch (NoSuchFileException e) {
      throw new InputException(place, "There is no such file.", "");
    } catch (IOException e) {
      throw new InputException(place, "It cannot be read: " + reason(e) + ".", "");
    }
  }

  /**
   * The rest of a stream, which stays open.
   *
   * @param name what to call it in a finding
   * @throws InputException if it is too large
   */
  public static byte[] read(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(SIZE_LIMIT + 1);
    requireWithinLimit(bytes.length, Place.ofFile(name));
    return bytes;
  }

  /**
   * Writes a new file beside the old one and then renames it, so that a full disk or a killed
   * process leaves the old one whole. A symbolic link is kept, even if its target is yet to be
   * made, and so are the permissions and, where the system allows, the owner and group.
   *
   * @throws InputException if it cannot be written
   */
  public static void write(Path file, Content content) {
    Place place = Place.ofFile(file.toString());
    if (Files.isDirectory(file)) {
      throw new InputException(place, "This is a folder, not a file.", "");
    }
    try {
      if (!Files.exists(file)) {
        replace(followLinks(file.toAbsolutePath()), content);
      } else if (!Files.isRegularFile(file)) {
        // A pipe or a device must not be renamed over.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
      } else if (isReadOnly(file)) {
        throw new InputException(place, "The file is read-only.", "Save under another name.");
      } else {
        replace(file.toRealPath(), content);
      }
    } catch (NoSuchFileException e) {
      throw new InputException(place, "It cannot be written: its folder does not exist.", "");
    } catch (IOException e) {
      throw new InputException(
          place, "It cannot be written: " + reason(e) + ".", "Any earlier file is unchanged.");
    }
  }

  /** Whether the existing file is marked read-only, even if this user could override that. */
  public static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || posix != null
            && !posix.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
  }

  private static void replace(Path file, Content content) throws IOException {
    String suffix = Integer.toHexString(ThreadLocalRandom.current().nextInt());
    Path temporary = file.resolveSibling(".lamella-" + suffix + ".tmp");
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (Files.exists(file)) {
          copyAccess(file, temporary);
        }
        OutputStream out =
            new BufferedOutputStream(Channels.newOutputStream(channel)) {
              @Override
              public void close() throws IOException {
                flush();
              }
            };
        content.writeTo(out);
        out.flush();
        channel.force(true);
      }
      retry(
          File.separatorChar == '\\' ? WINDOWS_ATTEMPTS : 1,
          () ->
              Files.move(
                  temporary,
                  file,
                  StandardCopyOption.ATOMIC_MOVE,
                  StandardCopyOption.REPLACE_EXISTING));
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /**
   * Retries a failed operation. Windows denies access for a moment while a virus scanner or indexer
   * reads a file.
   */
  static void retry(int attempts, FileOperation step) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        step.run();
        return;
      } catch (FileSystemException e) {
        if (attempt >= attempts || e instanceof NoSuchFileException) {
          throw e;
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  private static Path followLinks(Path file) throws IOException {
    Path end = file;
    for (int links = 0; Files.isSymbolicLink(end); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("its links form a loop");
      }
      end = end.resolveSibling(Files.readSymbolicLink(end));
    }
    return end;
  }

  private static void copyAccess(Path file, Path temporary) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(file, PosixFileAttributes.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Changing the group or owner needs privileges that the user may lack. Save the content
      // anyway.
      return;
    }
  }

  static void requireWithinLimit(long bytes, Place place) {
    if (bytes > SIZE_LIMIT) {
      throw new InputException(
          place,
          "The file is larger than the limit of 50 MB.",
          "Reduce the number of curve points or rows.");
    }
  }

  private static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : e.getMessage();
  }
}
