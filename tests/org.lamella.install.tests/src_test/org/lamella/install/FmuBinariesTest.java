package org.lamella.install;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is shipped can export an FMU for both systems. */
class FmuBinariesTest {
  private static final String BUNDLE = "org\\.lamella\\.io(_.*)?\\.jar";

  @TempDir private Path folder;

  @BeforeEach
  void requireTheCompilers() {
    Tools.require(Tools.GCC);
    Tools.require(Tools.MINGW);
  }

  @Test
  void theUpdateSiteHasBoth() throws IOException {
    Path site = Command.ROOT.resolve("releng/org.lamella.site/target/repository/plugins");
    assertBoth(Fixtures.only(site, BUNDLE));
  }

  @Test
  void everyArchiveHasBothForTheCommandLineAndTheWorkbench() throws Exception {
    List<Path> archives =
        Fixtures.list(
            Command.ROOT.resolve("releng/org.lamella.product/target/archives"), ".*\\.(zip|gz)");
    assertFalse(archives.isEmpty());
    for (Path archive : archives) {
      Path into = Files.createTempDirectory(folder, "unpacked");
      if (archive.toString().endsWith(".zip")) {
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
          for (Path bundle : bundles(zip.getPath("/"))) {
            Files.copy(bundle, into.resolve(bundle.getFileName().toString()));
          }
        }
      } else {
        Command.run(into, "tar", "xzf", archive, "--wildcards", "*/org.lamella.io*").succeeded();
      }
      assertEquals(2, bundles(into).size(), archive.toString());
      for (Path bundle : bundles(into)) {
        assertBoth(bundle);
      }
    }
  }

  private static List<Path> bundles(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      return files.filter(file -> String.valueOf(file.getFileName()).matches(BUNDLE)).toList();
    }
  }

  private static void assertBoth(Path bundle) throws IOException {
    try (ZipFile jar = new ZipFile(bundle.toFile())) {
      for (String name : List.of("linux64.so", "win64.dll", "lamella.c")) {
        assertNotNull(
            jar.getEntry("org/lamella/io/internal/export/simulation/fmu/" + name), bundle + name);
      }
    }
  }
}
