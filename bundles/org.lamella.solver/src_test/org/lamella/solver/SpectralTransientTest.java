package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lamella.solver.Stacks.assertClose;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lamella.solver.internal.time.Course;
import org.lamella.solver.internal.time.Sample;
import org.lamella.solver.internal.time.Scenario;
import org.lamella.solver.internal.time.Transient;
import org.lamella.solver.internal.time.Watch;

/**
 * A simulation whose bands are condensed into links between the nodes, against the same one solved
 * band by band. An emissivity that depends on temperature, however slightly, forces the latter.
 */
class SpectralTransientTest {
  private static final double TOLERANCE = 2e-2;

  /** The time in s at which the emissivity of the outer wall jumps. */
  private static final double JUMP = 200;

  private static final Coefficient EXTINCTION =
      Coefficient.curve(
          Axis.WAVELENGTH,
          new double[] {1e-6, 3e-6, 3e-6, 5e-6, 5e-6, 8e-6, 8e-6, 12e-6, 12e-6, 1e-4},
          new double[] {300, 300, 40, 40, 600, 600, 2000, 2000, 150, 150});

  private static Problem stack(Condition inner, double outerEmissivity, boolean bandByBand) {
    Coefficient emissivity =
        bandByBand
            ? Coefficient.curve(
                Axis.TEMPERATURE, new double[] {1, 1e4}, new double[] {0.8, 0.8 + 1e-12})
            : Coefficient.constant(0.8);
    Attenuation attenuation =
        new Attenuation(EXTINCTION, Coefficient.constant(0.4), Coefficient.constant(0.3), 1.1);
    return Problem.plane(
        new Wall(inner, emissivity),
        Stacks.medium(0.01, 0.01, attenuation),
        Wall.at(300, outerEmissivity));
  }

  private static Transient start(Condition inner, boolean transport, boolean bandByBand) {
    Problem first = stack(inner, 0.9, bandByBand);
    Problem second = stack(inner, 0.1, bandByBand);
    Course course =
        new Course() {
          @Override
          public Problem at(double time) {
            return time <= JUMP ? first : second;
          }

          @Override
          public Problem after(double time) {
            return time < JUMP ? first : second;
          }

          @Override
          public boolean jumpsAt(double time) {
            return time == JUMP;
          }

          @Override
          public double nextCorner(double time) {
            return time < JUMP ? JUMP : Double.POSITIVE_INFINITY;
          }
        };
    List<Coefficient> capacities =
        List.of(Coefficient.constant(300), Coefficient.constant(1e5), Coefficient.ZERO);
    return new Transient(
        new Scenario(first, 300, course, capacities),
        transport,
        Settings.DEFAULT.withTolerance(TOLERANCE),
        JUMP / 2);
  }

  /** The heated wall leaves the range of temperatures for which the bands were condensed. */
  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "true, true"})
  void condensingTheBandsChangesNoResult(boolean transport, boolean heated) {
    Condition inner = heated ? Condition.heated(1500) : Condition.fixed(600);
    Transient condensed = start(inner, transport, false);
    Transient bandByBand = start(inner, transport, true);
    double allowed = TOLERANCE / 100;
    for (double time : new double[] {JUMP / 2, JUMP, 1.5 * JUMP, 5 * JUMP}) {
      Sample expected = bandByBand.advance(time, Watch.NONE);
      Sample actual = condensed.advance(time, Watch.NONE);
      assertClose(expected.rates().outer(), actual.rates().outer(), allowed);
      assertClose(expected.totals().net(), actual.totals().net(), allowed);
      List<ProfilePoint> points = bandByBand.solution("").profile();
      List<ProfilePoint> found = condensed.solution("").profile();
      assertEquals(points.size(), found.size());
      for (int i = 0; i < points.size(); i++) {
        assertClose(points.get(i).temperature(), found.get(i).temperature(), allowed);
        assertClose(
            points.get(i).brightnessTemperature(), found.get(i).brightnessTemperature(), allowed);
      }
    }
  }
}
