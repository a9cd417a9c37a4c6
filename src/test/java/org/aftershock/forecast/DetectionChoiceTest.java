package org.aftershock.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.aftershock.catalog.CompletenessSetting;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Warning;
import org.junit.jupiter.api.Test;

class DetectionChoiceTest {
    private static final DetectionChoice.Request CALIFORNIA =
            new DetectionChoice.Request(Detection.CALIFORNIA, CompletenessSetting.AUTO, false);
    private static final long END = Time.micros(10.0);

    /** An M 6.5, and aftershocks from M 3 on days 1 to 10, each recorded with the chance that its magnitude gives. */
    private static Events sequence(long seed, int count, double b, DoubleUnaryOperator chance) {
        SplittableRandom random = new SplittableRandom(seed);
        Events.Builder events = new Events.Builder();
        events.add("main", 0, 0, 0, 5, 6.5);
        while (events.size() <= count) {
            double magnitude = Math.floor(30 + 10 * random.nextExponential() / Math.log(10) / b) / 10;
            if (random.nextDouble() < chance.applyAsDouble(magnitude)) {
                events.add("a" + events.size(), Time.micros(random.nextDouble(1, 10)), 0, 0, 5, magnitude);
            }
        }
        return events.build().inTimeOrder();
    }

    private static double assumed(Events events) {
        return DetectionChoice.of(events, 0, END, CALIFORNIA).detection().catalogMagnitude();
    }

    @Test
    void aCompleteSequenceKeepsTheNetworksCompletenessWhateverItsB() {
        assertThat(IntStream.range(0, 150)
                        .mapToObj(seed -> sequence(seed, 5 + 3 * seed, 0.7 + seed % 7 / 10.0, m -> 1))
                        .filter(events -> assumed(events) > 3))
                .hasSizeLessThanOrEqualTo(2);
    }

    @Test
    void aCutCatalogCountsFromItsSmallestEventEvenWithFewEvents() {
        DetectionChoice choice = DetectionChoice.of(sequence(1, 15, 1, m -> m >= 4 ? 1 : 0), 0, END, CALIFORNIA);
        assertThat(choice.detection().catalogMagnitude()).isEqualTo(4);
        assertThat(choice.warnings()).singleElement().asString().contains("no event under M 4.0");
    }

    @Test
    void aFewSmallEventsDoNotHideALossButAStatedCompletenessStands() {
        Events events = sequence(2, 100, 1, m -> m >= 4 ? 1 : 0.02);
        assertThat(events.magnitudes()).contains(3.0);
        assertThat(assumed(events)).isBetween(3.9, 4.2);
        DetectionChoice stated = DetectionChoice.of(
                events, 0, END, new DetectionChoice.Request(null, CompletenessSetting.from(3.0), true));
        assertThat(stated.detection().catalogMagnitude()).isEqualTo(3);
        assertThat(stated.warnings())
                .singleElement()
                .extracting(Warning::advice)
                .isEqualTo(Map.of("catalog.completeness", assumed(events)));
    }

    @Test
    void laterEventsRefuseACompletenessAndWithoutAnyTheUserIsWarned() {
        Events events = sequence(1, 15, 1, m -> m >= 4 ? 1 : 0);
        assertThatThrownBy(() -> DetectionChoice.of(events, 0, Time.micros(0.5), CALIFORNIA))
                .hasMessageContaining("withCompleteness(4.0)");
        assertThat(DetectionChoice.of(events.pick(new int[] {0}), 0, END, CALIFORNIA)
                        .warnings())
                .singleElement()
                .asString()
                .contains("smallest event so far is M 6.5");
    }
}
