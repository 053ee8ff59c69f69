package org.lamella.io.table;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.lamella.core.Materials;
import org.lamella.core.Stack;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Problem;

/** Writes tables to a folder and reads them back. */
record Tables(Path folder) {
  static final String CLEAN =
      """
      kind,name,count,thickness [mm],temperature [°C],emissivity,conductivity [W/(m K)],extinction [1/m]
      wall,Behälter,,,-195.8,0.035,,
      medium,Powder,,12.7,,,0.0012,1234
      blanket,Screens,20,8.5,,0.03,0.00001,
      wall,Jacket,,,20,0.1,,
      """;

  Path write(String name, byte[] bytes) {
    try {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Path write(String name, String text) {
    return write(name, text.getBytes(StandardCharsets.UTF_8));
  }

  DesignInput read(byte[] bytes) {
    return DesignReader.read(write("stack.csv", bytes), Materials.builtIn());
  }

  DesignInput read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  Problem problem(String text) {
    return Stack.of(read(text).design()).problem();
  }

  List<Finding> errors(String text) {
    return assertThrows(InputException.class, () -> problem(text)).findings().stream()
        .filter(Finding::isError)
        .toList();
  }
}
