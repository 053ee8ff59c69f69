package org.lamella.cli.internal.call;

import java.util.List;
import java.util.function.Consumer;
import org.lamella.model.Design;

/** The options that fill in the title block of a design's report. */
public final class TitleBlockOptions {
  public static final Option PROJECT =
      Option.value("--project", "TEXT", "The project in the report's title block.");
  public static final Option AUTHOR =
      Option.value("--author", "TEXT", "The author in the report's title block.");
  public static final Option DATE =
      Option.value("--date", "TEXT", "The date in the report's title block, as you write it.");
  public static final Option REVISION =
      Option.value("--revision", "TEXT", "The revision in the report's title block.");

  private TitleBlockOptions() {}

  /** Refuses the options if there is no report for them to change. */
  public static void requireReport(CommandCall call, Option report) {
    for (Option option : List.of(PROJECT, AUTHOR, DATE, REVISION)) {
      if (call.has(option) && !call.has(report)) {
        throw CommandCall.usageError(
            option, "This option applies only to a report.", "Add --report OUT.html.");
      }
    }
  }

  /** Replaces the design's entries with those that are given. An empty text clears an entry. */
  static void apply(CommandCall call, Design design) {
    set(call, PROJECT, design::setProject);
    set(call, AUTHOR, design::setAuthor);
    set(call, DATE, design::setDate);
    set(call, REVISION, design::setRevision);
  }

  private static void set(CommandCall call, Option option, Consumer<String> entry) {
    if (call.has(option)) {
      String text = call.value(option).replaceAll("\\p{Cntrl}", " ").strip();
      entry.accept(text.isEmpty() ? null : text);
    }
  }
}
