package org.lamella.cli.internal.call;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.lamella.io.output.ResultText;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;

/**
 * Standard output, for results, and standard error, for messages. A failure to write results throws
 * {@link UncheckedIOException}.
 */
public final class Terminal implements Appendable {
  private static final int BUFFER_SIZE = 1 << 15;
  private static final String SYMBOLS = "²³µ·°…∞−–";
  private static final List<String> ASCII_FALLBACKS =
      List.of("2", "3", "u", " ", "deg", "...", "inf", "-", "-");

  private final OutputStream out;
  private final OutputStream err;
  private final Charset charset;
  private final StringBuilder pending = new StringBuilder();

  /** A terminal on the given streams. */
  public Terminal(OutputStream out, OutputStream err, Charset charset) {
    this.out = out;
    this.err = err;
    this.charset = charset;
  }

  /**
   * Returns this process's streams. A file or a pipe is written in UTF-8, and a console in its own
   * encoding.
   */
  public static Terminal ofProcess() {
    // Java 17 sets the first property for a console only; later releases always set the second.
    String name = System.getProperty("sun.stdout.encoding");
    if (name == null && System.getProperty("stdout.encoding") != null && System.console() != null) {
      name = System.getProperty("stdout.encoding");
    }
    Charset charset =
        name != null && Charset.isSupported(name) ? Charset.forName(name) : StandardCharsets.UTF_8;
    return new Terminal(
        new FileOutputStream(FileDescriptor.out),
        new FileOutputStream(FileDescriptor.err),
        charset);
  }

  /** Adds text to the buffer for standard output. */
  public void print(CharSequence text) {
    if (pending.append(text).length() > BUFFER_SIZE) {
      flush();
    }
  }

  @Override
  public Terminal append(CharSequence text) {
    print(text);
    return this;
  }

  @Override
  public Terminal append(CharSequence text, int start, int end) {
    return append(text.subSequence(start, end));
  }

  @Override
  public Terminal append(char character) {
    return append(String.valueOf(character));
  }

  /** Writes the buffered results to standard output. */
  public void flush() {
    byte[] bytes = encode(pending.toString());
    pending.setLength(0);
    try {
      out.write(bytes);
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes text to standard error. Buffered results are written first, to keep the order. */
  public void note(String text) {
    if (!pending.isEmpty()) {
      flush();
    }
    try {
      err.write(encode(text));
      err.flush();
    } catch (IOException nowhereLeftToSaySo) {
      return;
    }
  }

  /**
   * Writes each error or warning as one line on standard error. A table keeps the vessel's columns
   * in row 1; for other input, the message names the vessel instead of that row.
   */
  public void report(List<Finding> findings) {
    for (Finding found : findings) {
      Finding finding = found.place().line() > 0 ? found : found.at(Designs.named(found.place()));
      note(
          (finding.isError() ? "error: " : "warning: ")
              + ResultText.oneLine(finding.toString())
              + "\n");
    }
  }

  private byte[] encode(String text) {
    String encodable = text;
    if (!charset.equals(StandardCharsets.UTF_8)) {
      CharsetEncoder encoder = charset.newEncoder();
      for (int i = 0; i < SYMBOLS.length(); i++) {
        if (!encoder.canEncode(SYMBOLS.charAt(i))) {
          encodable = encodable.replace(SYMBOLS.substring(i, i + 1), ASCII_FALLBACKS.get(i));
        }
      }
    }
    return encodable.getBytes(charset);
  }
}
