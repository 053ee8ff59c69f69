package org.lamella.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lamella.solver.Stacks.CHAIN;
import static org.lamella.solver.Stacks.assertClose;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.lamella.solver.CapacityMap.Measured;

/**
 * Two-stage coolers between mirrors, so that each stage carries exactly the load that it is given.
 */
class CapacityMapTest {
  private static final Gap GAP = Gap.vacuum(0.02);
  private static final List<Layer> MIRRORS =
      List.of(
          new Wall(Condition.FREE, Coefficient.constant(0)),
          GAP,
          new Screen(Optics.grey(0, 0), Condition.FREE),
          GAP,
          Wall.at(300, 0));

  @Test
  void aPlaneIsReproducedOnAScatteredGridWithGaps() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Measured> points = new ArrayList<>();
      for (double first : new double[] {0, 5, 20, 50, 80}) {
        for (double second : new double[] {0, 0.1, 1, 3, 6}) {
          boolean corner = first % 80 == 0 && second % 6 == 0;
          if (corner || random.nextInt(4) > 0) {
            points.add(
                plane(first * random.nextDouble(1, 1.004), second * random.nextDouble(1, 1.004)));
          }
        }
      }
      Measured wanted = plane(random.nextDouble(80), random.nextDouble(6));
      assertReproduced(CapacityMap.of(points), wanted);
    }
  }

  @Test
  void everyMeasuredPointIsReproduced() {
    List<Measured> points = new ArrayList<>();
    for (double first : new double[] {0, 10, 30, 60}) {
      for (double second : new double[] {0, 2, 5}) {
        points.add(
            new Measured(
                first,
                second,
                25 + first * first / 90 + first * second / 9,
                2.7 + Math.sqrt(second)));
      }
    }
    points.remove(points.size() - 1);
    CapacityMap map = CapacityMap.of(points);
    points.forEach(point -> assertReproduced(map, point));
  }

  @Test
  void aLoadBeyondTheMapIsGivenWithTheLimit() {
    String message =
        assertThrows(NoAnswerException.class, () -> CHAIN.solve(loaded(square(0), 20, 7.5)))
            .getMessage();
    assertTrue(
        message.contains(
            "second stage is at least 7.5 W, but its map ends at 6 W when the first stage carries 20 W"),
        message);
  }

  @Test
  void aLoadBelowTheMapTakesItsEdgeWithAWarning() {
    Solution solution = CHAIN.solve(loaded(square(1), 20, 0.2));
    assertClose(plane(20, 1).secondTemperature(), solution.layer(1).temperature(), 1e-3);
    assertClose(plane(20, 1).firstTemperature(), solution.layer(3).temperature(), 1e-9);
    assertTrue(
        solution.warnings().stream().anyMatch(w -> w.cause().contains("lowest in its map, 1 W")));
  }

  @Test
  void aMapThatFoldsOverNamesItsPoints() {
    List<Measured> points = new ArrayList<>(square(0).points());
    points.addAll(List.of(new Measured(0, 3, 33, 12), new Measured(80, 3, 64, 13)));
    String message = assertThrows(InputException.class, () -> CapacityMap.of(points)).getMessage();
    assertTrue(message.contains("not monotonic"), message);
    assertTrue(message.contains("0 W and 3 W (33 K and 12 K)"), message);
    assertTrue(message.contains("80 W and 3 W (64 K and 13 K)"), message);
  }

  @Test
  void pointsOnALineAreNoMap() {
    List<Measured> line = List.of(plane(0, 0), plane(10, 1), plane(20, 2));
    String message = assertThrows(InputException.class, () -> CapacityMap.of(line)).getMessage();
    assertTrue(message.contains("do not cover an area"), message);
  }

  /** A host that fixes the inner wall at the second stage's temperature changes nothing. */
  @Test
  void theFirstStageFollowsAFixedInnerWall() {
    Fittings fittings =
        Fittings.builder(1).cooler(3, 1, square(0)).add(Bridge.power(3, 20)).build();
    Problem problem =
        new Problem(
            Geometry.PLANE,
            List.of(
                new Wall(Condition.FREE, Coefficient.ONE),
                GAP,
                new Screen(Optics.grey(0.1, 0), Condition.FREE),
                GAP,
                Wall.at(300, 0.1)),
            fittings);
    Solution free = CHAIN.solve(problem);
    Problem fixed = problem.withTemperatures(free.layer(1).temperature(), 300);
    assertClose(free.layer(3).temperature(), CHAIN.solve(fixed).layer(3).temperature(), 1e-7);
    Session session = CHAIN.session(Settings.DEFAULT.withTolerance(1e-8));
    Session byDifferences = session::solve;
    Problem warmer = problem.withTemperatures(5, 300);
    assertClose(
        byDifferences.slopes(warmer).byInnerTemperature(),
        session.slopes(warmer).byInnerTemperature(),
        1e-3);
  }

  private static void assertReproduced(CapacityMap map, Measured point) {
    Solution solution = CHAIN.solve(loaded(map, point.firstLoad(), point.secondLoad()));
    assertClose(point.firstTemperature(), solution.layer(3).temperature(), 1e-9, point.toString());
    assertClose(point.secondTemperature(), solution.layer(1).temperature(), 1e-9, point.toString());
    assertEquals(
        List.of(),
        solution.warnings().stream().filter(w -> w.place().field().equals("cooler")).toList());
  }

  private static Problem loaded(CapacityMap map, double first, double second) {
    Fittings.Builder fittings = Fittings.builder(1).cooler(3, 1, map);
    fittings.add(Bridge.power(3, first)).add(Bridge.power(1, second));
    return new Problem(Geometry.PLANE, MIRRORS, fittings.build());
  }

  private static CapacityMap square(double lowestSecondLoad) {
    return CapacityMap.of(
        List.of(
            plane(0, lowestSecondLoad), plane(80, lowestSecondLoad), plane(0, 6), plane(80, 6)));
  }

  private static Measured plane(double first, double second) {
    return new Measured(
        first, second, 28 + 0.4 * first + 1.5 * second, 2.6 + 0.004 * first + 1.1 * second);
  }
}
