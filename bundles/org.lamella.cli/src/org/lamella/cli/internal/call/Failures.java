package org.lamella.cli.internal.call;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Place;

/** Turns any exception into messages for the user and an exit status. */
public final class Failures {
  public static final int DONE = 0;
  public static final int NO_ANSWER = 1;
  public static final int BAD_INPUT = 2;

  private Failures() {}

  public static int status(Throwable failure) {
    return failure instanceof InputException || isOutOfMemory(failure) ? BAD_INPUT : NO_ANSWER;
  }

  public static List<Finding> findings(Throwable failure) {
    if (failure instanceof LamellaException known) {
      return known.findings();
    }
    if (isOutOfMemory(failure)) {
      return error(
          "There is not enough memory for this calculation.",
          "Make the calculation smaller, or give Java more memory, for example with LAMELLA_OPTS=-Xmx4g.");
    }
    if (failure instanceof CancellationException) {
      return error("The calculation was cancelled.", "");
    }
    if (failure instanceof ExceptionInInitializerError && failure.getCause() != null) {
      return findings(failure.getCause());
    }
    if (failure instanceof LinkageError) {
      return linkageFindings(String.valueOf(failure.getMessage()));
    }
    StackTraceElement[] trace = failure.getStackTrace();
    String where =
        trace.length == 0
            ? ""
            : " in " + trace[0].getFileName() + ", line " + trace[0].getLineNumber();
    return error(
        "Lamella has a fault" + where + ": " + failure + ".",
        "Please report it, and include the input file.");
  }

  private static List<Finding> linkageFindings(String message) {
    // A library's method signature may also mention AWT, so errors that name an org package are
    // excluded.
    if (message.matches("(?s).*(awt|font|java2d).*") && !message.matches("(?s).*\\borg[./].*")) {
      return error(
          "This Java cannot draw: " + message + ".", "Charts need a Java with font support.");
    }
    return error(
        "A library is missing, or is of another version than Lamella needs: " + message + ".",
        "Use the jars in Lamella's lib folder, with no other version before them on the class path.");
  }

  /**
   * Also checks the cause, because a failure in a worker thread is wrapped in another exception.
   */
  private static boolean isOutOfMemory(Throwable failure) {
    return failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError;
  }

  private static List<Finding> error(String cause, String remedy) {
    return List.of(Finding.error(Place.NOWHERE, cause, remedy));
  }
}
