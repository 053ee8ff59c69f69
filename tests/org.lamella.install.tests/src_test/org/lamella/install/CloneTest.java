package org.lamella.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.install.Command.Outcome;

/** A new user's way from a clone of the last commit. It is one story, since each build is slow. */
class CloneTest {
  private static final String BUILDING = "(?s).*[Bb]uilding Lamella.*";

  @TempDir private Path folder;
  private Path clone;
  private Path lamella;
  private Path table;

  @BeforeEach
  void cloneTheProject() throws Exception {
    assumeTrue(Files.exists(Command.ROOT.resolve(".git")), "This is not a git work tree.");
    Tools.require("git");
    clone = folder.resolve("my clone #1 100%");
    Command.run(folder, "git", "clone", "-q", Command.ROOT.toUri(), clone).succeeded();
    lamella =
        Files.createSymbolicLink(
            folder.resolve("link"), folder.relativize(clone.resolve("lamella")));
    table = Fixtures.writeTable(folder);
  }

  @Test
  void buildsWhenNeededThenSolvesAndOpens() throws Exception {
    twoFirstUsesShareOneBuild();
    Path example = clone.resolve(Fixtures.EXAMPLE);
    Outcome again = Command.run(folder, lamella, "solve", example, "--plot", "p.png").succeeded();
    assertFalse(again.err().matches(BUILDING), again.err());
    assertTrue(Files.size(folder.resolve("p.png")) > 0);
    if (Fixtures.HAS_SCREEN) {
      try (var open = new Command(folder, lamella, "open", example).start()) {
        open.closeWindow(open.awaitWindow(Fixtures.exampleTitle())).succeeded();
      }
    }
    pythonUsesTheSameBuild();
    assertEquals("", Command.run(clone, "git", "status", "--porcelain").succeeded().out());
    brokenSourceGivesNoStaleResult();
  }

  private void twoFirstUsesShareOneBuild() throws Exception {
    try (var first = new Command(folder, lamella, "solve", "--format=json", table).start();
        var second = new Command(folder, lamella, "solve", "--format=json", table).start()) {
      Outcome one = first.finish();
      Outcome other = second.finish();
      assertEquals(Fixtures.TABLE_FLUX, one.heatFlux(), 1e-6);
      assertEquals(Fixtures.TABLE_FLUX, other.heatFlux(), 1e-6);
      assertTrue(one.err().matches(BUILDING) ^ other.err().matches(BUILDING), one + " " + other);
    }
  }

  private void pythonUsesTheSameBuild() throws Exception {
    String code = "import lamella, sys; print(lamella.load(sys.argv[1]).solve().heat_flux)";
    try (var python = new Command(folder, Tools.require("python3"), "-c", code, table)) {
      python.with("PYTHONPATH", clone.resolve("releng/python").toString());
      Outcome outcome = python.start().finish().succeeded();
      assertEquals(Fixtures.TABLE_FLUX, Double.parseDouble(outcome.out()), 1e-6);
      assertFalse(outcome.err().matches(BUILDING), outcome.err());
    }
  }

  private void brokenSourceGivesNoStaleResult() throws Exception {
    Path source = clone.resolve("bundles/org.lamella.solver/src/org/lamella/solver/Planck.java");
    Files.writeString(source, "}", StandardOpenOption.APPEND);
    Outcome broken = Command.run(folder, lamella, "solve", table);
    assertEquals(2, broken.status());
    assertEquals("", broken.out());
    assertTrue(broken.err().contains("Planck.java"), broken.err());
  }
}
