package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class SphereTest {
    @Property(seed = "1")
    void theSeriesAgreesWithTheArcsine(@ForAll @DoubleRange(min = 0.01, max = 12_000) double chordKm) {
        assertThat(Sphere.arcKm(chordKm * chordKm))
                .isCloseTo(2 * 6371 * Math.asin(chordKm / (2 * 6371)), withinPercentage(1e-12));
    }

    @Test
    void aDegreeIsTheSameAcrossTheDatelineAndOverThePole() {
        assertThat(Sphere.distanceKm(0, 179.5, 0, -179.5)).isCloseTo(6371 * Math.PI / 180, within(1e-9));
        assertThat(Sphere.distanceKm(89.5, 10, 89.5, -170)).isCloseTo(6371 * Math.PI / 180, within(1e-9));
    }

    @Test
    void aRegionIncludesItsEdgesAndMayCrossTheDateline() {
        Region fiji = new Region(177.1, -178.3, -20, -15);
        assertThat(List.of(fiji.contains(-20, 177.1), fiji.contains(-15, -178.3), fiji.contains(-17, 180)))
                .containsOnly(true);
        assertThat(List.of(
                        fiji.contains(-17, 177.09),
                        fiji.contains(-17, -178.29),
                        fiji.contains(-14.99, 180),
                        fiji.contains(-17, 0)))
                .containsOnly(false);
        assertThat(new Region(-180, 180, -90, 90).contains(0, 12)).isTrue();
    }
}
