package org.lamella.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lamella.core.DesignComparison;
import org.lamella.core.Lamella;
import org.lamella.core.Result;
import org.lamella.core.study.Control;
import org.lamella.core.study.Studies;
import org.lamella.io.internal.present.compare.ComparisonView;
import org.lamella.io.internal.present.report.HtmlBuilder;
import org.lamella.io.internal.present.report.InputSection;
import org.lamella.io.internal.present.report.ResultSections;
import org.lamella.io.internal.present.report.StudySection;
import org.lamella.io.output.Release;
import org.lamella.io.study.StudyView;
import org.lamella.model.Design;
import org.lamella.model.Study;
import org.lamella.model.file.SafeFiles;
import org.lamella.model.property.Parts;
import org.lamella.model.quantity.UnitSystem;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Place;
import org.lamella.solver.Settings;

/**
 * One self-contained, printable HTML file for a design review: a title block, the answer, the
 * assumptions, the drawing, the results and their charts, the other methods, the saved studies, and
 * the inputs with their sources. It has no scripts, outside resources or paths, and no date but the
 * design's own. Writing it solves by every method and runs the studies; any of those that fails or
 * takes too long leaves a note in its place.
 */
public final class Report {
  private static final Duration USUAL_LIMIT = Duration.ofSeconds(60);

  private final Lamella lamella;
  private final Design design;
  private final Result result;
  private final UnitSystem units;
  private final Settings settings;
  private String title;
  private DesignComparison alternatives;
  private Duration limit = USUAL_LIMIT;

  private Report(
      Lamella lamella, Design design, Result result, UnitSystem units, Settings settings) {
    this.lamella = lamella;
    this.design = design;
    this.result = result;
    this.units = units;
    this.settings = settings;
    title = result.stack().name().isBlank() ? "Insulation design" : result.stack().name();
  }

  /**
   * The report on a design and its result. Nobody may edit the design until it is written.
   *
   * @param settings the tolerance for the other methods, and the check for cancellation
   */
  public static Report of(
      Lamella lamella, Design design, Result result, UnitSystem units, Settings settings) {
    return new Report(lamella, design, result, units, settings);
  }

  /** Sets the heading, in place of the design's name. */
  public Report titled(String heading) {
    title = heading;
    return this;
  }

  /**
   * Opens the report with a comparison of its design with others.
   *
   * @since 1.2
   */
  public Report comparing(DesignComparison comparison) {
    alternatives = comparison;
    return this;
  }

  /** Sets how long the comparison, and each study, may take; a minute unless set. */
  public Report withTimeLimit(Duration each) {
    limit = each;
    return this;
  }

  /**
   * Writes the file, all or nothing.
   *
   * @throws InputException if it cannot be written
   * @throws CancellationException if the settings' check says so
   */
  public void write(Path file) {
    byte[] bytes = html().getBytes(StandardCharsets.UTF_8);
    SafeFiles.write(file, out -> out.write(bytes));
  }

  /**
   * The text of the file.
   *
   * @throws CancellationException if the settings' check says so
   */
  public String html() {
    ResultSections results = new ResultSections(result, units);
    Map<String, String> sections = new LinkedHashMap<>();
    if (alternatives != null) {
      sections.put("Designs compared", withinTimeLimit("The comparison", this::compareDesigns));
    }
    sections.put("Answer", piece(results::answer));
    sections.put("Assumptions", piece(html -> results.assumptions(html, design)));
    sections.put("Drawing", piece(results::vessel));
    sections.put("Results", piece(results::summary));
    sections.put("Heat budget", piece(results::budget));
    sections.put("Temperatures", piece(results::layers));
    sections.put("Spectrum", piece(results::spectrum));
    sections.put(
        "Methods",
        withinTimeLimit(
            "The comparison",
            (html, stop) ->
                results.methods(
                    html, lamella.compare(result.stack(), settings.withCancellation(stop)))));
    sections.put(
        "Studies", design.getStudies().stream().map(this::study).collect(Collectors.joining()));
    sections.put("Inputs", piece(html -> InputSection.write(html, design, units)));
    sections.values().removeIf(String::isEmpty);
    return page(sections);
  }

