package org.lamella.model.property;

import java.util.Collection;
import java.util.Optional;

/**
 * Matches typed names to known ones.
 *
 * @noreference This is a helper for Lamella's own bundles. It keeps working, but is not for new
 *     use.
 */
public final class Words {
  private static final int LONGEST_COMPARED = 60;

  private Words() {}

  /** Whether two names differ only in letter case, spaces, hyphens and underscores. */
  public static boolean same(String one, String other) {
    return fold(one).equals(fold(other));
  }

  /** The known name that is closest to the typed one, if any is close. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String word = fold(typed);
    if (word.isEmpty() || word.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String best = null;
    double bestScore = Math.max(1, 0.4 * word.length()) + 0.1;
    for (String candidate : known) {
      String other = fold(candidate);
      double score = distance(word, other);
      if (Math.min(word.length(), other.length()) > 2
          && (other.contains(word) || word.contains(other))) {
        score = Math.min(score, 1 + score / LONGEST_COMPARED);
      }
      if (score < bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Returns advice for an unknown name. It suggests the closest known name, or lists them all if
   * none is close.
   */
  public static String suggestion(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(name -> "Did you mean " + name + "?")
        .orElseGet(() -> "Use one of: " + String.join(", ", known) + ".");
  }

  /** Normalises a name for use as a map key. Names that are the {@link #same} give equal keys. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '_' && c != '-' && !Character.isSpaceChar(c) && !Character.isWhitespace(c)) {
        // Through upper case, so that the Turkish dotted and dotless i both become i.
        folded.append(Character.toLowerCase(Character.toUpperCase(c)));
      }
    }
    return folded.toString();
  }

  /**
   * Returns the edit distance between two words. Swapping two adjacent letters counts as one edit.
   */
  private static int distance(String a, String b) {
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replace = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replace, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
