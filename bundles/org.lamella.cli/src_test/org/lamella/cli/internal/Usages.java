package org.lamella.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.lamella.cli.internal.call.Option;
import org.lamella.cli.internal.call.Usage;

/** What the commands take, for tests outside this package. */
public final class Usages {
  private Usages() {}

  /** The names of the commands. */
  public static List<String> commands() {
    return Commands.NAMES;
  }

  /** The numbers of operands up to two, and each form of each option, that a command accepts. */
  public static List<String> accepted(String command) {
    Usage usage = Commands.create(command).usage();
    List<String> forms = new ArrayList<>();
    for (int count = usage.minOperands(); count <= Math.min(usage.maxOperands(), 2); count++) {
      forms.add("operands " + count);
    }
    for (Option option : usage.options()) {
      forms.add(option.name() + (option.isFlag() ? "" : " VALUE"));
      if (option.repeatable()) {
        forms.add(option.name() + " repeated");
      }
      if (option.label().matches("[a-z]+(\\|[a-z]+)+")) {
        for (String choice : option.label().split("\\|")) {
          forms.add(option.name() + " " + choice);
        }
      }
    }
    return forms;
  }
}
