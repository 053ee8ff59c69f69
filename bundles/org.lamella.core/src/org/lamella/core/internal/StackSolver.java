package org.lamella.core.internal;

import java.util.List;
import java.util.Optional;
import org.lamella.core.Result;
import org.lamella.core.Stack;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Method;
import org.lamella.solver.Methods;
import org.lamella.solver.NoAnswerException;
import org.lamella.solver.Session;
import org.lamella.solver.Settings;

/**
 * The one path from a stack to its result, for the command line, the editor, the studies and hosts.
 * Every failure names its part of the design. One thread at a time may use it.
 */
public final class StackSolver {
  private final Method method;
  private final Settings settings;
  private Session session;

  /** Creates a solver that uses the given method. */
  public StackSolver(Method method, Settings settings) {
    this.method = method;
    this.settings = settings;
  }

  /** Why the method cannot solve the stack; empty if it can. */
  public static Optional<Finding> misfit(Stack stack, Method method) {
    Optional<Finding> misfit = Methods.misfit(method, stack.problem());
    return misfit.isEmpty() ? misfit : Optional.of(stack.locate(misfit.get()));
  }

  /**
   * Makes sure that the method can solve the stack.
   *
   * @throws InputException if it cannot
   */
  public static void requireFit(Stack stack, Method method) {
    Finding misfit = misfit(stack, method).orElse(null);
    if (misfit != null) {
      throw new InputException(misfit.place(), misfit.cause(), misfit.remedy());
    }
  }

  /** The full result, which does not depend on any case before it. */
  public Result result(Stack stack) {
    requireSolvable(stack);
    try {
      return Result.of(stack, method.solve(stack.problem(), settings), method, settings);
    } catch (LamellaException e) {
      throw located(e, stack);
    }
  }

  /**
   * Solves for the main results only, starting from the previous solution. This is the fast way to
   * solve many cases.
   */
  public SolvedSummary solveSummary(Stack stack) {
    requireSolvable(stack);
    try {
      return SolvedSummary.of(stack, session().solve(stack.problem()));
    } catch (LamellaException e) {
      throw located(e, stack);
    }
  }

  private Session session() {
    if (session == null) {
      session = method.session(settings);
    }
    return session;
  }

  private void requireSolvable(Stack stack) {
    settings.checkCancelled();
    requireFit(stack, method);
  }

  private static LamellaException located(LamellaException failure, Stack stack) {
    List<Finding> findings = failure.findings().stream().map(stack::locate).toList();
    if (failure instanceof InputException) {
      return new InputException(findings);
    }
    return failure instanceof NoAnswerException ? new NoAnswerException(findings) : failure;
  }
}
