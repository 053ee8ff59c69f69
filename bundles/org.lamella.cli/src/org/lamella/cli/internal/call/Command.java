package org.lamella.cli.internal.call;

/** One command, such as {@code solve}. {@code Commands} lists them all. */
public interface Command {
  /** Describes the operands and options, for the parser and the help. */
  Usage usage();

  /** Does the work. A failure is thrown, or passed to {@link CommandCall#fail}. */
  void run(CommandCall call);
}
