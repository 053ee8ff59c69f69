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
  /** The weight of a word in a heading, and of the whole phrase, against that of a single word. */
  private static final int EMPHASIS = 10;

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
    Pattern phrase = Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(query.strip()));
    record Match(Section section, double relevance) {}
    return sections.stream()
        .filter(section -> words.stream().allMatch(word -> word.matcher(section.text()).find()))
        .map(section -> new Match(section, relevance(section, words, phrase)))
        .sorted(Comparator.comparingDouble(Match::relevance).reversed())
        .map(Match::section)
        .toList();
  }

  /** The mentions are divided by the root of the length, or long sections would always win. */
  private static double relevance(Section section, List<Pattern> words, Pattern phrase) {
    long mentions = EMPHASIS * count(phrase, section.text());
    for (Pattern word : words) {
      mentions += count(word, section.text());
    }
    long inHeading = words.stream().filter(word -> count(word, section.heading()) > 0).count();
    return EMPHASIS * inHeading + mentions / Math.sqrt(section.text().length());
  }

  private static long count(Pattern pattern, String text) {
    return pattern.matcher(text).results().count();
  }
}
