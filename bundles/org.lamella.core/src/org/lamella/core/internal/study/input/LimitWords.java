package org.lamella.core.internal.study.input;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Accepts words such as "at most" in a limit, because a shell treats the signs as redirections. */
public final class LimitWords {
  private static final Map<String, String> SIGNS =
      Map.of("at most", "<=", "at least", ">=", "below", "<", "above", ">");

  /** Matches the last such word before a number, because a row's name may contain one too. */
  private static final Pattern SPELT =
      Pattern.compile(
          "(?i)([^<>=≤≥]*[^<>=≤≥\\s])\\s++("
              + String.join("|", SIGNS.keySet())
              + ")\\s++([-−+.\\d][^<>=≤≥]*)");

  private LimitWords() {}

  /** Gives {@code mass<=2 kg} for {@code mass at most 2 kg}, and any other text as it is. */
  public static String toSigns(String text) {
    Matcher parts = SPELT.matcher(text);
    return parts.matches()
        ? parts.group(1) + SIGNS.get(parts.group(2).toLowerCase(Locale.ROOT)) + parts.group(3)
        : text;
  }
}