  private void compareDesigns(HtmlBuilder html, BooleanSupplier stop) {
    ComparisonView.of(lamella, alternatives, units, Control.DEFAULT.withCancellation(stop))
        .write(html);
    String name =
        alternatives.entries().stream()
            .filter(entry -> entry.design() == design)
            .map(DesignComparison.Entry::name)
            .findFirst()
            .orElse(title);
    html.element("p", "The rest of this report describes \"" + name + "\".");
  }

  private String study(Study study) {
    HtmlBuilder heading = new HtmlBuilder(units).element("h3", Parts.label(study));
    if (study.getNote() != null) {
      heading.element("p", "description", study.getNote());
    }
    return heading
        + withinTimeLimit(
            "This study",
            (html, stop) -> {
              Control control = Control.DEFAULT.withCancellation(stop);
              StudyView view =
                  StudyView.of(Studies.of(lamella).plan(design, study).run(control), units);
              StudySection.write(html, view);
            });
  }

  private String piece(Consumer<HtmlBuilder> content) {
    settings.checkCancelled();
    HtmlBuilder html = new HtmlBuilder(units);
    content.accept(html);
    return html.toString();
  }

  /**
   * Runs a slow part of the report and returns its HTML, or a note on why it is missing. The part
   * is given a check that tells it when to stop.
   */
  private String withinTimeLimit(String what, BiConsumer<HtmlBuilder, BooleanSupplier> work) {
    long start = System.nanoTime();
    BooleanSupplier overdue = () -> System.nanoTime() - start >= limit.toNanos();
    List<Finding> reasons;
    try {
      return piece(html -> work.accept(html, () -> overdue.getAsBoolean() || isCancelled()));
    } catch (CancellationException e) {
      if (!overdue.getAsBoolean() || isCancelled()) {
        throw e;
      }
      String cause = "It takes more than " + limit.toSeconds() + " s.";
      reasons = List.of(Finding.warning(Place.NOWHERE, cause, "Run it on its own."));
    } catch (LamellaException e) {
      reasons = e.findings();
    } catch (RuntimeException e) {
      // A method from another plug-in may fail in any way.
      reasons = List.of(Finding.error(Place.NOWHERE, "It failed: " + e + ".", ""));
    }
    return new HtmlBuilder(units).element("p", what + " is left out.").warnings(reasons).toString();
  }

  private boolean isCancelled() {
    try {
      settings.checkCancelled();
      return false;
    } catch (CancellationException cancelled) {
      return true;
    }
  }

  private String page(Map<String, String> sections) {
    String product = "Lamella " + Release.version();
    HtmlBuilder html = new HtmlBuilder(units);
    html.markup("<!DOCTYPE html>\n<html lang=\"en-GB\"><head><meta charset=\"utf-8\"/>\n");
    html.markup("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n");
    html.element("title", title).markup("<style>\n" + styleSheet() + "</style></head><body>\n");
    html.markup("<header>").element("div", "muted", "Insulation report · " + product);
    html.element("h1", title);
    titleBlock(html);
    html.markup("<nav>");
    for (String heading : sections.keySet()) {
      html.markup("<a href=\"#" + anchor(heading) + "\">").text(heading).markup("</a>\n");
    }
    html.markup("</nav></header>\n");
    sections.forEach(
        (heading, content) -> {
          html.markup("<section id=\"" + anchor(heading) + "\">").element("h2", heading);
          html.markup(content).markup("</section>\n");
        });
    String note =
        "Heat that flows inward is positive, and a heat flux is per unit area of the inner wall.";
    return html.element("footer", product + ". " + note).markup("</body></html>\n").toString();
  }

  /** Entries that were not given stay blank, so that they can be filled in on paper. */
  private void titleBlock(HtmlBuilder html) {
    html.markup("<dl class=\"title-block\">\n");
    titleEntry(html, "Project", design.getProject());
    titleEntry(html, "Author", design.getAuthor());
    titleEntry(html, "Date", design.getDate());
    titleEntry(html, "Revision", design.getRevision());
    html.markup("</dl>\n");
  }

  private static void titleEntry(HtmlBuilder html, String label, String text) {
    html.markup("<div>").element("dt", label).element("dd", text == null ? "" : text);
    html.markup("</div>\n");
  }

  private static String anchor(String heading) {
    return heading.toLowerCase(Locale.ROOT).replace(' ', '-');
  }

  private static String styleSheet() {
    try (InputStream in = HtmlBuilder.class.getResourceAsStream("report.css")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
