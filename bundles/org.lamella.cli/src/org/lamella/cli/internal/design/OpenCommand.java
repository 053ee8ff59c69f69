package org.lamella.cli.internal.design;

import java.util.List;
import org.lamella.cli.internal.call.Command;
import org.lamella.cli.internal.call.CommandCall;
import org.lamella.cli.internal.call.Usage;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Provides the help for {@code lamella open}. The start script launches the workbench itself. */
public final class OpenCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "Starts the workbench.",
        "[FILE...]",
        0,
        Usage.ANY,
        "Each FILE is a design or a layer table to open. Only this command needs a display.",
        List.of(),
        List.of("open", "open examples/ln2-dewar.lamella"));
  }

  @Override
  public void run(CommandCall call) {
    throw new InputException(
        Place.NOWHERE,
        "The workbench cannot be started from a plain class path.",
        "Use the lamella start script.");
  }
}
