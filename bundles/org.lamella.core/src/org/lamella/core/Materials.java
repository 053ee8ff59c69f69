package org.lamella.core;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.internal.BuiltInCatalogue;
import org.lamella.core.internal.MaterialSpelling;
import org.lamella.core.internal.NameOnlyMaterials;
import org.lamella.core.internal.catalogue.CoolerChoice;
import org.lamella.core.internal.catalogue.MaterialSearch;
import org.lamella.model.Alias;
import org.lamella.model.Catalogue;
import org.lamella.model.Design;
import org.lamella.model.Material;
import org.lamella.model.Value;
import org.lamella.model.property.Words;
import org.lamella.model.quantity.Numbers;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * The built-in catalogue and any added to it; a later entry hides an earlier one of its name. It
 * hands out only copies, ready to embed in a design, so it is immutable and safe across threads.
 */
public final class Materials {
  /** EMF objects fill their lists on first use, so even reading shared ones needs a lock. */
  private static final Object LOCK = new Object();

  private static final int MOST_SUGGESTED = 8;

  private static BuiltInCatalogue builtIn;

  private final List<Catalogue> added;

  /** The added entries, by their folded names. */
  private final Map<String, Material> own = new LinkedHashMap<>();

  private Materials(List<Catalogue> added) {
    this.added = added;
    for (Catalogue catalogue : added) {
      for (Material material : catalogue.getMaterials()) {
        own.put(Words.fold(material.getName()), material);
      }
    }
  }

  /** The materials that come with Lamella. They are read when first asked for. */
  public static Materials builtIn() {
    return new Materials(List.of());
  }

  /**
   * These and a copy of the given catalogue.
   *
   * @throws InputException if the catalogue has an error
   */
  public Materials with(Catalogue catalogue) {
    List<Catalogue> more = new ArrayList<>(added);
    synchronized (LOCK) {
      more.add(EcoreUtil.copy(catalogue));
    }
    List<Finding> findings = Validation.check(more.get(added.size()));
    if (findings.stream().anyMatch(Finding::isError)) {
      throw new InputException(findings);
    }
    synchronized (LOCK) {
      return new Materials(more);
    }
  }

  /** The names, in catalogue order. */
  public List<String> names() {
    synchronized (LOCK) {
      return listed().stream().map(Material::getName).toList();
    }
  }

  /** A copy of every material, ready to embed, in catalogue order. */
  public List<Material> all() {
    List<Material> all = entries();
    all.forEach(Materials::trim);
    return all;
  }

  /**
   * A copy, ready to embed, of the material with the name or alias: in any letter case, with spaces
   * for hyphens, and in British or American spelling. Show the user its {@link #assumption}.
   */
  public Optional<Material> find(String name) {
    synchronized (LOCK) {
      Material entry = lookUp(name);
      return entry == null ? Optional.empty() : Optional.of(trim(EcoreUtil.copy(entry)));
    }
  }

  /**
   * As {@link #find}, for a material that must be there.
   *
   * @throws InputException with the nearest known name, but no place
   */
  public Material get(String name) {
    return trim(entry(name));
  }

  /**
   * The load curve or capacity map of the named cooler, ready to set on a row. Each of the two rows
   * of a map needs its own copy.
   *
   * @throws InputException with no place, if the catalogue has no such cooler
   * @since 1.2
   */
  public Value cooler(String name) {
    return CoolerChoice.find(this, name);
  }

  /**
   * As {@link #get}, but the whole entry: with its aliases.
   *
   * @since 1.1
   */
  public Material entry(String name) {
    synchronized (LOCK) {
      Material entry = lookUp(name);
      if (entry == null) {
        throw new InputException(
            Place.NOWHERE, Numbers.quoted(name) + " is not in the catalogue.", suggestion(name));
      }
      return EcoreUtil.copy(entry);
    }
  }

