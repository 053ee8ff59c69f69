package org.lamella.solver.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class FullPrecisionTest {
  private static String written(double value) {
    StringBuilder text = new StringBuilder();
    FullPrecision.append(text, value);
    return text.toString();
  }

  @Test
  void everyNumberReadsBackExactly() {
    SplittableRandom random = new SplittableRandom(3);
    for (int i = 0; i < 200_000; i++) {
      double value = random.nextDouble(-1, 1) * Math.pow(10, random.nextInt(-30, 10));
      assertEquals(value, Double.parseDouble(written(value)));
    }
    for (int power = -100; power < 30; power++) {
      for (double edge : new double[] {Math.scalb(1.0, power), Double.parseDouble("1e" + power)}) {
        for (double value : new double[] {Math.nextDown(edge), edge, Math.nextUp(edge)}) {
          assertEquals(value, Double.parseDouble(written(value)));
        }
      }
    }
  }

  @Test
  void shortNumbersStayShortAndKeepJavasForm() {
    SplittableRandom random = new SplittableRandom(4);
    for (int i = 0; i < 20_000; i++) {
      double value = Double.parseDouble(random.nextInt(-9999, 9999) + "e" + random.nextInt(-12, 4));
      assertEquals(Double.toString(value), written(value));
    }
  }
}
