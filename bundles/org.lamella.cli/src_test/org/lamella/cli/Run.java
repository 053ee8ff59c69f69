package org.lamella.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One run of the command line in this process. */
public record Run(int status, String out, String err) {
  /** The example that most tests use. */
  public static final String DEWAR = "../../examples/ln2-dewar.csv";

  /** The same as a design, with loads and studies. */
  public static final String WHOLE_DEWAR = "../../examples/ln2-dewar.lamella";

  /** The folder of the reference cases. */
  public static final String CASES = "../../tests/reference/cases/";

  /** Runs the words, which may be paths, and makes sure that no fault of the program shows. */
  public static Run of(Object... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(Arrays.stream(words).map(Object::toString).toArray(String[]::new), out, err);
    Run run =
        new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    assertFalse(run.err.contains("Lamella has a fault") || run.err.contains("\tat "), run.err);
    return run;
  }

  /** Standard output, after making sure that the run succeeded. */
  public String done() {
    assertEquals(0, status, err);
    return out;
  }

  /** Makes sure that the run was refused with the given words on standard error. */
  public void refused(String words) {
    assertEquals(2, status, err);
    assertTrue(err.contains(words), err);
  }

  /** The first JSON number of the given name, after the given text. */
  public double number(String after, String name) {
    Matcher match = Pattern.compile("\"" + name + "\": ([^,}]+)").matcher(done());
    assertTrue(out.contains(after) && match.find(out.indexOf(after)), out);
    return Double.parseDouble(match.group(1));
  }

  /** The first JSON number of the given name. */
  public double number(String name) {
    return number("", name);
  }
}
