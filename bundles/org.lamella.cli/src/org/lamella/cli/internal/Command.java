package org.lamella.cli.internal;

/** One subcommand. {@link Commands} lists them. */
interface Command {
  /** What it takes, for parsing and for the help. */
  Usage usage();

  /** Does the work. A failure is thrown, or passed to {@link Call#fail}. */
  void run(Call call);
}