  /**
   * As {@link #all}, but the whole entries.
   *
   * @since 1.1
   */
  public List<Material> entries() {
    synchronized (LOCK) {
      return List.copyOf(EcoreUtil.copyAll(listed()));
    }
  }

  /**
   * A warning, with no place, if the name is an alias that leaves something open: the purity of
   * {@code OFHC copper}, say.
   *
   * @since 1.1
   */
  public Optional<Finding> assumption(String name) {
    synchronized (LOCK) {
      Alias alias = named(name) == null ? alias(name) : null;
      if (alias == null || alias.getAssumes() == null || alias.getAssumes().isBlank()) {
        return Optional.empty();
      }
      String meant = ((Material) alias.eContainer()).getName();
      return Optional.of(
          Finding.warning(
              Place.NOWHERE,
              Numbers.quoted(name) + " is taken as " + meant + ". " + alias.getAssumes(),
              "Write " + meant + " if that is what you mean."));
    }
  }

  /**
   * Copies in the values of each material that the design gives by name alone, as a file written by
   * hand may. A row that is valid without them is left as it is, and keeps its result.
   *
   * @return a warning for each, and for a name that is not in the catalogue
   * @since 1.1
   */
  public List<Finding> complete(Design design) {
    return NameOnlyMaterials.complete(design, this);
  }

  /** Aliases only serve to find an entry, so a design does not embed them. */
  private static Material trim(Material copy) {
    copy.getAliases().clear();

    return copy;
  }

  /**
   * A name takes precedence over an alias. An alias resolves by its owner's name, so it finds an
   * entry that has replaced the owner.
   */
  private Material lookUp(String name) {
    Material entry = named(name);
    Alias alias = entry == null ? alias(name) : null;
    return alias == null ? entry : named(((Material) alias.eContainer()).getName());
  }

  private Material named(String name) {
    for (String key : List.of(Words.fold(name), MaterialSpelling.key(name))) {
      Material entry = own.containsKey(key) ? own.get(key) : builtInCatalogue().named(key);
      if (entry != null) {
        return entry;
      }
    }
    return null;
  }

  private Alias alias(String name) {
    String key = MaterialSpelling.key(name);
    for (int i = added.size() - 1; i >= 0; i--) {
      for (Material material : added.get(i).getMaterials()) {
        Alias alias = aliasIn(material, key);
        if (alias != null) {
          return alias;
        }
      }
    }
    Material owner = builtInCatalogue().withAlias(key);
    return owner == null ? null : aliasIn(owner, key);
  }

  private static Alias aliasIn(Material material, String key) {
    for (Alias alias : material.getAliases()) {
      if (MaterialSpelling.key(alias.getName()).equals(key)) {
        return alias;
      }
    }
    return null;
  }

  private String suggestion(String name) {
    List<String> matches =
        MaterialSearch.matches(List.copyOf(listed()), name).stream()
            .map(Material::getName)
            .toList();
    boolean lacksOneLetter = matches.stream().anyMatch(one -> one.length() == name.length() + 1);
    if (!lacksOneLetter && matches.size() > 1 && matches.size() <= MOST_SUGGESTED) {
      return "Did you mean one of these: " + String.join(", ", matches) + "?";
    }
    List<String> known = new ArrayList<>(names());
    listed().forEach(entry -> entry.getAliases().forEach(alias -> known.add(alias.getName())));
    return Words.nearest(name, names())
        .or(() -> Words.nearest(name, known))
        .map(near -> "Did you mean " + lookUp(near).getName() + "?")
        .orElse("The command 'lamella materials' lists it. Or give the values in the row.");
  }

  private Collection<Material> listed() {
    Map<String, Material> byName = new LinkedHashMap<>();
    for (Material material : builtInCatalogue().all()) {
      byName.put(Words.fold(material.getName()), material);
    }
    byName.putAll(own);
    return byName.values();
  }

  private static BuiltInCatalogue builtInCatalogue() {
    if (builtIn == null) {
      builtIn = new BuiltInCatalogue();
    }
    return builtIn;
  }
}
