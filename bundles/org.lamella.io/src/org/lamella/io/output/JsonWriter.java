package org.lamella.io.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.lamella.solver.Finding;
import org.lamella.solver.internal.text.FullPrecision;

/**
 * Writes JSON, one outermost value to a line, in ASCII and the same in every locale. Numbers have
 * full precision, and one that is not finite is {@code null}. A failure to write is an {@link
 * UncheckedIOException}.
 *
 * @noreference This is a helper for Lamella's own bundles. It keeps working, but is not for new
 *     use. Use a JSON library, except to call {@link ResultJson}.
 */
public final class JsonWriter {
  private static final int CHUNK = 1 << 16;

  private final Appendable out;
  private final StringBuilder text = new StringBuilder();
  private int depth;
  private boolean needsComma;

  /** A writer that passes each line on as it ends. */
  public JsonWriter(Appendable out) {
    this.out = out;
  }

  /** Opens an object. */
  public JsonWriter beginObject() {
    return open('{');
  }

  /** Closes an object. */
  public JsonWriter endObject() {
    return close('}');
  }

  /** Opens an array. */
  public JsonWriter beginArray() {
    return open('[');
  }

  /** Closes an array. */
  public JsonWriter endArray() {
    return close(']');
  }

  /** Names the next value of an object. */
  public JsonWriter name(String name) {
    value(name);
    text.append(": ");
    needsComma = false;
    return this;
  }

  /** Adds a number. */
  public JsonWriter value(double value) {
    appendNumber(next(), value, "null");
    return this;
  }

  /** Adds a whole number. */
  public JsonWriter value(long value) {
    next().append(value);
    return this;
  }

  /** Adds true or false. */
  public JsonWriter value(boolean value) {
    next().append(value);
    return this;
  }

  /** Adds a string, or null. */
  public JsonWriter value(String value) {
    if (value == null) {
      next().append("null");
      return this;
    }
    next().append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        text.append('\\').append(c);
      } else if (c == '\n') {
        text.append("\\n");
      } else if (c < ' ' || c > '~') {
        text.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      } else {
        text.append(c);
      }
    }
    text.append('"');
    return this;
  }

  /** Adds a named number. */
  public JsonWriter field(String name, double value) {
    return name(name).value(value);
  }

  /** Adds a named whole number. */
  public JsonWriter field(String name, long value) {
    return name(name).value(value);
  }

  /** Adds a named true or false. */
  public JsonWriter field(String name, boolean value) {
    return name(name).value(value);
  }

  /** Adds a named string, or null. */
  public JsonWriter field(String name, String value) {
    return name(name).value(value);
  }

  /** Adds a named array of strings, each finding as one line with its place. */
  public JsonWriter findings(String name, List<Finding> findings) {
    name(name).beginArray();
    for (Finding finding : findings) {
      value(finding.toString());
    }
    return endArray();
  }

  static void appendNumber(StringBuilder text, double value, String undefined) {
    if (!Double.isFinite(value)) {
      text.append(undefined);
    } else if (value == (int) value) {
      text.append((int) value);
    } else {
      FullPrecision.append(text, value);
    }
  }

  private JsonWriter open(char bracket) {
    next().append(bracket);
    depth++;
    needsComma = false;
    return this;
  }

  private JsonWriter close(char bracket) {
    text.append(bracket);
    needsComma = --depth > 0;
    if (depth == 0 || text.length() > CHUNK) {
      try {
        out.append(depth == 0 ? text.append('\n') : text);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      text.setLength(0);
    }
    return this;
  }

  private StringBuilder next() {
    if (needsComma) {
      text.append(", ");
    }
    needsComma = true;
    return text;
  }
}
