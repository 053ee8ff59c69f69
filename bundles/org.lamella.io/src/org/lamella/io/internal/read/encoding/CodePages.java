package org.lamella.io.internal.read.encoding;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.Place;

/**
 * Decodes text in a legacy code page, which has to be guessed. The unit symbols °, µ, ² and ³ are
 * recognised by their position in a unit, separately from the other text, so a wrong guess can
 * garble a name but cannot change a value.
 */
final class CodePages {
  private static final String WESTERN = "windows-1252";
  private static final String CENTRAL = "windows-1250";
  private static final String CYRILLIC = "windows-1251";

  /** The patterns match bytes decoded as ISO 8859-1, so each character code is one byte's value. */
  private static final String LETTER = "[A-Za-z\\x80-\\xff]";

  private static final String WORD_START = "(?<!" + LETTER + ")";
  private static final String WORD_END = "(?!" + LETTER + ")";
  private static final Pattern WORD = Pattern.compile(LETTER + "++");
  private static final Pattern UTF8_SIGN = signs("\\xc2\\xb0", "\\xc2\\xb5", "\\xc2[\\xb2\\xb3]");
  private static final Pattern WINDOWS_SIGN = signs("[\\xb0\\xba]", "\\xb5", "[\\xb2\\xb3]");
  private static final Pattern DOS_SIGN = signs("\\xf8", "\\xe6", "[\\xfd\\xfc]");
  private static final Pattern MAC_SIGN = signs("\\xa1", "(?!)", "(?!)");

  /**
   * Bytes that are Czech or Polish letters in windows-1250, but symbols or unused in windows-1252.
   */
  private static final Pattern CENTRAL_LETTER =
      Pattern.compile(
          "[A-Za-z][\\x8d\\x8f\\x9d\\x9f\\xb9\\xbe\\xbf]|[\\xa3\\xb3\\x8c][a-z]|[a-z]\\x9a");

  /** The two-byte codes for ° and ℃ in the East Asian code pages. */
  private static final Map<String, Pattern> TWO_BYTE_SIGNS =
      Map.of(
          "GBK", twoByteSigns("\\xa1\\xe3", "\\xa1\\xe6"),
          "windows-31j", twoByteSigns("\\x81\\x8b", "\\x81\\x8e"),
          "x-windows-949", twoByteSigns("\\xa1\\xc6", "\\xa1\\xc9"));

  private CodePages() {}

  private static Pattern twoByteSigns(String degree, String celsius) {
    return Pattern.compile("(?<=[\\d (\\[])(?:" + degree + "[CF]|" + celsius + ")" + WORD_END);
  }

  /**
   * A pattern for a degree sign before C, F, K or R, a micro sign before m, W or a pressure unit,
   * and a superscript after a length unit. The arguments give each symbol's bytes.
   */
  private static Pattern signs(String degree, String micro, String power) {
    return Pattern.compile(
        "(?<![\\x80-\\xff])"
            + degree
            + "(?= ?[CFKR]"
            + WORD_END
            + ")|"
            + WORD_START
            + micro
            + "(?=(?:m|W|Pa|bar|[Tt]orr)"
            + WORD_END
            + ")|"
            + "(?<=[\\d/(\\[ ]m|[\\d/(\\[ ](?:mm|cm|ft|in|yd))"
            + power
            + "(?=K?"
            + WORD_END
            + ")");
  }

  /**
   * Whether a unit symbol is encoded in UTF-8, which shows that the file is UTF-8 with a few stray
   * bytes.
   */
  static boolean hasUtf8Sign(byte[] bytes) {
    return UTF8_SIGN.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find();
  }

  static String decode(byte[] bytes, Place place, List<Finding> warnings) {
    String raw = new String(bytes, StandardCharsets.ISO_8859_1);
    Pattern sign = WINDOWS_SIGN;
    String signPage = WESTERN;
    if (!sign.matcher(raw).find()) {
      if (isShown(DOS_SIGN, raw)) {
        sign = DOS_SIGN;
        signPage = "IBM850";
      } else if (isShown(MAC_SIGN, raw) && Charset.isSupported("x-MacRoman")) {
        sign = MAC_SIGN;
        signPage = "x-MacRoman";
      }
    }
    if (!sign.matcher(raw).find()) {
      for (String page : new TreeSet<>(TWO_BYTE_SIGNS.keySet())) {
        if (TWO_BYTE_SIGNS.get(page).matcher(raw).find() && Charset.isSupported(page)) {
          warnings.add(assumed(page + ", by its degree sign", place));
          return new String(bytes, Charset.forName(page));
        }
      }
    }
    String names = sign.matcher(raw).replaceAll(" ");
    String page = sign == WINDOWS_SIGN ? windowsPage(names) : signPage;
    char[] text = new String(bytes, Charset.forName(page)).toCharArray();
    String signs = new String(bytes, Charset.forName(signPage));
    for (Matcher found = sign.matcher(raw); found.find(); ) {
      text[found.start()] = signs.charAt(found.start());
    }
    String decoded = new String(text);
    for (Matcher word = WORD.matcher(names); word.find(); ) {
      if (foreign(word.group()) > 0) {
        String name = Numbers.quoted(decoded.substring(word.start(), word.end()));
        warnings.add(assumed(page + ", which gives " + name, place));
        break;
      }
    }
    return decoded;
  }

  private static Finding assumed(String reading, Place place) {
    return Finding.warning(
        place,
        "The file does not say its encoding. It is read as " + reading + ".",
        "If that is wrong, save it as UTF-8, or name its encoding (--encoding).");
  }

  /**
   * Whether the text has a unit symbol in this code page. Some short Czech words have the same
   * bytes as m² in DOS, so a superscript counts only after a number, slash or bracket.
   */
  private static boolean isShown(Pattern sign, String raw) {
    for (Matcher found = sign.matcher(raw); found.find(); ) {
      int at = found.start();
      boolean power = raw.charAt(at) >= '\u00fc';
      if (!power
          || raw.substring(Math.max(0, at - 5), at).matches("(?s).*(?:\\d ?|[/(\\[])[a-z]+")) {
        return true;
      }
    }
    return false;
  }

  /**
   * Chooses between the Cyrillic, Central European and Western code pages. Cyrillic words have no
   * ASCII letters, whereas accented Latin words have some.
   */
  private static String windowsPage(String names) {
    int balance = 0;
    for (Matcher word = WORD.matcher(names); word.find(); ) {
      int foreign = foreign(word.group());
      int length = word.end() - word.start();
      balance += foreign == length ? (length > 2 ? length : 0) : -foreign;
    }
    return balance > 0 ? CYRILLIC : CENTRAL_LETTER.matcher(names).find() ? CENTRAL : WESTERN;
  }

  private static int foreign(String word) {
    return (int) word.chars().filter(c -> c >= 0x80 && c != 0xA0).count();
  }
}
