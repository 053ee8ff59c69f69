package org.lamella.io.internal.read.spectra;

import java.util.ArrayList;
import java.util.List;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Extracts the data tables from a refractiveindex.info YAML file. It is a separate class so that
 * the YAML library is loaded only when needed.
 */
final class YamlTables {
  /**
   * One entry under {@code DATA}.
   *
   * @param type such as {@code tabulated nk} or {@code formula 2}
   * @param line where its data start
   */
  record Entry(String type, String data, int line) {}

  /**
   * The size is limited because the library's parsing time grows with the square of a block's
   * length.
   */
  private static final int MAX_CHARACTERS = 5_000_000;

  private YamlTables() {}

  /** Works on the parser's events, so that a file cannot create objects or expand aliases. */
  static List<Entry> read(String text, Place place) {
    if (text.length() > MAX_CHARACTERS) {
      throw new InputException(place, "The file is larger than the limit of 5 MB for YAML.", "");
    }
    List<Entry> entries = new ArrayList<>();
    LoadSettings settings =
        LoadSettings.builder().setCodePointLimit(MAX_CHARACTERS).setBufferSize(1 << 16).build();
    String key = "";
    String type = "";
    String data = "";
    int line = 0;
    try {
      for (Event event : new Parse(settings).parseString(text.replace("\ufeff", ""))) {
        if (event instanceof ScalarEvent scalar) {
          if (key.equals("type")) {
            type = scalar.getValue();
          } else if (key.equals("data")) {
            data = scalar.getValue();
            line = scalar.getStartMark().map(Mark::getLine).orElse(0) + 2;
          }
          key = scalar.getValue();
        } else if (event.getEventId() == Event.ID.MappingEnd) {
          if (type.startsWith("tabulated") || type.startsWith("formula")) {
            entries.add(new Entry(type, data, line));
          }
          type = "";
          data = "";
        }
      }
    } catch (YamlEngineException | IllegalArgumentException e) {
      int at =
          e instanceof MarkedYamlEngineException marked
              ? marked.getProblemMark().map(Mark::getLine).orElse(-1) + 1
              : 0;
      throw new InputException(
          place.withLine(at), "The YAML is malformed.", "Download the file again.");
    }
    return entries;
  }
}
