package org.aftershock.ingest;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventSink;
import org.aftershock.formats.reader.RawEvent;
import org.aftershock.formats.table.Layout;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.Timestamps;

/** How the rows of a program's table become events: its columns and units, settled once from its {@link TableSurvey}. */
record TableReading(
        String input, Layout layout, DepthScale depths, List<String> eventTypes, double rejectShare, long rows)
        implements Serializable {

    /** Adds a warning for each guess. */
    static TableReading of(
            TableSource.Name name,
            List<String> headings,
            TableSurvey survey,
            CatalogSettings settings,
            List<String> warnings) {
        settings.refuseMerge();
        List<String> guesses = new ArrayList<>();
        List<Fields> sample = survey.sampleRows(name);
        Layout layout = Layout.of(headings, sample, name, settings.rules(), guesses);
        RawEvent event = new RawEvent();
        Timestamps times = layout.newTimeParser();
        double[] depths = sample.stream()
                .mapToDouble(row -> layout.parse(row, times, event) == null ? DepthScale.evidence(event) : Double.NaN)
                .filter(depth -> !Double.isNaN(depth))
                .toArray();
        DepthScale scale =
                DepthScale.of(layout.depths(), depths, settings.depthUnit(), settings.depthPositive(), guesses);
        guesses.forEach(guess -> warnings.add(name.text() + ": " + guess));
        return new TableReading(
                name.text(), layout, scale, settings.eventTypes(), settings.maxRejectShare(), survey.rows());
    }

    RejectLimit rejectLimit() {
        return new RejectLimit(this::rows, rejectShare);
    }

    EventSink checks(RowSink sink) {
        return new RowChecks(input, depths, eventTypes, sink);
    }
}
