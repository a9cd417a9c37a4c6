package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MechanismTest {
    @Test
    void pureMechanismsHaveTheirStyles() {
        assertThat(Mechanism.ofPlane(10, 45, 90).orElseThrow().style()).isEqualTo(FaultingStyle.THRUST);
        assertThat(Mechanism.ofPlane(10, 45, 270).orElseThrow())
                .isEqualTo(new Mechanism(10, 45, -90, FaultingStyle.NORMAL));
        assertThat(Mechanism.ofPlane(-10, 90, -180).orElseThrow())
                .isEqualTo(new Mechanism(350, 90, 180, FaultingStyle.STRIKE_SLIP));
        assertThat(Mechanism.ofPlane(10, 90, 90).orElseThrow().style()).isEqualTo(FaultingStyle.ODD);
    }

    @Test
    void aPlungeOnItsThresholdIsOdd() {
        assertThat(Mechanism.ofPlane(0, 5, 90).orElseThrow().plunges()).containsExactly(50, 0, 40);
        assertThat(Mechanism.ofPlane(0, 5, 90).orElseThrow().style()).isEqualTo(FaultingStyle.ODD);
        assertThat(Mechanism.ofPlane(0, 5.1, 90).orElseThrow().style()).isEqualTo(FaultingStyle.THRUST);
    }

    @Test
    void listedPlungesDecideTheStyleOnlyIfTheyAgreeWithThePlane() {
        Mechanism thrust = Mechanism.ofPlane(0, 5.4, 90).orElseThrow();
        assertThat(thrust.withListedPlunges(50, 0, 40).style()).isEqualTo(FaultingStyle.ODD);
        assertThat(thrust.withListedPlunges(5, 80, 8)).isEqualTo(thrust);
        assertThat(thrust.withListedStyle(FaultingStyle.ODD).style()).isEqualTo(FaultingStyle.ODD);
        assertThat(thrust.withListedStyle(FaultingStyle.NORMAL)).isEqualTo(thrust);
    }

    @Test
    void placeholdersAreNoMechanisms() {
        assertThat(Stream.of(
                        Mechanism.ofPlane(0, 0, 0),
                        Mechanism.ofPlane(-999, -999, -999),
                        Mechanism.ofPlane(10, 120, 0),
                        Mechanism.ofPlane(10, 45, Double.NaN),
                        Mechanism.ofAxes(0, 0, 0, 0),
                        Mechanism.ofAxes(0, 10, 45, 10),
                        Mechanism.ofTensor(0, 0, 0, 0, 0, 0),
                        Mechanism.ofTensor(-9, -9, -9, -9, -9, -9),
                        Mechanism.ofTensor(1, 1, 1, 0, 0, 0)))
                .allMatch(Optional::isEmpty);
    }

    @Property(tries = 300, seed = "1")
    void aTensorGivesAPlaneWithThatTensor(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] m =
                tensor(Mechanism.ofPlane(random.nextDouble(360), random.nextDouble(90), random.nextDouble(-180, 180))
                        .orElseThrow());
        double explosion = random.nextGaussian();
        Mechanism found = Mechanism.ofTensor(
                        1e20 * (m[0] + explosion),
                        1e20 * (m[1] + explosion),
                        1e20 * (m[2] + explosion),
                        1e20 * m[3],
                        1e20 * m[4],
                        1e20 * m[5])
                .orElseThrow();
        assertThat(tensor(found)).containsExactly(m, within(1e-3));
    }

    /** Box 4.4 of Aki and Richards, in the order rr, tt, pp, rt, rp, tp. */
    private static double[] tensor(Mechanism plane) {
        double s = Math.toRadians(plane.strike());
        double d = Math.toRadians(plane.dip());
        double along = Math.cos(Math.toRadians(plane.rake()));
        double up = Math.sin(Math.toRadians(plane.rake()));
        return new double[] {
            Math.sin(2 * d) * up,
            -(Math.sin(d) * along * Math.sin(2 * s) + Math.sin(2 * d) * up * Math.sin(s) * Math.sin(s)),
            Math.sin(d) * along * Math.sin(2 * s) - Math.sin(2 * d) * up * Math.cos(s) * Math.cos(s),
            -(Math.cos(d) * along * Math.cos(s) + Math.cos(2 * d) * up * Math.sin(s)),
            Math.cos(d) * along * Math.sin(s) - Math.cos(2 * d) * up * Math.cos(s),
            -(Math.sin(d) * along * Math.cos(2 * s) + Math.sin(2 * d) * up * Math.sin(2 * s) / 2)
        };
    }
}
