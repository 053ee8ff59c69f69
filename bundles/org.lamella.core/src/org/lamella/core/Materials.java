package org.lamella.core;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.model.Catalogue;
import org.lamella.model.Material;
import org.lamella.model.file.ModelFiles;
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

  private static Catalogue builtIn;

  private final List<Catalogue> added;
  private Map<String, Material> byName;

  private Materials(List<Catalogue> added) {
    this.added = added;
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
    return new Materials(more);
  }

  /** The names, in catalogue order. */
  public List<String> names() {
    synchronized (LOCK) {
      return byName().values().stream().map(Material::getName).toList();
    }
  }

  /** A copy of every material, in catalogue order. */
  public List<Material> all() {
    synchronized (LOCK) {
      return List.copyOf(EcoreUtil.copyAll(byName().values()));
    }
  }

  /** A copy of the material with the name, in any letter case and with spaces for hyphens. */
  public Optional<Material> find(String name) {
    synchronized (LOCK) {
      String key = Words.fold(name);
      String respelt = key.replace("aluminum", "aluminium").replace("aluminised", "aluminized");
      return Optional.ofNullable(EcoreUtil.copy(byName().getOrDefault(key, byName().get(respelt))));
    }
  }

  /**
   * As {@link #find}, for a material that must be there.
   *
   * @throws InputException with the nearest known name, but no place
   */
  public Material get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InputException(
                    Place.NOWHERE,
                    Numbers.quoted(name) + " is not in the catalogue.",
                    Words.suggestion(name, names())));
  }

  private Map<String, Material> byName() {
    if (byName == null) {
      if (builtIn == null) {
        builtIn = readBuiltIn();
      }
      byName = new LinkedHashMap<>();
      enter(builtIn);
      for (Catalogue catalogue : added) {
        enter(catalogue);
      }
    }
    return byName;
  }

  private void enter(Catalogue catalogue) {
    for (Material material : catalogue.getMaterials()) {
      byName.put(Words.fold(material.getName()), material);
    }
  }

  private static Catalogue readBuiltIn() {
    String name = "built-in" + ModelFiles.CATALOGUE_EXTENSION;
    try (InputStream in = Materials.class.getResourceAsStream(name)) {
      return ModelFiles.readCatalogue(in.readAllBytes(), name).content();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
