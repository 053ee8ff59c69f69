package org.lamella.rcp.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.lamella.ui.internal.recovery.Draft;

/** The stand-alone workbench. It opens the files that follow the argument {@code -open}. */
public final class Application implements IApplication {
  private static final Integer EXIT_BAD_USAGE = 2;
  private static final Duration LONGEST_WAIT = Duration.ofSeconds(30);
  private static final Duration PAUSE = Duration.ofMillis(10);

  @Override
  public Object start(IApplicationContext context) {
    // The window always starts with the default layout.
    System.setProperty("clearPersistedState", "true");
    System.setProperty("persistState", "false");
    Path state;
    Display display;
    try {
      state = UserWorkspaces.claim();
      System.setProperty(Draft.FOLDER, state.resolve("recovery").toString());
      Display.setAppName("Lamella");
      display = PlatformUI.createDisplay();
    } catch (IOException e) {
      return refuse(e.getMessage() + " Set LAMELLA_STATE to a folder that you can write to.");
    } catch (SWTError | UnsatisfiedLinkError e) {
      return refuse(
          "the workbench cannot open a window. Check the display and, on Linux, that GTK 3 is installed.");
    }
    try {
      var recent = new RecentFiles(state.resolve("recent-files.txt"));
      PlatformUI.createAndRunWorkbench(display, new ApplicationAdvisor(files(context), recent));
      awaitRunningJobs(display);
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
    }
  }

  /** Waits for running jobs, because they would fail once their bundles have stopped. */
  private static void awaitRunningJobs(Display display) {
    long end = System.nanoTime() + LONGEST_WAIT.toNanos();
    while (System.nanoTime() < end
        && Arrays.stream(Job.getJobManager().find(null))
            .anyMatch(job -> job.getState() == Job.RUNNING)) {
      if (!display.readAndDispatch()) {
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  private static List<Path> files(IApplicationContext context) {
    var arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return Arrays.stream(arguments)
        .dropWhile(argument -> !argument.equals("-open"))
        .skip(1)
        .map(Path::of)
        .toList();
  }

  private static Integer refuse(String message) {
    System.err.println("error: " + message);
    // This stops the Eclipse launcher from showing an error message of its own.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return EXIT_BAD_USAGE;
  }
}
