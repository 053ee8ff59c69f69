package org.lamella.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.lamella.io.table.CurveReader;
import org.lamella.model.Curve;
import org.lamella.model.Design;
import org.lamella.model.Material;
import org.lamella.model.MaterialUser;
import org.lamella.model.file.Loaded;
import org.lamella.model.property.Address;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.model.property.Values;
import org.lamella.model.quantity.Numbers;
import org.lamella.solver.Finding;
import org.lamella.solver.InputException;
import org.lamella.solver.Place;

/**
 * What {@code --set}, {@code --method} and {@code --tolerance} change in every design of a call.
 */
final class Overrides {
  private final Call call;
  private String method;
  private String tolerance;

  /** Refuses what is wrong for any design, before a file is read. */
  Overrides(Call call) {
    this.call = call;
    Option option = Option.METHOD;
    try {
      if (call.has(option)) {
        method = call.lamella().method(call.value(option)).id();
      }
      option = Option.TOLERANCE;
      if (call.has(option)) {
        tolerance = Values.measure(Property.TOLERANCE, call.value(option)).text();
      }
    } catch (InputException e) {
      throw e.at(Place.NOWHERE.withField(option.name()));
    }
    for (String setting : call.values(Option.SET)) {
      if (setting.indexOf('=') < 0) {
        throw Call.misuse(
            Option.SET,
            Numbers.quoted(setting) + " is not ROW.COLUMN=VALUE.",
            "Write it like '2.thickness=25 mm'.");
      }
    }
  }

  void apply(Design design) {
    if (method != null) {
      design.setMethod(method);
    }
    if (tolerance != null) {
      design.setTolerance(Values.quantity(tolerance));
    }
    List<Finding> faults = new ArrayList<>();
    for (String setting : call.values(Option.SET)) {
      String target = setting.substring(0, setting.indexOf('='));
      try {
        set(Address.parse(design, target.strip()), setting.substring(target.length() + 1).strip());
      } catch (InputException e) {
        faults.addAll(e.at(Place.NOWHERE.withField("--set " + target)).findings());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }

  private void set(Address address, String text) {
    Property property = address.property();
    if (property == Property.MATERIAL) {
      Parts.put(
          address.holder(), property, text.isEmpty() ? null : call.lamella().materials().get(text));
      warnOfHiddenValues(address);
    } else if (property.isNumeric() && CurveReader.namesFile(text)) {
      Loaded<Curve> curve = CurveReader.read(call.input(text), property);
      call.terminal().report(curve.warnings());
      Parts.put(address.holder(), property, curve.content());
    } else {
      Parts.set(address.holder(), property, text);
    }
  }

  /** A row's own values win over its material's, so a new material may change nothing. */
  private void warnOfHiddenValues(Address address) {
    Material material = ((MaterialUser) address.part()).getMaterial();
    for (Property property : material == null ? List.<Property>of() : Parts.properties(material)) {
      String target = new Address(address.part(), property).toString();
      boolean hidden =
          property.allowsCurve()
              && Parts.isSet(material, property)
              && Parts.isSet(address.part(), property)
              && !(address.part() instanceof org.lamella.model.Blanket
                  && property == Property.CONDUCTIVITY);
      if (hidden
          && call.values(Option.SET).stream()
              .noneMatch(setting -> setting.contains("." + property.key() + "="))) {
        call.terminal()
            .report(
                List.of(
                    Finding.warning(
                        address.place(),
                        "The row's own "
                            + property.key()
                            + " is used, not that of "
                            + material.getName()
                            + ".",
                        "To use the material's, add --set " + target + "=")));
      }
    }
  }
}
