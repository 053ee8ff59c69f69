package org.lamella.core;

import java.util.List;
import org.lamella.model.internal.value.ProgramNames;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Property;

/**
 * What a {@link Stack} knows of a row beyond its physics.
 *
 * @param number from 1, at the inner wall
 * @param kind its kind of layer
 * @param id its stable id in the design; may be empty
 * @param name the user's name for it; may be empty
 * @param material the name of its material; may be empty
 * @param estimates its properties whose values are labelled as estimates
 */
public record Row(
    int number, Kind kind, String id, String name, String material, List<Property> estimates) {
  /** What CSV calls it: its name, else its material, else its kind. */
  public String label() {
    return name.isBlank() && !material.isBlank() ? material : ProgramNames.of(name, kind);
  }

  /**
   * What the editor, the charts and the text call it: its name, or else its kind.
   *
   * @since 1.1
   */
  public String title() {
    return name.isBlank() ? kind.label() : name;
  }
}
