package org.lamella.io.internal.table;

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

/** Turns the bytes of a table into text, whichever program saved them. */
public final class Encodings {
  private static final int SAMPLE = 4096;
  private static final String SAVE_AS_CSV = "Save the sheet as CSV (UTF-8), and give that file.";

  private Encodings() {}

  /**
   * The text of a file.
   *
   * @throws InputException if it is not text
   */
  public static Loaded<String> decode(byte[] bytes, Place place) {
    refuseKnownBinaries(bytes, place);
    Charset wide = wideCharset(bytes);
    List<Finding> warnings = new ArrayList<>();
    String text = strictly(bytes, wide == null ? StandardCharsets.UTF_8 : wide);
    if (text == null && wide == null) {
      text =
          isMostlyUtf8(bytes) ? mixed(bytes) : new String(bytes, codePage(bytes, place, warnings));
    }
    if (text == null || text.indexOf('\0') >= 0) {
      throw new InputException(place, "This is not a text file, or it is damaged.", SAVE_AS_CSV);
    }
    return new Loaded<>(text, warnings);
  }

  private static void refuseKnownBinaries(byte[] bytes, Place place) {
    if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          place, "This is a workbook (.xlsx, .xls, .ods) or an archive, not text.", SAVE_AS_CSV);
    }
    if (startsWith(bytes, '%', 'P', 'D', 'F')) {
      throw new InputException(place, "This is a PDF file, not a table.", SAVE_AS_CSV);
    }
    if (startsWith(bytes, 0x1F, 0x8B)) {
      throw new InputException(place, "This file is compressed.", "Unpack it first.");
    }
  }

  /** UTF-16 or UTF-32, by the byte-order mark or else by where the zero bytes stand; or null. */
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
   * Windows code pages agree on the degree and micro signs, so the choice among them changes names
   * and no number. DOS and the old Macintosh show themselves by their own bytes for those signs.
   */
  private static Charset codePage(byte[] bytes, Place place, List<Finding> warnings) {
    int run = 0;
    boolean nonLatin = false;
    for (int i = 0; i < bytes.length; i++) {
      int code = bytes[i] & 0xFF;
      int next = i + 1 < bytes.length ? bytes[i + 1] : 0;
      boolean startsWord = i > 0 && bytes[i - 1] > 0 && !Character.isLetter(bytes[i - 1]);
      boolean degree = next == 'C' || next == 'F';
      if (code == 0xF8 && degree
          || code == 0xE6 && next == 'm' && startsWord
          || code == 0xFD && (next == ']' || next == ')')) {
        return Charset.forName("IBM850");
      }
      if (code == 0xA1 && degree && Charset.isSupported("x-MacRoman")) {
        return Charset.forName("x-MacRoman");
      }
      run = code >= 0xC0 ? run + 1 : 0;
      nonLatin |= run > 3;
    }
    if (nonLatin) {
      warnings.add(
          Finding.warning(
              place,
              "The file does not say its encoding; its names were read as Cyrillic (Windows-1251).",
              "If they look wrong, save it as CSV (UTF-8)."));
    }
    return Charset.forName(nonLatin ? "windows-1251" : "windows-1252");
  }

  /** By a byte-order mark, or by a degree, square, cube or micro sign in UTF-8. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    for (int i = 1; i < bytes.length; i++) {
      if ((bytes[i - 1] & 0xFF) == 0xC2 && "°²³µ".indexOf(bytes[i] & 0xFF) >= 0) {
        return true;
      }
    }
    return startsWith(bytes, 0xEF, 0xBB, 0xBF);
  }

  /** UTF-8 in which another editor has left bytes of the Western code page. */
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
