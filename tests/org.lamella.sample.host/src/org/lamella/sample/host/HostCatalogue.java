package org.lamella.sample.host;

import java.io.IOException;
import java.io.InputStream;
import org.lamella.model.Catalogue;
import org.lamella.model.file.ModelFiles;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/** Contributes the catalogue file that lies beside this class. */
public final class HostCatalogue {
  private static final String FILE = "host.lamella-materials";

  private ServiceRegistration<Catalogue> registration;

  void activate(BundleContext context) throws IOException {
    try (InputStream in = HostCatalogue.class.getResourceAsStream(FILE)) {
      Catalogue catalogue = ModelFiles.readCatalogue(in.readAllBytes(), FILE).content();
      registration = context.registerService(Catalogue.class, catalogue, null);
    }
  }

  void deactivate() {
    registration.unregister();
  }
}
