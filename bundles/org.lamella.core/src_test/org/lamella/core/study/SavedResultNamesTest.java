package org.lamella.core.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lamella.model.Design;
import org.lamella.model.Fit;
import org.lamella.model.LamellaFactory;
import org.lamella.model.Optimization;
import org.lamella.model.Study;
import org.lamella.model.TestColumn;
import org.lamella.model.file.ModelFiles;

/** A saved study is in a format whose release knows the results that it names. */
class SavedResultNamesTest {
  private static final Set<Metric> RELEASED =
      EnumSet.range(Metric.HEAT_FLUX, Metric.STAGE_TEMPERATURE);
  private static final Set<Metric> RELABELLED =
      EnumSet.of(Metric.COUNT, Metric.HEAT_FLOW, Metric.TOTAL_HEAT_FLOW);

  /** A result that is added fails this, until the model's list of names has it. */
  @ParameterizedTest
  @EnumSource(Metric.class)
  void onlyANewNameNeedsFormatThree(Metric metric) {
    boolean isNew = !RELEASED.contains(metric);
    assertNeedsFormatThree(isNew, metric.key());
    assertNeedsFormatThree(isNew || RELABELLED.contains(metric), metric.label());
  }

  @Test
  void theLabelsOfEarlierReleasesAreStillRead() {
    assertEquals(Metric.COUNT, Metric.parse("Total screens"));
    assertEquals(Metric.HEAT_FLOW, Metric.parse("Heat flow"));
    assertEquals(Metric.TOTAL_HEAT_FLOW, Metric.parse("Total heat flow"));
  }

  private static void assertNeedsFormatThree(boolean expected, String name) {
    Optimization goal = LamellaFactory.eINSTANCE.createOptimization();
    goal.setMinimize(name);
    Optimization limit = LamellaFactory.eINSTANCE.createOptimization();
    limit.getRequirements().add(name + " <= 1");
    TestColumn measured = LamellaFactory.eINSTANCE.createTestColumn();
    measured.setProperty(name);
    Fit fit = LamellaFactory.eINSTANCE.createFit();
    fit.getColumns().add(measured);
    for (Study study : List.of(goal, limit, fit)) {
      Design design =
          ModelFiles.loadDesign(Path.of("../../tests/fixtures/format-1-heated.lamella")).content();
      design.getStudies().add(study);
      Design saved = ModelFiles.readDesign(ModelFiles.toBytes(design), "").content();
      assertEquals(expected ? 3 : 1, saved.getFormatVersion(), name);
    }
  }
}
