package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.TRANSPORT;
import static org.lamella.solver.Stacks.assertClose;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.lamella.solver.RandomStacks.Trait;

/** Many cases in a row, and the flux's derivatives. */
class SessionTest {
  private static final Set<Trait> TRAITS =
      EnumSet.of(Trait.GAS, Trait.SOURCES, Trait.TEMPERATURE_CURVES);

  @Test
  void theOrderOfCasesDoesNotMatterAndTheSameOrderGivesTheSameBits() {
    Session first = CHAIN.session(Settings.DEFAULT);
    Session second = CHAIN.session(Settings.DEFAULT);
    for (int seed = 0; seed < 60; seed++) {
      Problem problem = RandomStacks.of(seed, TRAITS);
      Summary summary = first.solve(problem);
      Solution alone = CHAIN.solve(problem);
      assertEquals(summary, second.solve(problem));
      assertClose(alone.heatFlux(), summary.heatFlux(), 1e-5, "seed " + seed);
      assertEquals(alone.warnings().size(), summary.warnings().size());
    }
  }

  @Test
  void anEvenSweepGivesTheAnswersOfSingleCases() {
    Blanket blanket =
        new Blanket(
            20,
            0.02,
            Optics.grey(0.03, 0),
            Contact.of(Spacer.DACRON_NET, 1),
            Optional.of(new GasFill(Gas.NITROGEN, 0.01)));
    Problem problem = Problem.plane(Wall.at(78, 0.1), blanket, Wall.at(300, 0.1));
    Session session = CHAIN.session(Settings.DEFAULT);
    for (int i = 0; i < 200; i++) {
      Problem next = problem.withTemperatures(78, 250 + i % 80 * 0.2);
      assertClose(CHAIN.solve(next).heatFlux(), session.solve(next).heatFlux(), 1e-8);
    }
  }

  @Test
  void slopesAreThoseOfDifferences() {
    for (int seed = 0; seed < 24; seed++) {
      Method method = seed % 3 == 0 ? TRANSPORT : CHAIN;
      Problem problem =
          RandomStacks.of(
              seed,
              seed % 8 == 1
                  ? EnumSet.of(Trait.SPECTRAL)
                  : EnumSet.of(Trait.AMBIENT, Trait.SOURCES));
      FluxSlopes slopes = method.session(Settings.DEFAULT).slopes(problem);
      Session plain = method.session(Settings.DEFAULT.withTolerance(1e-4))::solve;
      FluxSlopes differences = plain.slopes(problem);
      double size =
          3e-3
              * (Math.abs(differences.byInnerTemperature())
                  + Math.abs(differences.byOuterTemperature()));
      assertEquals(
          differences.byInnerTemperature(), slopes.byInnerTemperature(), size, "seed " + seed);
      assertEquals(
          differences.byOuterTemperature(), slopes.byOuterTemperature(), size, "seed " + seed);
    }
  }

  @Test
  void aSessionOutlivesAFailureAndCanBeCancelled() {
    Problem problem = Problem.plane(Wall.at(77, 1), Gap.vacuum(0.1), Wall.at(300, 1));
    Session session = CHAIN.session(Settings.DEFAULT);
    assertThrows(
        NoAnswerException.class,
        () -> session.solve(problem.withRow(1, new Wall(Condition.heated(-1e4), Coefficient.ONE))));
    assertClose(1, session.solve(problem).emittance(), 1e-10);
    assertThrows(
        CancellationException.class,
        () -> CHAIN.solve(problem, Settings.DEFAULT.withCancellation(() -> true)));
  }
}
