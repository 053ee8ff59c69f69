package org.lamella.ui.internal.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.ide.IDE;
import org.lamella.model.Design;
import org.lamella.model.property.Designs;
import org.lamella.solver.Finding;
import org.lamella.solver.LamellaException;
import org.lamella.solver.Place;
import org.lamella.ui.DesignEditors;
import org.lamella.ui.internal.context.ConfiguredLamella;
import org.lamella.ui.internal.context.LiveResult;

/**
 * Updates the problem markers of a workspace file. It does so in a job, because the workspace may
 * be busy.
 */
final class ProblemMarkers {
  static final String TYPE = "org.lamella.ui.problem";
  private static final String ROW = "row";
  private static final String PART = "part";
  private static final String FIELD = "field";
  private static final long DELAY_MS = 300;

  private final Map<IFile, Supplier<List<Finding>>> pending = new ConcurrentHashMap<>();
  private final Job job = Job.createSystem("Marking problems", this::write);

  /** The row, part and field that a marker refers to. */
  static Place placeOf(IMarker marker) {
    return Place.ofRow(marker.getAttribute(ROW, 0))
        .withPart(marker.getAttribute(PART, ""), "")
        .withField(marker.getAttribute(FIELD, ""));
  }

  void show(DesignFile file, List<Finding> findings) {
    schedule(file, () -> findings);
  }

  /**
   * Marks the problems of the design on disk. This is needed when the editor leaves a file without
   * saving its edits there.
   */
  void showSaved(DesignFile file) {
    schedule(
        file,
        () -> {
          try {
            Design design = file.load().content();
            return LiveResult.warningsOf(ConfiguredLamella.service().solve(design), design);
          } catch (LamellaException e) {
            return e.findings();
          }
        });
  }

  private void schedule(DesignFile file, Supplier<List<Finding>> findings) {
    if (file.workspaceFile().isPresent()) {
      pending.put(file.workspaceFile().get(), findings);
      job.schedule(DELAY_MS);
    }
  }

  private void write(IProgressMonitor monitor) throws CoreException {
    for (IFile file : pending.keySet()) {
      List<Finding> findings = pending.remove(file).get();
      IWorkspace workspace = file.getWorkspace();
      // Using the file as the scheduling rule stops it from being deleted while its markers are
      // written.
      workspace.run(unused -> replace(file, findings), file, IWorkspace.AVOID_UPDATE, monitor);
    }
  }

  private static void replace(IFile file, List<Finding> findings) throws CoreException {
    if (!file.exists()) {
      return;
    }
    file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
    for (Finding finding : findings) {
      Place place = finding.place();
      Map<String, Object> attributes = new HashMap<>();
      attributes.put(IMarker.MESSAGE, finding.message());
      attributes.put(
          IMarker.SEVERITY, finding.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
      attributes.put(IMarker.LOCATION, Designs.named(place).withFile("").toString());
      attributes.put(IDE.EDITOR_ID_ATTR, DesignEditors.ID);
      attributes.put(ROW, place.row());
      attributes.put(PART, place.partId());
      attributes.put(FIELD, place.field());
      if (place.line() > 0) {
        attributes.put(IMarker.LINE_NUMBER, place.line());
      }
      file.createMarker(TYPE, attributes);
    }
  }
}
