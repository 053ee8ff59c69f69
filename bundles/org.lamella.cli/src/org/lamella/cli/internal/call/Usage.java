package org.lamella.cli.internal.call;

import java.util.List;

/**
 * The operands, options and help text of a command.
 *
 * @param summary one line for the list of commands
 * @param operands its arguments that are not options, such as {@code FILE...}
 * @param minOperands the fewest operands
 * @param maxOperands the most operands
 * @param description a paragraph on the command and its operands
 * @param options in the order of the help
 * @param examples command lines, without the leading {@code lamella}
 */
public record Usage(
    String summary,
    String operands,
    int minOperands,
    int maxOperands,
    String description,
    List<Option> options,
    List<String> examples) {
  /** The value of {@link #maxOperands} for a command that takes any number of operands. */
  public static final int ANY = Integer.MAX_VALUE;
}
