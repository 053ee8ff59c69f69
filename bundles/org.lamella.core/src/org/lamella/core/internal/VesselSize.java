package org.lamella.core.internal;

import org.lamella.core.Body;
import org.lamella.model.HeadKind;
import org.lamella.model.OrientationKind;
import org.lamella.model.ShapeKind;
import org.lamella.model.internal.vessel.Head;
import org.lamella.model.internal.vessel.Sizes;
import org.lamella.model.property.Property;
import org.lamella.solver.Geometry;
import org.lamella.solver.OutsideAir;
import org.lamella.solver.OutsideAir.Exposure;

/**
 * The shape and size of the inner wall.
 *
 * @param area in m²
 */
public record VesselSize(
    Sizes sizes,
    Geometry geometry,
    double area,
    double capacity,
    double volume,
    double fill,
    boolean isPipe,
    boolean isUpright)
    implements Body {
  private static final double ROUNDING = 1e-9;

  /** The height in m of an upright plane of no known size. */
  private static final double USUAL_HEIGHT = 1;

  /** Derives the sizes that the vessel does not give. */
  public static VesselSize of(
      ShapeKind shape,
      HeadKind heads,
      OrientationKind orientation,
      PartValues vessel,
      PartValues wall) {
    Sizes sizes = Sizes.of(shape, heads, vessel, wall.number(Property.THICKNESS));
    boolean statesArea = vessel.has(Property.AREA);
    // A given area means that the shape is not ideal, and a default length is not a real size.
    boolean measured =
        !statesArea && (!vessel.has(Property.LENGTH) || vessel.gives(Property.LENGTH));
    double capacity =
        measured && shape != ShapeKind.PLANE && !vessel.has(Property.CAPACITY)
            ? sizes.inside()
            : Sizes.statedCapacity(vessel);
    double fill = vessel.number(Property.FILL);
    double volume = vessel.number(Property.VOLUME);
    if (Double.isNaN(volume)) {
      volume = capacity * (Double.isNaN(fill) ? 1 : fill);
    } else if (Double.isNaN(fill) && volume < (1 - ROUNDING) * capacity) {
      fill = volume / capacity;
    }
    double area = statesArea ? vessel.number(Property.AREA) : sizes.area();
    boolean pipe =
        shape == ShapeKind.CYLINDER
            && heads == HeadKind.NONE
            && !vessel.has(Property.CAPACITY)
            && !vessel.has(Property.VOLUME)
            && !vessel.has(Property.FILL);
    boolean upright =
        orientation == OrientationKind.USUAL
            ? !pipe || vessel.has(Property.HEIGHT)
            : orientation == OrientationKind.UPRIGHT;
    return new VesselSize(sizes, sizes.geometry(), area, capacity, volume, fill, pipe, upright);
  }

  /**
   * The air around this vessel.
   *
   * @param wind in m/s
   * @param planeHeight the height in m that the design gives to a plane; NaN for none
   */
  public OutsideAir air(double wind, double planeHeight) {
    return switch (shape()) {
      case PLANE ->
          isUpright
              ? new OutsideAir(
                  wind,
                  Exposure.UPRIGHT_PLANE,
                  Double.isNaN(planeHeight) ? usualHeight() : planeHeight,
                  0,
                  0)
              : new OutsideAir(wind, Exposure.HORIZONTAL_PLANE, Math.sqrt(area), 0, 0);
      case CYLINDER ->
          new OutsideAir(
              wind,
              isUpright ? Exposure.UPRIGHT_CYLINDER : Exposure.HORIZONTAL_CYLINDER,
              heads() == HeadKind.NONE
                  ? openLength()
                  : length() + Head.of(heads()).depth() * sizes.radius(),
              diameter(),
              0);
      case SPHERE -> new OutsideAir(wind, Exposure.SPHERE, diameter(), 0, 0);
      case BOX -> new OutsideAir(wind, Exposure.BOX, length(), width(), height());
    };
  }

  /** The height in m of an upright plane that is given none. */
  private double usualHeight() {
    return Double.isNaN(diameter()) ? USUAL_HEIGHT : diameter();
  }

  /** The length in m of a cylinder with no heads, which may be given by its area. */
  public double openLength() {
    return area / (Math.PI * diameter());
  }

  @Override
  public ShapeKind shape() {
    return sizes.shape();
  }

  @Override
  public HeadKind heads() {
    return sizes.heads();
  }

  @Override
  public double diameter() {
    return 2 * sizes.radius();
  }

  @Override
  public double length() {
    return sizes.length();
  }

  @Override
  public double width() {
    return sizes.width();
  }

  @Override
  public double height() {
    return sizes.height();
  }

  @Override
  public double areaAt(double position) {
    return area * geometry.areaRatio(position);
  }

  /** The volume in m³ of a shell. Simpson's rule is exact, as the area is at most quadratic. */
  public double shell(double from, double thickness) {
    return thickness
        * (areaAt(from) + 4 * areaAt(from + thickness / 2) + areaAt(from + thickness))
        / 6;
  }

  /** The total area in m² of the given number of sheets, evenly spaced from the first position. */
  public double sheetArea(int sheets, double first, double pitch) {
    // The area is quadratic, so its mean equals the mean at the middle ± one standard deviation.
    double middle = first + pitch * (sheets - 1) / 2;
    double spread = pitch * Math.sqrt(Math.max(0, (double) sheets * sheets - 1) / 12);
    return sheets * (areaAt(middle - spread) + areaAt(middle + spread)) / 2;
  }
}
