package org.lamella.io.internal.read.encoding;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.lamella.model.file.Loaded;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/** Detects the encoding of a text file, and decodes it. */
public final class Encodings {
  private static final int SAMPLE = 4096;
  private static final String SAVE_AGAIN =
      "Save the table as .xlsx, .ods or CSV, and give that file.";

  private Encodings() {}

  /**
   * Decodes a file.
   *
   * @param declared the encoding to use if there is no byte-order mark, or null to detect it
   * @throws InputException if the file is not text
   */
  public static Loaded<String> decode(byte[] bytes, Charset declared, Place place) {
    refuseKnownBinaries(bytes, place);
    Charset wide = wideCharset(bytes);
    boolean marked = startsWith(bytes, 0xEF, 0xBB, 0xBF);
    List<Finding> warnings = new ArrayList<>();
    String text;
    if (wide != null) {
      text = strictly(bytes, wide);
    } else if (declared != null && !marked) {
      text = strictly(bytes, declared);
      if (text == null) {
        throw new InputException(
            place,
            "The file is not in " + declared.name() + ".",
            "Name another encoding, or none.");
      }
    } else {
      text = strictly(bytes, StandardCharsets.UTF_8);
      if (text == null) {
        text =
            marked || CodePages.hasUtf8Sign(bytes)
                ? mixed(bytes)
                : CodePages.decode(bytes, place, warnings);
      }
    }
    if (text == null || text.indexOf('\0') >= 0) {
      throw new InputException(place, "This is not a text file, or it is damaged.", SAVE_AGAIN);
    }
    return new Loaded<>(text, warnings);
  }

  /** Whether the bytes are a zip archive, which .xlsx and .ods files are. */
  public static boolean isArchive(byte[] bytes) {
    return startsWith(bytes, 'P', 'K', 3, 4);
  }

  private static void refuseKnownBinaries(byte[] bytes, Place place) {
    if (startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          place, "This is an old workbook (.xls), or one with a password.", SAVE_AGAIN);
    }
    if (startsWith(bytes, '%', 'P', 'D', 'F')) {
      throw new InputException(place, "This is a PDF file, not a table.", SAVE_AGAIN);
    }
    if (startsWith(bytes, 0x1F, 0x8B)) {
      throw new InputException(place, "This file is compressed.", "Unpack it first.");
    }
  }

  /**
   * Detects UTF-16 or UTF-32 from the byte-order mark or the pattern of zero bytes; otherwise null.
   */
  private static Charset wideCharset(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    int length = Math.min(bytes.length, SAMPLE);
    int[] zeros = new int[2];
    for (int i = 0; i < length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= length / 4) {
      return null;
    }
    return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
  }

  /**
   * Decodes UTF-8, reading any invalid bytes as windows-1252, which another editor may have left.
   */
  private static String mixed(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    Charset western = Charset.forName("windows-1252");
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(new byte[] {in.get()}, western));
    }
    return out.flip().toString();
  }

  private static String strictly(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notThisEncoding) {
      return null;
    }
  }

  private static boolean startsWith(byte[] bytes, int... start) {
    for (int i = 0; i < start.length; i++) {
      if (i >= bytes.length || (bytes[i] & 0xFF) != start[i]) {
        return false;
      }
    }
    return true;
  }
}
