package org.lamella.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Varies a seeded random stack as designs do: outside air with a wind, a jacket, a blanket that is
 * given by its effective emittance, and helium whose accommodation follows the temperature.
 */
final class RandomVariants {
  private final SplittableRandom random;
  private final List<Layer> layers;

  private RandomVariants(Problem stack, long seed) {
    random = new SplittableRandom(seed).split().split();
    layers = new ArrayList<>(stack.layers());
  }

  /** The stack, which must have no fittings, with each variation at even odds. */
  static Problem of(Problem stack, long seed) {
    RandomVariants maker = new RandomVariants(stack, seed);
    if (maker.random.nextBoolean()) {
      maker.layers.replaceAll(RandomVariants::withHelium);
    }
    if (maker.random.nextBoolean()) {
      maker.addEffectiveEmittance();
    }
    if (maker.random.nextBoolean()) {
      maker.addOutsideAir();
    }
    return new Problem(stack.geometry(), maker.layers);
  }

  private static Layer withHelium(Layer layer) {
    if (layer instanceof Gap gap) {
      return new Gap(gap.thickness(), gap.conductivity(), gap.gas().map(RandomVariants::helium));
    } else if (layer instanceof Blanket mli) {
      Optional<GasFill> gas = mli.gas().map(RandomVariants::helium);
      return new Blanket(mli.count(), mli.thickness(), mli.optics(), mli.contact(), gas);
    } else if (layer instanceof Medium powder) {
      Optional<Pores> pores = powder.pores().map(old -> new Pores(helium(old.fill()), old.size()));
      return new Medium(powder.thickness(), powder.conductivity(), powder.attenuation(), pores);
    }
    return layer;
  }

  private static GasFill helium(GasFill other) {
    return new GasFill(Gas.HELIUM, other.pressure());
  }

  /** The solver takes such a blanket as a vacuum between that emissivity and a black face. */
  private void addEffectiveEmittance() {
    Gap vacuum = Gap.vacuum(between(1e-3, 0.05));
    Screen inside = new Screen(Optics.grey(between(1e-3, 0.1), 0), Condition.FREE);
    Screen black = new Screen(Optics.grey(1, 0), Condition.FREE);
    layers.addAll(random.nextInt(1, layers.size()), List.of(vacuum, inside, vacuum, black, vacuum));
  }

  /** The air replaces the outer boundary. Half the stacks get a jacket, which may be sunlit. */
  private void addOutsideAir() {
    layers.remove(layers.size() - 1);
    if (random.nextBoolean()) {
      Condition sun = random.nextBoolean() ? Condition.FREE : Condition.heated(between(10, 1000));
      layers.add(new Screen(Optics.grey(between(0.03, 1), 0), sun));
    }
    OutsideAir.Exposure[] shapes = OutsideAir.Exposure.values();
    OutsideAir air =
        new OutsideAir(
            random.nextBoolean() ? 0 : between(0.1, 40),
            shapes[random.nextInt(shapes.length)],
            between(0.05, 30),
            between(0.01, 10),
            between(0.05, 10));
    layers.add(new Ambient(between(220, 330), 0, Optional.of(air)));
  }

  private double between(double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
