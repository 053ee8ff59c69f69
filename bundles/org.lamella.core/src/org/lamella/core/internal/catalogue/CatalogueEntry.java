package org.lamella.core.internal.catalogue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.lamella.core.Materials;
import org.lamella.model.Basis;
import org.lamella.model.Blanket;
import org.lamella.model.Catalogue;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Material;
import org.lamella.model.MaterialUse;
import org.lamella.model.MaterialUser;
import org.lamella.model.Quantity;
import org.lamella.model.Value;
import org.lamella.model.file.Loaded;
import org.lamella.model.file.ModelFiles;
import org.lamella.model.internal.value.Uncertainties;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Effective;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Words;
import org.lamella.model.validation.Validation;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;

/** A material on its way into a user's catalogue, such as a fitted blanket. */
public final class CatalogueEntry {
  private final Material material;
  private final List<Finding> losses = new ArrayList<>();

  /** The name of the material that the row had; empty if it had none, or for no row. */
  private String madeFrom = "";

  /**
   * Whether the specific heat is that of the built-in entry of that name, and not the user's own.
   */
  private boolean borrowsSpecificHeat;

  private CatalogueEntry(Material material) {
    this.material = material;
  }

  /** A copy of the material. */
  public static CatalogueEntry of(Material material) {
    return new CatalogueEntry(EcoreUtil.copy(material));
  }

  /**
   * The row's material under a new name, with the row's own values in it. A blanket's entry has its
   * spacer and its contact factor. Every value keeps its source, uncertainty factor and ranges.
   *
   * @throws InputException if rows of its kind take no material
   */
  public static CatalogueEntry of(MaterialUser row, String name) {
    MaterialUse use = use(row);
    Material material =
        row.getMaterial() == null
            ? LamellaFactory.eINSTANCE.createMaterial()
            : EcoreUtil.copy(row.getMaterial());
    Value builtIn =
        Optional.ofNullable(material.getName())
            .flatMap(Materials.builtIn()::find)
            .map(Material::getSpecificHeat)
            .orElse(null);
    if (material.getSpecificHeat() == null) {
      material.setSpecificHeat(builtIn);
    }
    boolean hasBuiltInSpecificHeat = EcoreUtil.equals(material.getSpecificHeat(), builtIn);
    material.setDescription(
        row.getMaterial() == null
            ? null
            : "Made from " + row.getMaterial().getName() + ", with values of its own.");
    material.setName(name.strip());
    material.setTitle(null);
    material.getAliases().clear();
    material.getUses().clear();
    material.getUses().add(use);
    CatalogueEntry entry = new CatalogueEntry(material);
    entry.madeFrom = Parts.text(row, Property.MATERIAL);
    entry.borrowsSpecificHeat = hasBuiltInSpecificHeat && !Parts.isSet(row, Property.SPECIFIC_HEAT);
    if (row instanceof Blanket blanket) {
      material.setSpacer(Effective.spacerOf(blanket));
      material.setContactFactor(null);
    }
    for (Property property : Parts.properties(row)) {
      Effective.of(row, property)
          .filter(value -> value.origin() != Effective.Origin.DEFAULT)
          .ifPresent(value -> entry.take(row, property, value.value()));
    }
    return entry;
  }

  private static MaterialUse use(MaterialUser row) {
    return switch (Kind.of(row).orElseThrow()) {
      case WALL -> MaterialUse.WALL;
      case SCREEN, BLANKET -> MaterialUse.SCREEN;
      case MEDIUM -> MaterialUse.MEDIUM;
      case SOLID -> MaterialUse.SOLID;
      case STRUT -> MaterialUse.STRUT;
      case AMBIENT, GAP, SEAM, FIXED_LOAD, APERTURE, LEAD ->
          throw new InputException(
              Designs.placeOf(row), "A row of this kind has no material to save.", "");
    };
  }

  /** A blanket's material is that of its screens, so its conductivity would not come back. */
  private void take(MaterialUser row, Property property, Value value) {
    boolean ofTheSpacer = row instanceof Blanket && property == Property.CONDUCTIVITY;
    if (Parts.has(material, property) && !ofTheSpacer && property != Property.COOLER) {
      Value copy = EcoreUtil.copy(value);
      if (Uncertainties.isOutdated(value)) {
        copy.setBasis(Basis.ESTIMATE);
        Uncertainties.set(copy, "");
      }
      if (copy instanceof Quantity quantity) {
        quantity.setFittedWith(null);
        quantity.setFittedBeside(null);
      }
      if (copy.getSource() == null && copy.getBasis() == Basis.ENTERED) {
        copy.setSource("typed for " + Parts.label(row));
      }
      Parts.put(material, property, copy);
    } else if (ofTheSpacer || value.getBasis() == Basis.FITTED) {
      losses.add(
          Finding.warning(
              Designs.placeOf(row).withField(property.key()),
              "A catalogue entry cannot hold this " + property.key() + ".",
              "Give it in each row that uses " + material.getName() + "."));
    }
  }

  /** A copy of the entry. */
  public Material material() {
    return EcoreUtil.copy(material);
  }

  /** The values of the row that the entry needs and cannot hold. */
  public List<Finding> losses() {
    return List.copyOf(losses);
  }

  /**
   * Adds it to a catalogue file, which is made if there is none.
   *
   * @param mayReplace asked if the file has a material of that name
   * @return false if it may not, and nothing is written
   * @throws InputException if the entry is invalid, or the file cannot be read whole or written
   */
  public boolean addTo(Path file, BooleanSupplier mayReplace) {
    Catalogue catalogue = LamellaFactory.eINSTANCE.createCatalogue();
    if (Files.exists(file)) {
      Loaded<Catalogue> loaded = ModelFiles.loadCatalogue(file);
      if (!loaded.warnings().isEmpty()) {
        throw new InputException(loaded.warnings());
      }
      catalogue = loaded.content();
    }
    String name = Parts.text(material, Property.NAME);
    Material fresh = material();
    Material old =
        catalogue.getMaterials().stream()
            .filter(one -> Words.same(Parts.text(one, Property.NAME), name))
            .findFirst()
            .orElse(null);
    if (old == null) {
      catalogue.getMaterials().add(fresh);
    } else if (mayReplace.getAsBoolean()) {
      keepWhatNoDesignHolds(old, fresh);
      EcoreUtil.replace(old, fresh);
    } else {
      return false;
    }
    List<Finding> errors = Validation.check(catalogue).stream().filter(Finding::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    ModelFiles.save(catalogue, file);
    return true;
  }

  /**
   * Keeps the data of the old entry that a design's copy lacks: its aliases and its own specific
   * heat. If the row was made from that entry, its title, description and uses are kept too.
   */
  private void keepWhatNoDesignHolds(Material old, Material fresh) {
    if (fresh.getAliases().isEmpty()) {
      fresh.getAliases().addAll(EcoreUtil.copyAll(old.getAliases()));
    }
    boolean revised = Words.same(madeFrom, Parts.text(old, Property.NAME));
    if (revised) {
      fresh.setTitle(old.getTitle());
      fresh.setDescription(old.getDescription());
      old.getUses().stream()
          .filter(use -> !fresh.getUses().contains(use))
          .toList()
          .forEach(fresh.getUses()::add);
    }
    if (fresh.getSpecificHeat() == null
        || revised && borrowsSpecificHeat && old.getSpecificHeat() != null) {
      fresh.setSpecificHeat(EcoreUtil.copy(old.getSpecificHeat()));
    }
  }
}
