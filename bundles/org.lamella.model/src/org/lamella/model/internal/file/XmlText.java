package org.lamella.model.internal.file;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * Decodes an XML file before it is parsed. A byte-order mark takes priority over the declared
 * encoding, because editors that save as UTF-16 leave the declaration saying UTF-8.
 */
final class XmlText {
  private static final int DECLARATION_LENGTH = 100;
  private static final String[] CONFLICT_MARKERS = {"<<<<<<<", "|||||||", "=======", ">>>>>>>"};

  private XmlText() {}

  static String decode(byte[] bytes, Place place) {
    Charset charset = charsetOf(bytes, place);
    CharBuffer chars = CharBuffer.allocate(bytes.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(bytes), chars, true).isError();
    chars.flip();
    if (chars.hasRemaining() && chars.get(0) == '\uFEFF') {
      chars.get();
    }
    String text = chars.toString();
    if (broken) {
      throw new InputException(
          place.withLine(lineAt(text, text.length())),
          "The text is not valid " + charset.name() + ".",
          "If this is a Lamella file, save it again as UTF-8.");
    }
    refuseConflicts(text, place);
    return text;
  }

  static int lineAt(String text, int index) {
    int line = 1;
    for (int at = text.indexOf('\n'); at >= 0 && at < index; at = text.indexOf('\n', at + 1)) {
      line++;
    }
    return line;
  }

  /**
   * Rejects version-control conflict markers. A line in a note may start with equals signs, but
   * never with a less-than sign, which XML escapes.
   */
  private static void refuseConflicts(String text, Place place) {
    for (String marker : CONFLICT_MARKERS) {
      int at = text.startsWith(marker) ? 0 : text.indexOf("\n".concat(marker));
      if (at >= 0 && (marker.startsWith("<") || !insideText(text, at))) {
        throw new InputException(
            place.withLine(text.startsWith(marker) ? 1 : lineAt(text, at + 1)),
            "The file has a merge-conflict marker (" + marker + ").",
            "Keep one side of the conflict and delete the marker lines.");
      }
    }
  }

  private static boolean insideText(String text, int at) {
    int tag = text.lastIndexOf('<', at);
    return text.startsWith("<note>", tag) || text.startsWith("<description>", tag);
  }

  private static Charset charsetOf(byte[] bytes, Place place) {
    int first = bytes.length > 1 ? bytes[0] & 0xff : -1;
    int second = bytes.length > 1 ? bytes[1] & 0xff : -1;
    if (first == 0xff && second == 0xfe || first == '<' && second == 0) {
      return StandardCharsets.UTF_16LE;
    }
    if (first == 0xfe && second == 0xff || first == 0 && second == '<') {
      return StandardCharsets.UTF_16BE;
    }
    int length = Math.min(bytes.length, DECLARATION_LENGTH);
    String start = new String(bytes, 0, length, StandardCharsets.ISO_8859_1);
    Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"']([^\"']+)[\"']").matcher(start);
    if (!declared.lookingAt() || declared.group(1).regionMatches(true, 0, "UTF", 0, 3)) {
      return StandardCharsets.UTF_8;
    }
    try {
      return Charset.forName(declared.group(1));
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place.withLine(1),
          "The encoding '" + declared.group(1) + "' is not known.",
          "Save the file as UTF-8.");
    }
  }
}
