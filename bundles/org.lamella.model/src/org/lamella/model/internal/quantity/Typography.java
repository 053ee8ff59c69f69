package org.lamella.model.internal.quantity;

/** Maps the look-alike characters of word processors and spreadsheets to one form each. */
public final class Typography {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
  private static final String PLAIN_CHARACTERS = "0123456789-+";

  private Typography() {}

  /** The text with plain minus signs, single plain spaces, and {@code 10^-4} for a raised power. */
  public static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    boolean inPowerOfTen = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int raised = c < 128 ? -1 : SUPERSCRIPTS.indexOf(c);
      if (raised >= 0 && !inPowerOfTen && i > 0 && Character.isDigit(text.charAt(i - 1))) {
        plain.append('^');
        inPowerOfTen = true;
      }
      inPowerOfTen &= raised >= 0;
      char mapped = inPowerOfTen ? PLAIN_CHARACTERS.charAt(raised) : lookAlike(c);
      boolean extraSpace =
          mapped == ' ' && (plain.isEmpty() || plain.charAt(plain.length() - 1) == ' ');
      if (!extraSpace && Character.getType(c) != Character.FORMAT) {
        plain.append(mapped);
      }
    }
    return plain.toString().stripTrailing();
  }

  /**
   * Replaces superscript digits and signs with ordinary ones, so {@code m⁻¹} becomes {@code m-1}.
   */
  public static String withoutSuperscripts(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      int raised = SUPERSCRIPTS.indexOf(chars[i]);
      chars[i] = raised < 0 ? chars[i] : PLAIN_CHARACTERS.charAt(raised);
    }
    return new String(chars);
  }

  private static char lookAlike(char c) {
    if (c >= '！' && c <= '～') {
      // The full-width forms of East Asian keyboards.
      return (char) (c - '！' + '!');
    }
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒' -> '-';
      case '’' -> '\'';
      case 'μ' -> 'µ';
      case '\u212b' -> 'Å';
      case '”', '“' -> '"';
      case 'º', '˚' -> '°';
      case '⋅', '∙', '•' -> '·';
      default -> Character.isSpaceChar(c) || Character.isWhitespace(c) ? ' ' : c;
    };
  }
}
