package org.aftershock.forecast;

import java.io.Serializable;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.MainshockLookup;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Problem;

/** A way to forecast one sequence: it chooses the zone, and fits its model to the events up to the time of issue. */
public interface SequenceForecaster extends Serializable {
    /** The row of the event that it takes for the mainshock. */
    default int mainshock(Events events, int named, long issued) {
        return named;
    }

    SequenceForecast issue(ObservedCatalog catalog, int named, long issued, Detection detection);

    /** The same, with the completeness that was asked for checked against the events. */
    default SequenceForecast issue(ObservedCatalog catalog, int named, long issued, DetectionChoice.Request request) {
        Events events = catalog.events();
        if (issued < events.times()[named]) {
            throw Problem.ISSUED_BEFORE_MAINSHOCK.refusal(
                    Time.instant(issued), MainshockLookup.describe(events, named));
        }
        DetectionChoice choice = DetectionChoice.of(events, mainshock(events, named, issued), issued, request);
        return issue(catalog, named, issued, choice.detection()).warningOf(choice.warnings());
    }
}
