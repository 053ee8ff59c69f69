package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RowNamesTest {
  @Test
  void anUnnamedRowIsItsKindForPeopleAndItsMaterialInCsv(@TempDir Path folder) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("stack.csv"),
            """
            kind,material,count,thickness,temperature,spacer
            wall,stainless-304,,,77 K,
            blanket,aluminized-mylar,3,5 mm,,dacron-net
            wall,stainless-304,,,293 K,
            """);
    String text = Run.of("solve", table).done();
    assertTrue(text.contains("MLI blanket (Aluminised Mylar, 3 layers)"), text);
    String layers = Run.of("solve", table, "--format", "csv").done();
    assertTrue(layers.contains("1,stainless-304,"), layers);
    assertTrue(layers.contains("2,aluminized-mylar (3 screens),"), layers);
    String screens = Run.of("solve", table, "--format", "csv", "--screens").done();
    assertTrue(screens.contains("2,aluminized-mylar,1,"), screens);
  }
}
