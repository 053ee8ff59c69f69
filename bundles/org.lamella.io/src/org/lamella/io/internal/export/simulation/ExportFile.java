package org.lamella.io.internal.export.simulation;

import java.util.List;
import org.lamella.io.output.SimulationExport;
import org.lamella.model.file.SafeFiles;
import org.lamella.solver.Finding;

/**
 * An export that is ready to be written, with its description, largest relative error and warnings.
 */
public record ExportFile(
    SafeFiles.Content content, List<String> statements, double error, List<Finding> warnings)
    implements SimulationExport.Outcome {}
