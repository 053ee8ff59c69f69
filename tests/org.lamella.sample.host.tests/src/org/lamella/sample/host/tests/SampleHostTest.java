package org.lamella.sample.host.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lamella.core.Lamella;
import org.lamella.core.Stack;
import org.lamella.model.Design;
import org.lamella.model.Layer;
import org.lamella.model.MaterialUser;
import org.lamella.model.property.Designs;
import org.lamella.model.property.Kind;
import org.lamella.model.property.Parts;
import org.lamella.model.property.Property;
import org.lamella.sample.host.EffectiveEmittance;
import org.lamella.sample.host.TankWarmUp;
import org.lamella.solver.Method;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceReference;

/** The service and the sample host's contributions, in Equinox. */
class SampleHostTest {
  private static final double SIGMA = 5.670374419e-8;

  private final Bundle host = FrameworkUtil.getBundle(TankWarmUp.class);
  private final Lamella lamella = service(Lamella.class);

  @Test
  void contributedMethodSolvesADesignThatNamesIt() {
    Design design = blanket();
    design.setMethod("e-star");
    double expected = 0.03 * SIGMA * (Math.pow(300, 4) - Math.pow(80, 4));
    assertEquals(expected, lamella.solve(design).heatFlux(), 1e-12);
  }

  @Test
  void contributedMaterialStandsBesideTheBuiltInOnes() {
    assertTrue(lamella.materials().names().containsAll(List.of("perlite", "host-foam")));
    assertEquals(0.02 * 220 / 0.1, lamella.solve(foam()).heatFlux(), 1e-8);
  }

  @Test
  void tankBehindFoamWarmsExponentially() {
    double capacity = 1e5;
    double[] tank = service(TankWarmUp.class).run(foam(), capacity, 3600, 240);
    for (int hour = 0; hour < tank.length; hour++) {
      assertEquals(300 - 220 * Math.exp(-0.2 * hour * 3600 / capacity), tank[hour], 1e-3);
    }
  }

  @Test
  void tankBehindScreensWarmsAsTheRadiationIntegralSays() {
    double capacity = 1e3;
    double[] tank = service(TankWarmUp.class).run(blanket(), capacity, 600, 500);
    // ∫dT/(T₀⁴ − T⁴) = (artanh(T/T₀) + arctan(T/T₀))/2T₀³, over 21 gaps of 2/ε − 1 each.
    double conductance = SIGMA / (21 * (2 / 0.05 - 1));
    double time = capacity / conductance * (integral(tank[500]) - integral(80));
    assertEquals(500 * 600, time, 30);
  }

  @Test
  void contributionsComeAndGoWithTheirPlugIn() throws BundleException {
    host.stop();
    try {
      assertFalse(methodIds().contains("e-star"));
      assertFalse(lamella.materials().names().contains("host-foam"));
    } finally {
      host.start();
    }
    assertTrue(methodIds().contains("e-star"));
    assertTrue(lamella.materials().names().contains("host-foam"));
  }

  @Test
  void methodWithATakenIdChangesNothing() {
    Method first = lamella.method("e-star");
    List<String> before = methodIds();
    var clash = context().registerService(Method.class, new EffectiveEmittance(), null);
    assertEquals(before, methodIds());
    clash.unregister();
    assertSame(first, lamella.method("e-star"));
  }

  @Test
  void threadsShareTheService() {
    Stack stack = Stack.of(blanket());
    double alone = lamella.solve(stack).heatFlux();
    IntStream.range(0, 200)
        .parallel()
        .forEach(i -> assertEquals(alone, lamella.solve(stack).heatFlux()));
  }

  private static double integral(double temperature) {
    double x = temperature / 300;
    return (Math.log((1 + x) / (1 - x)) / 2 + Math.atan(x)) / (2 * Math.pow(300, 3));
  }

  private List<String> methodIds() {
    return lamella.methods().stream().map(Method::id).toList();
  }

  private static Design blanket() {
    Layer blanket = (Layer) Kind.BLANKET.create();
    Parts.set(blanket, Property.COUNT, "20");
    Parts.set(blanket, Property.THICKNESS, "10 mm");
    Parts.set(blanket, Property.EMISSIVITY, "0.05");
    return between(blanket);
  }

  private Design foam() {
    Layer foam = (Layer) Kind.SOLID.create();
    Parts.set(foam, Property.THICKNESS, "100 mm");
    ((MaterialUser) foam).setMaterial(lamella.materials().get("host-foam"));
    return between(foam);
  }

  private static Design between(Layer insulation) {
    Design design = Designs.create();
    design.getLayers().addAll(List.of(wall("80 K"), insulation, wall("300 K")));
    return design;
  }

  private static Layer wall(String temperature) {
    Layer wall = (Layer) Kind.WALL.create();
    Parts.set(wall, Property.TEMPERATURE, temperature);
    Parts.set(wall, Property.EMISSIVITY, "0.05");
    return wall;
  }

  private static BundleContext context() {
    return FrameworkUtil.getBundle(Lamella.class).getBundleContext();
  }

  private static <T> T service(Class<T> type) {
    ServiceReference<T> reference = context().getServiceReference(type);
    assertNotNull(reference, "No service " + type.getName());
    return context().getService(reference);
  }
}
