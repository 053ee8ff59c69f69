package org.lamella.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.lamella.install.Command.Outcome;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The Python package: its own tests, its linter, its types and its wheel. */
class PythonTest {
  private static final Path PACKAGE = Command.ROOT.resolve("releng/python");

  /** Only the system's Python sees Debian's packages, and another may come first on the path. */
  private static final List<String> PYTHONS = List.of("/usr/bin/python3", "python3");

  @TempDir private Path folder;

  /** Each of pytest's cases becomes a test here, so that it is counted and named on its own. */
  @TestFactory
  List<DynamicTest> pytest() throws Exception {
    Path report = folder.resolve("report.xml");
    Outcome outcome = runModule("pytest", "--junitxml=" + report);
    assertTrue(Files.exists(report), outcome.toString());
    NodeList cases =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(report.toFile())
            .getElementsByTagName("testcase");
    List<DynamicTest> tests = new ArrayList<>();
    for (int i = 0; i < cases.getLength(); i++) {
      Element one = (Element) cases.item(i);
      tests.add(dynamicTest(one.getAttribute("name"), () -> assertPassed(one)));
    }
    // Status 1 means that cases failed, and they report that themselves.
    assertTrue(outcome.status() <= 1 && !tests.isEmpty(), outcome.toString());
    return tests;
  }

  private static void assertPassed(Element one) {
    String text = one.getAttribute("name") + ": " + one.getTextContent();
    assertFalse(has(one, "failure") || has(one, "error"), text);
    assumeTrue(!has(one, "skipped"), text);
  }

  private static boolean has(Element one, String tag) {
    return one.getElementsByTagName(tag).getLength() > 0;
  }

  @Test
  void theLinterFindsNothing() throws Exception {
    runModule("flake8", ".").succeeded();
  }

  @Test
  void theTypesAreConsistent() throws Exception {
    runModule("mypy", "--cache-dir=" + folder).succeeded();
  }

  @Test
  void theWheelWorksInANewEnvironmentOutsideTheClone() throws Exception {
    Path environment = folder.resolve("my environment");
    Command.run(folder, pythonWith("ensurepip"), "-m", "venv", environment).succeeded();
    Path python = environment.resolve("bin/python");
    Path wheel = Fixtures.only(Fixtures.ARCHIVES, ".*\\.whl");
    Command.run(folder, python, "-I", "-m", "pip", "install", "--no-index", wheel).succeeded();
    String code =
        """
        import lamella, sys
        assert lamella.__file__.startswith(sys.prefix)
        design = lamella.load(sys.argv[1])
        design.save("saved.xlsx")
        assert "<img" in design.solve()._repr_html_()
        print(lamella.load("saved.xlsx").solve().heat_flux)
        """;
    Outcome outcome = Command.run(folder, python, "-I", "-c", code, Fixtures.writeTable(folder));
    assertEquals(Fixtures.TABLE_FLUX, Double.parseDouble(outcome.succeeded().out()), 1e-6);
  }

  private Outcome runModule(String module, String argument) throws Exception {
    try (var command = new Command(PACKAGE, pythonWith(module), "-B", "-m", module, argument)) {
      command.with("PYTHONPATH", PACKAGE.toString()).with("PYTHONDONTWRITEBYTECODE", "1");
      command.with("LAMELLA_TEST_CLASS_PATH", Fixtures.LAUNCHER + "/lib/*");
      return command.start().finish();
    }
  }

  private String pythonWith(String module) throws Exception {
    String found = "";
    for (String python : PYTHONS) {
      if (found.isEmpty()
          && Command.run(folder, "env", python, "-c", "import " + module).status() == 0) {
        found = python;
      }
    }
    assumeTrue(!found.isEmpty(), "This test needs Python with the module " + module + ".");
    return found;
  }
}
