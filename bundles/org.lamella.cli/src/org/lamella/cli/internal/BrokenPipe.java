package org.lamella.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/**
 * Detects a write that failed because the program reading our output has exited. Java reports only
 * the operating system's message, which is in the user's language. This class therefore breaks a
 * pipe of its own and compares the two messages.
 */
final class BrokenPipe {
  private BrokenPipe() {}

  static boolean caused(IOException failure) {
    String reason = String.valueOf(failure.getMessage());
    if (reason.toLowerCase(Locale.ROOT).contains("pipe")) {
      return true;
    }
    try {
      if (File.separatorChar == '\\') {
        writeToEndedProcess();
      } else {
        writeToClosedPipe();
      }
      return false;
    } catch (IOException broken) {
      return reason.equals(broken.getMessage());
    }
  }

  private static void writeToClosedPipe() throws IOException {
    Pipe pipe = Pipe.open();
    try (Pipe.SinkChannel sink = pipe.sink()) {
      pipe.source().close();
      sink.write(ByteBuffer.allocate(1));
    }
  }

  /**
   * On Windows a {@link Pipe} is a pair of sockets and fails with a different message, so a real
   * process is used.
   */
  private static void writeToEndedProcess() throws IOException {
    Process process = new ProcessBuilder("cmd.exe", "/d", "/c", "exit").start();
    try (OutputStream input = process.onExit().join().getOutputStream()) {
      input.write(0);
    }
  }
}
