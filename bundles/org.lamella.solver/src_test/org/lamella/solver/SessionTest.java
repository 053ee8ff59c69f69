package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.TRANSPORT;
import static org.lamella.solver.Stacks.assertClose;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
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

  /** A session keeps its grid where only the gaps and the walls' temperatures change. */
  @Test
  void casesThatShareAGridGiveTheAnswersOfSingleCases() {
    SplittableRandom random = new SplittableRandom(1);
    for (Geometry geometry : List.of(Geometry.PLANE, new Geometry(Shape.SPHERE, 0.05))) {
      Session session = CHAIN.session(Settings.DEFAULT);
      Layer[] layers = new Layer[4];
      Arrays.setAll(layers, row -> randomRow(row, random));
      for (int i = 0; i < 200; i++) {
        int row = random.nextInt(layers.length);
        layers[row] = randomRow(row, random);
        Problem next = new Problem(geometry, List.of(layers));
        Solution alone = CHAIN.solve(next);
        Summary summary = session.solve(next);
        assertClose(alone.heatFlux(), summary.heatFlux(), 1e-8, "case " + i);
        assertEquals(alone.warnings(), summary.warnings(), "case " + i);
      }
    }
  }

  private static Layer randomRow(int row, SplittableRandom random) {
    double emissivity = random.nextInt(8) == 0 ? 0.05 : 0.03;
    double thickness = random.nextInt(4) == 0 ? 0.01 : 0.02;
    Optional<GasFill> gas =
        Optional.of(new GasFill(Gas.NITROGEN, Math.pow(10, random.nextDouble(-3, 2))))
            .filter(fill -> random.nextInt(4) > 0);
    Contact contact = Contact.of(Spacer.DACRON_NET, random.nextDouble(1, 3));
    return switch (row) {
      case 0 -> Wall.at(random.nextDouble(40, 100), emissivity);
      case 1 ->
          new Blanket(
              random.nextInt(8) == 0 ? 6 : 5, thickness, Optics.grey(emissivity, 0), contact, gas);
      case 2 -> new Gap(thickness, Coefficient.ZERO, gas, false);
      default -> Wall.at(random.nextDouble(250, 300), emissivity);
    };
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
