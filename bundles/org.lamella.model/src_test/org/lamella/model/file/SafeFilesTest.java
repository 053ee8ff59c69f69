package org.lamella.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URISyntaxException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.solver.InputException;

class SafeFilesTest {
  @TempDir Path folder;
  private Path file;

  /** Writes a megabyte, says so, and waits for its input to close before it finishes. */
  static final class SlowWriter {
    private SlowWriter() {}

    public static void main(String[] args) {
      try {
        SafeFiles.write(
            Path.of(args[0]),
            out -> {
              out.write(new byte[1 << 20]);
              System.out.println("writing");
              System.in.read();
            });
      } catch (InputException e) {
        System.out.println(e.getMessage());
      }
    }
  }

  @BeforeEach
  void writeOldFile() throws IOException {
    file = Files.writeString(folder.resolve("tank.lamella"), "old");
  }

  @Test
  void aKilledProcessLeavesTheOldFile() throws Exception {
    Process writer = start(List.of());
    assertEquals("writing", writer.inputReader().readLine());
    writer.toHandle().destroyForcibly();
    writer.waitFor();
    assertEquals("old", Files.readString(file));
  }

  /** A limit on file size makes the system fail a write part-way, as a full disk does. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFullDiskLeavesTheOldFileAndNoDraft() throws Exception {
    Process writer = start(List.of("sh", "-c", "ulimit -f 200 && exec \"$@\"", "sh"));
    writer.getOutputStream().close();
    String message = writer.inputReader().readLine();
    writer.waitFor();
    assertTrue(message.contains("cannot be written"), message);
    assertEquals("old", Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsLinksAndPermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.lamella"), file);
    SafeFiles.write(link, out -> out.write('n'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("n", Files.readString(file));
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughADanglingLinkAndRefusesALoop() throws IOException {
    Files.createSymbolicLink(folder.resolve("second"), Path.of("new.lamella"));
    Path link = Files.createSymbolicLink(folder.resolve("first"), Path.of("second"));
    SafeFiles.write(link, out -> out.write('n'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("n", Files.readString(folder.resolve("new.lamella")));

    Path loop = Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
    assertThrows(InputException.class, () -> SafeFiles.write(loop, out -> out.write('n')));
    assertTrue(Files.isSymbolicLink(loop));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void keepsTheGroup() throws IOException {
    int usual = (Integer) Files.getAttribute(file, "unix:gid");
    String groups = new ProcessBuilder("id", "-G").start().inputReader().readLine();
    boolean root = Files.getAttribute(file, "unix:uid").equals(0);
    IntStream allowed =
        root ? IntStream.of(usual + 1) : Stream.of(groups.split(" ")).mapToInt(Integer::parseInt);
    int other = allowed.filter(group -> group != usual).findFirst().orElse(usual);
    assumeTrue(other != usual, "The user is in one group only.");
    Files.setAttribute(file, "unix:gid", other);
    SafeFiles.write(file, out -> out.write('n'));
    assertEquals(other, Files.getAttribute(file, "unix:gid"));
  }

  @Test
  void triesAgainWhileAFileIsHeldButNotForEver() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    SafeFiles.FileOperation heldTwice =
        () -> {
          if (calls.incrementAndGet() <= 2) {
            throw new AccessDeniedException(file.toString());
          }
        };
    SafeFiles.retry(5, heldTwice);
    assertEquals(3, calls.getAndSet(0));
    assertThrows(AccessDeniedException.class, () -> SafeFiles.retry(2, heldTwice));
  }

  @Test
  void leavesAReadOnlyFile() throws IOException {
    assertTrue(file.toFile().setReadOnly());
    assertThrows(InputException.class, () -> SafeFiles.write(file, out -> out.write('n')));
    assertEquals("old", Files.readString(file));
  }

  @Test
  void refusesAFileOverTheLimit() throws IOException {
    try (RandomAccessFile large = new RandomAccessFile(file.toFile(), "rw")) {
      large.setLength(SafeFiles.SIZE_LIMIT + 1);
    }
    String message = assertThrows(InputException.class, () -> SafeFiles.read(file)).getMessage();
    assertTrue(message.contains("50 MB"), message);
  }

  private Process start(List<String> prefix) throws IOException, URISyntaxException {
    List<String> path = new ArrayList<>();
    for (Class<?> type : List.of(SlowWriter.class, SafeFiles.class, InputException.class)) {
      path.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    List<String> command = new ArrayList<>(prefix);
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", String.join(File.pathSeparator, path)));
    command.addAll(List.of(SlowWriter.class.getName(), file.toString()));
    return new ProcessBuilder(command).start();
  }
}
