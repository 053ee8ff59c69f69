package org.lamella.io.internal.read.curve;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The labels that an instrument or a database writes above the points, such as {@code X Units: nm}.
 *
 * @param axis the heading that the labels give for the x column
 * @param value the heading that they give for the y column
 * @param firstLine the line on which the table starts, which is 1 if there is no preamble
 */
public record Preamble(CurveHeading axis, CurveHeading value, int firstLine) {
  private static final String ROLE =
      "(?:[ _-]?(?:axis|data|values?))?[ _-]?(?:units?|label|title|quantity|name|type)";
  private static final Pattern LABEL =
      Pattern.compile(
          "(?i)[#;%/*!\\s\"]*+(?:(x"
              + ROLE
              + "|x[ _-]?axis|x(?= ?:)|abscissa|column ?1|(?:wave ?(?:length|number)|frequency|temperature) units?)"
              + "|y"
              + ROLE
              + "|y[ _-]?axis|y(?= ?:)|ordinate|column ?2|(?:data|photometric|measuring|ordinate) mode)"
              + "\"? *[:=,;\\t][\\s,;\"]*+(?!y[ _-]?(?:axis|unit)|column ?2)(.*?)[\\s,;\"]*");
  private static final Pattern BOTH_UNITS =
      Pattern.compile("(?i)[#;%\\s]*+units *[:=]([^,;]+)[,;]([^,;]+)");
  private static final Pattern MARKER = Pattern.compile("(?i)(?:XYDATA|#DATA|>+ ?begin.*)[\\s,;]*");
  private static final Pattern POINT =
      Pattern.compile("[\\s\"]*+[-+]?[.,]?\\d[\\d.,]*(?:[eE][-+]?\\d+)?[\\s,;|\"]+[-+]?[.,]?\\d.*");
  private static final Pattern STARTS_WITH_NUMBER =
      Pattern.compile("[\\s\"]*+[-+]?[\\d.,]+(?:[\\s,;|\"].*)?");
  private static final Pattern HEADER =
      Pattern.compile("[^:=]*[^\\s,;][\\t,;|]+[^\\d\\s,;:=][^:=]*");
  private static final int LONGEST_LINE = 400;

  /** Looks for labels in the first lines of a file. */
  public static Preamble of(List<String> firstLines) {
    List<String> lines =
        firstLines.stream()
            .map(line -> line.substring(0, Math.min(line.length(), LONGEST_LINE)))
            .toList();
    int marker = find(lines, MARKER, 0);
    int first = find(lines, POINT, marker + 1);
    CurveHeading axis = CurveHeading.NONE;
    CurveHeading value = CurveHeading.NONE;
    int lastLabel = marker;
    for (int i = 0; i < first; i++) {
      Matcher label = LABEL.matcher(lines.get(i));
      Matcher both = BOTH_UNITS.matcher(lines.get(i));
      if (both.matches()) {
        axis = axis.orAxis(CurveHeading.parse(both.group(1)));
        value = value.orValue(CurveHeading.parse(both.group(2)));
        lastLabel = Math.max(lastLabel, i);
      } else if (label.matches()) {
        CurveHeading heading = CurveHeading.parse(label.group(2));
        axis = label.group(1) == null ? axis : axis.orAxis(heading);
        value = label.group(1) == null ? value.orValue(heading) : value;
        lastLabel = Math.max(lastLabel, i);
      } else if (lines.get(i).strip().equals("#GR") && i + 2 < first) {
        // In PerkinElmer's .asc files, the two lines after #GR give the x and y units.
        axis = CurveHeading.parse(lines.get(i + 1));
        value = CurveHeading.parse(lines.get(i + 2));
      }
    }
    if (lastLabel < 0 || first < 0) {
      return new Preamble(axis, value, 1);
    }
    // Move the start up to include the header, a row of units, and any faulty first rows.
    while (first - 1 > lastLabel && belongsToTable(lines.get(first - 1))) {
      first--;
    }
    return new Preamble(axis, value, first + 1);
  }

  private static boolean belongsToTable(String line) {
    String[] words = line.strip().split("\\s+");
    return line.isBlank()
        || STARTS_WITH_NUMBER.matcher(line).matches()
        || HEADER.matcher(line).matches() && !line.contains(", ")
        || !line.contains(":")
            && words.length > 1
            && CurveHeading.isKnown(CurveHeading.parse(words[0].replaceAll(",$", "")).name());
  }

  private static int find(List<String> lines, Pattern pattern, int from) {
    for (int i = from; i < lines.size(); i++) {
      if (pattern.matcher(lines.get(i)).matches()) {
        return i;
      }
    }
    return -1;
  }
}
