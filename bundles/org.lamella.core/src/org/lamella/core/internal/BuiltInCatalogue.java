package org.lamella.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lamella.core.Materials;
import org.lamella.model.Material;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.property.Words;

/**
 * The catalogue that comes with Lamella. Only the entries that are asked for are parsed, so a
 * command starts as fast however many there are. That relies on the file being in saved form, with
 * names and aliases in ASCII. The caller holds a lock, and changes no entry.
 */
public final class BuiltInCatalogue {
  private static final String FILE = "built-in" + ModelFiles.CATALOGUE_EXTENSION;
  private static final String ENTRY = "<material name=\"";
  private static final String ALIAS = "<alias name=\"";

  /** The file's bytes, one to a character. */
  private final String text;

  private final int firstEntry;
  private final int closingTag;

  /** Where each entry starts, by its folded name. */
  private final Map<String, Integer> starts = new LinkedHashMap<>();

  private final Map<String, Material> parsed = new HashMap<>();

  /** Reads the file and finds its entries. */
  public BuiltInCatalogue() {
    try (InputStream in = Materials.class.getResourceAsStream(FILE)) {
      text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    firstEntry = text.indexOf(ENTRY);
    closingTag = text.lastIndexOf("</");
    for (int at = firstEntry; at >= 0; at = text.indexOf(ENTRY, at + 1)) {
      starts.put(Words.fold(nameAt(at, ENTRY)), at);
    }
  }

  /** The entry with the folded name; null if there is none. */
  public Material named(String key) {
    Integer start = starts.get(key);
    if (start != null && !parsed.containsKey(key)) {
      int next = text.indexOf(ENTRY, start + 1);
      parse(start, next < 0 ? closingTag : next);
    }
    return parsed.get(key);
  }

  /** The entry with an alias of the given {@link MaterialSpelling#key}; null if there is none. */
  public Material withAlias(String key) {
    for (int at = text.indexOf(ALIAS); at >= 0; at = text.indexOf(ALIAS, at + 1)) {
      if (MaterialSpelling.key(nameAt(at, ALIAS)).equals(key)) {
        return named(Words.fold(nameAt(text.lastIndexOf(ENTRY, at), ENTRY)));
      }
    }
    return null;
  }

  /** Every entry, in order. */
  public List<Material> all() {
    if (parsed.size() < starts.size()) {
      parse(firstEntry, closingTag);
    }
    return starts.keySet().stream().map(parsed::get).toList();
  }

  private String nameAt(int position, String tag) {
    int start = position + tag.length();
    return text.substring(start, text.indexOf('"', start));
  }

  private void parse(int from, int to) {
    String part =
        String.join(
            "",
            text.substring(0, firstEntry),
            text.substring(from, to),
            text.substring(closingTag));
    byte[] bytes = part.getBytes(StandardCharsets.ISO_8859_1);
    for (Material material : ModelFiles.readCatalogue(bytes, FILE).content().getMaterials()) {
      parsed.put(Words.fold(material.getName()), material);
    }
  }
}
