package org.lamella.cli;

import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.lamella.cli.internal.Commands;
import org.lamella.cli.internal.call.Terminal;

/** The entry point of the {@code lamella} command. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(Commands.run(args, Terminal.ofProcess()));
  }

  /**
   * Runs one command in this process. Both streams are written in UTF-8 and are left open.
   *
   * @param out for results
   * @param err for errors, warnings and progress
   * @return 0 when done, 1 without a converged or feasible answer, 2 for bad input or usage
   */
  public static int run(String[] args, OutputStream out, OutputStream err) {
    return Commands.run(args, new Terminal(out, err, StandardCharsets.UTF_8));
  }
}
