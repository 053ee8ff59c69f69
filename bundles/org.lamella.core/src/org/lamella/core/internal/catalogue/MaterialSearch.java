package org.lamella.core.internal.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lamella.core.internal.MaterialSpelling;
import org.lamella.model.Material;

/** Finds catalogue entries by parts of their names, titles and aliases. */
public final class MaterialSearch {
  private MaterialSearch() {}

  /** The entries that have every word of the text, in the given order. Blank text finds all. */
  public static List<Material> matches(List<Material> entries, String text) {
    List<String> words = Arrays.stream(text.split("[\\s,]+")).map(MaterialSpelling::key).toList();
    return entries.stream().filter(entry -> hasAll(keys(entry), words)).toList();
  }

  /** The entry whose name, title or alias is the whole text, or else the first entry. */
  public static Optional<Material> best(List<Material> matches, String text) {
    String key = MaterialSpelling.key(text);
    return matches.stream()
        .filter(entry -> !key.isEmpty() && keys(entry).contains(key))
        .findFirst()
        .or(() -> matches.stream().findFirst());
  }

  private static boolean hasAll(List<String> keys, List<String> words) {
    return words.stream().allMatch(word -> keys.stream().anyMatch(key -> key.contains(word)));
  }

  private static List<String> keys(Material entry) {
    List<String> names = new ArrayList<>(Arrays.asList(entry.getName(), entry.getTitle()));
    entry.getAliases().forEach(alias -> names.add(alias.getName()));
    return names.stream().filter(Objects::nonNull).map(MaterialSpelling::key).toList();
  }
}
