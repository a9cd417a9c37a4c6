package org.aftershock.catalog;

import java.io.Serializable;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.aftershock.numeric.Vectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * A double couple, as one of its two nodal planes, in degrees and in the convention of Aki and Richards. Vectors have the
 * components north, east and down. The factories give nothing for values that describe no mechanism.
 *
 * @param strike from 0 up to 360, with the plane dipping to the right
 * @param rake above −180 and up to 180; 90 is a thrust
 */
public record Mechanism(double strike, double dip, double rake, FaultingStyle style) implements Serializable {
    /** An arbitrary but fixed order. */
    public static final Comparator<Mechanism> ORDER = Comparator.comparingDouble(Mechanism::strike)
            .thenComparingDouble(Mechanism::dip)
            .thenComparingDouble(Mechanism::rake)
            .thenComparing(Mechanism::style);

    /** Angles that are rounded to whole degrees move a plunge by less than this. */
    private static final double ROUNDING_DEGREES = 2;

    private static final double MOST_SKEW_DEGREES = 10;

    /** Three zeros stand for no mechanism. */
    public static Optional<Mechanism> ofPlane(double strike, double dip, double rake) {
        boolean possible = Math.abs(strike) <= 360 && dip >= 0 && dip <= 90 && Math.abs(rake) <= 360;
        return !possible || (strike == 0 && dip == 0 && rake == 0)
                ? Optional.empty()
                : Optional.of(of(strike, dip, rake));
    }

    /** The shallower of the two planes. The axes must be square to each other, as far as rounding allows. */
    public static Optional<Mechanism> ofAxes(double tAzimuth, double tPlunge, double pAzimuth, double pPlunge) {
        Vector3D tension = new Vector3D(Math.toRadians(tAzimuth), Math.toRadians(tPlunge));
        Vector3D pressure = new Vector3D(Math.toRadians(pAzimuth), Math.toRadians(pPlunge));
        boolean possible = Math.max(Math.abs(tPlunge), Math.abs(pPlunge)) <= 90
                && Math.max(Math.abs(tAzimuth), Math.abs(pAzimuth)) <= 360
                && Math.abs(tension.dotProduct(pressure)) < Math.sin(Math.toRadians(MOST_SKEW_DEGREES));
        return possible ? Optional.of(between(tension, pressure)) : Optional.empty();
    }

    /** The best double couple of a moment tensor in any unit, whose axes r, t and p point up, south and east. */
    public static Optional<Mechanism> ofTensor(double rr, double tt, double pp, double rt, double rp, double tp) {
        double size =
                DoubleStream.of(rr - tt, tt - pp, rt, rp, tp).map(Math::abs).sum();
        boolean placeholder = DoubleStream.of(tt, pp, rt, rp, tp).allMatch(part -> part == rr);
        if (!(size > 0 && Double.isFinite(size)) || placeholder) {
            return Optional.empty();
        }
        double[][] tensor = {{tt - rr, -tp, rt}, {-tp, pp - rr, -rp}, {rt, -rp, 0}};
        EigenDecomposition axes = new EigenDecomposition(new Array2DRowRealMatrix(tensor).scalarMultiply(1 / size));
        return Optional.of(between(
                new Vector3D(axes.getEigenvector(0).toArray()),
                new Vector3D(axes.getEigenvector(2).toArray())));
    }

    /** The plunges of the T, B and P axes. */
    public double[] plunges() {
        return plunges(dip, rake);
    }

    /**
     * The same plane with the style of the plunges that its catalog lists, if they agree with it. Both are rounded, so near a
     * threshold they can give different styles, and published counts are made from the listed plunges.
     */
    public Mechanism withListedPlunges(double t, double b, double p) {
        double[] own = plunges();
        boolean agree = Math.max(Math.abs(t - own[0]), Math.max(Math.abs(b - own[1]), Math.abs(p - own[2])))
                <= ROUNDING_DEGREES;
        return agree ? new Mechanism(strike, dip, rake, FaultingStyle.of(t, b, p)) : this;
    }

    /** The same plane with the style that its catalog lists, if rounding can explain that. */
    public Mechanism withListedStyle(FaultingStyle listed) {
        double[] own = plunges();
        boolean agree = DoubleStream.of(-ROUNDING_DEGREES, ROUNDING_DEGREES)
                .anyMatch(more -> FaultingStyle.of(own[0] + more, own[1] + more, own[2] + more) == listed);
        return agree ? new Mechanism(strike, dip, rake, listed) : this;
    }

    private static Mechanism of(double strike, double dip, double rake) {
        double[] plunges = plunges(dip, rake);
        return new Mechanism(
                tidy(strike < 0 ? strike + 360 : strike) % 360,
                tidy(dip),
                tidy(rake > 180 ? rake - 360 : rake <= -180 ? rake + 360 : rake),
                FaultingStyle.of(plunges[0], plunges[1], plunges[2]));
    }

    /** The planes bisect the axes: the normal of each is the slip on the other. */
    private static Mechanism between(Vector3D tension, Vector3D pressure) {
        Vector3D sum = tension.add(pressure).normalize();
        Vector3D difference = tension.subtract(pressure).normalize();
        boolean first = Math.abs(sum.getZ()) >= Math.abs(difference.getZ());
        double upwards = (first ? sum : difference).getZ() > 0 ? -1 : 1;
        Vector3D normal = (first ? sum : difference).scalarMultiply(upwards);
        Vector3D slip = (first ? difference : sum).scalarMultiply(upwards);
        double strike = Math.atan2(-normal.getX(), normal.getY());
        Vector3D along = new Vector3D(strike, 0);
        double rake = Math.atan2(slip.dotProduct(normal.crossProduct(along)), slip.dotProduct(along));
        return of(hundredths(strike), hundredths(Math.acos(Math.min(1, -normal.getZ()))), hundredths(rake));
    }

    /** From the vertical parts of the plane's normal, of the slip and of their cross product. */
    private static double[] plunges(double dip, double rake) {
        double normal = -Math.cos(Math.toRadians(dip));
        double slip = -Math.sin(Math.toRadians(rake)) * Math.sin(Math.toRadians(dip));
        double across = Math.cos(Math.toRadians(rake)) * Math.sin(Math.toRadians(dip));
        return Vectors.map(
                new double[] {(normal + slip) / Math.sqrt(2), across, (normal - slip) / Math.sqrt(2)},
                vertical -> tidy(Math.toDegrees(Math.asin(Math.min(1, Math.abs(vertical))))));
    }

    private static double hundredths(double radians) {
        return Math.rint(100 * Math.toDegrees(radians)) / 100;
    }

    /** Without the last bits, which would put an angle that lies on a threshold to either side of it. */
    private static double tidy(double degrees) {
        return Math.rint(degrees * 1e6) / 1e6 + 0.0;
    }
}
