package org.lamella.ui.internal.help;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the sections of the manual that contain all the words of a query. */
final class ManualSearch {
  /** A word in a heading counts as much as this many mentions in the text below it. */
  private static final int HEADING_WEIGHT = 10;

  /** A heading and the text up to the next heading. */
  record Section(URI address, String pageTitle, String heading, String text) {
    /** The heading, followed by the title of its page where that differs. */
    String label() {
      return heading.equals(pageTitle) ? heading : heading + " (" + pageTitle + ")";
    }
  }

  private final List<Section> sections = new ArrayList<>();

  ManualSearch(ManualFiles files) throws IOException {
    for (Map.Entry<Path, String> page : files.titles().entrySet()) {
      addSections(page.getKey(), page.getValue());
    }
  }

  private void addSections(Path file, String title) throws IOException {
    ManualPageText page = new ManualPageText(file);
    List<Map.Entry<String, Integer>> headings =
        page.anchors.entrySet().stream()
            .filter(anchor -> !anchor.getKey().isEmpty())
            .sorted(Map.Entry.comparingByValue())
            .toList();
    for (int i = 0; i < headings.size(); i++) {
      int end = i + 1 < headings.size() ? headings.get(i + 1).getValue() : page.text.length();
      String text = page.text.substring(headings.get(i).getValue(), end);
      URI address = URI.create(file.toUri() + "#" + headings.get(i).getKey());
      sections.add(new Section(address, title, text.lines().findFirst().orElse(title), text));
    }
  }

  /** The matching sections, the most relevant first. A query's word may be the start of a word. */
  List<Section> find(String query) {
    List<Pattern> words =
        Stream.of(query.toLowerCase(Locale.ROOT).split("[\\s-]+"))
            .filter(word -> !word.isEmpty())
            .map(word -> Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(word)))
            .toList();
    record Match(Section section, long relevance) {}
    return sections.stream()
        .filter(section -> words.stream().allMatch(word -> word.matcher(section.text()).find()))
        .map(section -> new Match(section, relevance(section, words)))
        .sorted(Comparator.comparingLong(Match::relevance).reversed())
        .map(Match::section)
        .toList();
  }

  private static long relevance(Section section, List<Pattern> words) {
    return words.stream()
        .mapToLong(
            word ->
                HEADING_WEIGHT * word.matcher(section.heading()).results().count()
                    + word.matcher(section.text()).results().count())
        .sum();
  }
}
