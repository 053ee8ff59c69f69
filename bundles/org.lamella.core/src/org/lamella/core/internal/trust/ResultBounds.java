package org.lamella.core.internal.trust;

import java.util.ArrayList;
import java.util.List;
import org.lamella.core.ExpectedRange;
import org.lamella.core.ExpectedRange.Input;

/**
 * The expected range of one result y₀. Let dᵢ ≤ 0 and uᵢ ≥ 0 be the fall and the rise of ln y when
 * input i goes to its two ends. The inputs are taken as independent, so
 *
 * <pre>
 * low = |y₀| exp(−√Σdᵢ²)    high = |y₀| exp(√Σuᵢ²)    share of i = (dᵢ² + uᵢ²) / Σ(dⱼ² + uⱼ²)
 * </pre>
 *
 * A result that may change its sign has no logarithm. There dᵢ and uᵢ are the changes of y itself,
 * the low end is 0, and the high end is the larger of y₀ + √Σuᵢ² and √Σdᵢ² − y₀.
 */
final class ResultBounds implements ExpectedRange.Bounds {
  /** A smaller change of ln y is ignored, because it may be the method's numerical error. */
  private static final double NUMERICAL_NOISE = 1e-4;

  /** A range that comes mostly from a factor that the user typed or fitted may be this narrow. */
  private static final double NARROWEST_OWN = 1.02;

  private final List<InputEffect> effects;

  /** The inputs that move the result, in falling order of their weights dᵢ² + uᵢ². */
  private final List<UncertainInput> inputs = new ArrayList<>();

  private final List<Double> weights = new ArrayList<>();
  private final double narrowest;
  private final double low;
  private final double high;
  private double totalWeight;

  /**
   * For the value y₀ in SI.
   *
   * @param narrowest the least ratio of high to low that says something about hardware
   */
  ResultBounds(double value, List<InputEffect> effects, double narrowest) {
    this.narrowest = narrowest;
    this.effects = List.copyOf(effects);
    boolean logarithmic = effects.stream().allMatch(InputEffect::keepsSign);
    double squaredFalls = 0;
    double squaredRises = 0;
    for (InputEffect effect : effects) {
      double fall = effect.fall(logarithmic);
      double rise = effect.rise(logarithmic);
      if (rise - fall > (logarithmic ? NUMERICAL_NOISE : 0)) {
        squaredFalls += fall * fall;
        squaredRises += rise * rise;
        insertByWeight(effect.input(), fall * fall + rise * rise);
      }
    }
    double down = Math.sqrt(squaredFalls);
    double up = Math.sqrt(squaredRises);
    low = logarithmic ? Math.abs(value) * Math.exp(-down) : 0;
    high = logarithmic ? Math.abs(value) * Math.exp(up) : Math.max(value + up, down - value);
  }

  private void insertByWeight(UncertainInput input, double weight) {
    int place = 0;
    while (place < weights.size() && weights.get(place) >= weight) {
      place++;
    }
    inputs.add(place, input);
    weights.add(place, weight);
    totalWeight += weight;
  }

  List<InputEffect> effects() {
    return effects;
  }

  @Override
  public boolean isMeaningful() {
    boolean chosenByUser = !inputs.isEmpty() && inputs.get(0).hasOwnFactor();
    return high > low * (chosenByUser ? Math.min(narrowest, NARROWEST_OWN) : narrowest);
  }

  @Override
  public double low() {
    return low;
  }

  @Override
  public double high() {
    return high;
  }

  @Override
  public List<Input> inputs() {
    return List.copyOf(inputs);
  }

  @Override
  public double share(Input input) {
    int place = inputs.indexOf(input);
    return place < 0 ? 0 : weights.get(place) / totalWeight;
  }
}
