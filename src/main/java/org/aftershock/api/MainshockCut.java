package org.aftershock.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.LaterShock;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.MissedAftershocks;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.catalog.Vicinity;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Warning;
import org.aftershock.estimate.sample.LagWindow;
import org.aftershock.ingest.SequenceFile;
import org.aftershock.law.Rupture;

/**
 * The sequence of one mainshock, cut out of a catalog.
 *
 * @param advised the least magnitude and start from which no aftershocks seem to be missed; empty if the user gave that magnitude
 */
record MainshockCut(Catalog catalog, FitSettings how, Vicinity vicinity, Optional<MissedAftershocks.Cut> advised) {
    static MainshockCut of(Catalog catalog, String mainshock, FitSettings how) {
        Events events = catalog.events();
        int row = MainshockLookup.row(events, mainshock);
        Vicinity vicinity = Vicinity.of(
                events,
                row,
                Objects.requireNonNullElse(how.radiusKm(), Rupture.sequenceRadiusKm(events.magnitudes()[row])),
                Math.min(
                        Time.days(catalog.observedUntil() - events.times()[row]),
                        Objects.requireNonNullElse(how.endDays(), Time.DAYS_PER_YEAR)));
        Double start = how.startDays();
        if (start != null && start >= vicinity.days()) {
            throw Problem.START_AFTER_SEQUENCE.refusal(vicinity.days());
        }
        return of(catalog, how, vicinity);
    }

    private static MainshockCut of(Catalog catalog, FitSettings how, Vicinity vicinity) {
        MainshockCut whole = new MainshockCut(catalog, how, vicinity, Optional.empty());
        if (catalog.settings().minMagnitude() != null) {
            return whole;
        }
        SequenceFile all = whole.sequence();
        return new MainshockCut(
                catalog, how, vicinity, MissedAftershocks.advice(all.lagsDays(), all.magnitudes(), how.startDays()));
    }

    /** The same mainshock, followed for less long. */
    MainshockCut until(double days) {
        return of(catalog, how, vicinity.until(days));
    }

    double minMagnitude() {
        return advised.map(MissedAftershocks.Cut::minMagnitude)
                .or(() -> Optional.ofNullable(catalog.settings().minMagnitude()))
                .orElseGet(() ->
                        Arrays.stream(vicinity.events().magnitudes()).min().orElseThrow());
    }

    SequenceFile sequence() {
        int[] rows = counted();
        return new SequenceFile(
                Arrays.stream(rows).mapToDouble(vicinity::lagDays).toArray(),
                Rows.pick(vicinity.events().magnitudes(), rows),
                vicinity.magnitude(),
                List.of());
    }

    LagWindow window() {
        double start = advised.map(MissedAftershocks.Cut::startDays)
                .or(() -> Optional.ofNullable(how.startDays()))
                .orElseGet(
                        () -> Arrays.stream(sequence().lagsDays()).findFirst().orElse(0));
        return new LagWindow(start, vicinity.days(), null);
    }

    List<Warning> choices() {
        return advised.map(cut -> Problem.CUT_CHOSEN.warning(cut.minMagnitude(), cut.startDays())).stream()
                .toList();
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (Objects.requireNonNullElse(how.endDays(), 0.0) > vicinity.days()) {
            warnings.add(Problem.CATALOG_ENDS_FIRST.warning(vicinity.days()));
        }
        warnings.addAll(catalog.duplicatesIn(vicinity.events()));
        warnings.addAll(vicinity.warnings(minMagnitude()));
        return warnings;
    }

    /** Its magnitude, time and id. */
    String describe(LaterShock shock) {
        return MainshockLookup.describe(vicinity.events(), counted()[shock.row()]);
    }

    private int[] counted() {
        double least = minMagnitude();
        return Arrays.stream(vicinity.aftershocks())
                .filter(row -> Magnitudes.reaches(vicinity.events().magnitudes()[row], least))
                .toArray();
    }
}
