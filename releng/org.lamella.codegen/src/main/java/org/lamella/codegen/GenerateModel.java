package org.lamella.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates the model's Java and its item providers with no IDE.
 *
 * <p>EMF writes into a scratch folder, from which each bundle's {@code src-gen} is replaced whole.
 * So no stale class survives, and no manifest or other written file is touched.
 */
public final class GenerateModel {
  private static final String MODEL = "org.lamella.model";
  private static final String EDIT = "org.lamella.model.edit";
  private static final String DIGEST = "src-gen/model.digest";

  private GenerateModel() {}

  /** Takes the folder of the bundles and a scratch folder. */
  public static void main(String[] args) throws IOException {
    Path bundles = Path.of(args[0]).toAbsolutePath().normalize();
    Path scratch = Path.of(args[1]).toAbsolutePath().normalize();
    Path model = bundles.resolve(MODEL).resolve("model");
    String digest = digest(model);
    if (isCurrent(bundles.resolve(MODEL), digest) && isCurrent(bundles.resolve(EDIT), digest)) {
      return;
    }
    delete(scratch);
    copy(model, scratch.resolve(MODEL).resolve("model"));
    generate(scratch);
    for (String bundle : List.of(MODEL, EDIT)) {
      Path generated = bundles.resolve(bundle).resolve("src-gen");
      delete(generated);
      copy(scratch.resolve(bundle).resolve("src-gen"), generated);
    }
    // The item providers look for their labels and icons at the root of the jar.
    for (String resource : List.of("plugin.properties", "icons")) {
      if (!Files.exists(bundles.resolve(EDIT).resolve(resource))) {
        copy(
            scratch.resolve(EDIT).resolve(resource),
            bundles.resolve(EDIT).resolve("src-gen").resolve(resource));
      }
    }
    Files.writeString(bundles.resolve(MODEL).resolve(DIGEST), digest);
    Files.writeString(bundles.resolve(EDIT).resolve(DIGEST), digest);
  }

  private static boolean isCurrent(Path bundle, String digest) throws IOException {
    Path stamp = bundle.resolve(DIGEST);
    return Files.exists(stamp) && Files.readString(stamp).equals(digest);
  }

  private static String digest(Path model) throws IOException {
    CRC32 sum = new CRC32();
    sum.update(Files.readAllBytes(model.resolve("lamella.ecore")));
    sum.update(Files.readAllBytes(model.resolve("lamella.genmodel")));
    return Long.toHexString(sum.getValue());
  }

  private static void generate(Path scratch) {
    for (String bundle : List.of(MODEL, EDIT)) {
      EcorePlugin.getPlatformResourceMap()
          .put(bundle, URI.createFileURI(scratch.resolve(bundle) + "/"));
    }
    GenModelPackage.eINSTANCE.eClass();
    var resources = new ResourceSetImpl();
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    URI uri = URI.createPlatformResourceURI("/" + MODEL + "/model/lamella.genmodel", true);
    var genModel = (GenModel) resources.getResource(uri, true).getContents().get(0);
    genModel.reconcile();
    genModel.setCanGenerate(true);
    check(genModel.diagnose());
    var generator = new Generator();
    generator
        .getAdapterFactoryDescriptorRegistry()
        .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    generator.setInput(genModel);
    var monitor = new BasicMonitor();
    check(generator.generate(genModel, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, monitor));
    check(generator.generate(genModel, GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE, monitor));
  }

  private static void check(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException("The model cannot be generated: " + diagnostic);
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    try (Stream<Path> paths = Files.walk(from)) {
      for (Path path : paths.toList()) {
        Files.copy(path, to.resolve(from.relativize(path)));
      }
    }
  }

  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> paths = Files.walk(folder)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
