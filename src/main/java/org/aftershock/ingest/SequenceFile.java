package org.aftershock.ingest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.LikelyDuplicates;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Time;
import org.aftershock.contract.Lists;
import org.aftershock.contract.Problem;
import org.aftershock.contract.Prose;
import org.aftershock.contract.Warning;
import org.aftershock.files.Location;
import org.aftershock.formats.container.Containers;
import org.aftershock.formats.reader.DepthScale;
import org.aftershock.formats.reader.EventReader;
import org.aftershock.formats.table.SequenceTable;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.formats.text.RowOrigin;
import org.aftershock.formats.text.TextSource;
import org.aftershock.law.Rupture;
import org.aftershock.numeric.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One aftershock sequence, from a table of lags or from a dated catalog.
 *
 * @param lagsDays the times since the mainshock, in order and all above 0
 * @param magnitudes one for each lag; NaN where the file gives none
 * @param notes what was assumed or left out, for the user
 */
public record SequenceFile(
        double[] lagsDays, double[] magnitudes, @Nullable Double mainshockMagnitude, List<Warning> notes) {

    /** A table of lags has its mainshock at lag 0, if at all. In a dated catalog it is the largest event. */
    public static SequenceFile read(CatalogSettings settings) {
        List<Location> files = Inputs.expandLocal(settings.files());
        List<String> notes = new ArrayList<>();
        if (files.size() == 1) {
            try {
                List<TextSource> sources = Containers.sources(files.get(0));
                TextSource source = sources.size() == 1 ? sources.get(0) : TextSource.of(files.get(0));
                Optional<SequenceTable.InFile> found = Formats.isTable(source.head(), settings)
                        ? SequenceTable.of(source, settings.rules(), notes)
                        : Optional.empty();
                if (found.isPresent()) {
                    EventReader reader = found.get().reader();
                    String file = source.location().toString();
                    RowCollector rows = new RowCollector(RowCollector.freeHeapBytes());
                    requireCuttable(found.get().table(), source, source.name(), settings);
                    reader.read(
                            source,
                            checks(
                                    file,
                                    settings,
                                    new RejectLimit(source, reader, settings.maxRejectShare()).before(rows)));
                    return of(found.get().table(), rows, source, file, settings, notes);
                }
            } catch (IOException e) {
                throw Inputs.unreadable(files.get(0), e);
            }
        }
        return of(LoadedCatalog.load(settings), settings);
    }

    /** The same from a program's table. */
    public static SequenceFile of(TypedTable input, CatalogSettings settings) {
        List<String> notes = new ArrayList<>();
        List<ColumnBlock> blocks = input.blocks(settings);
        TableSource.Name origin = input.origin();
        Optional<SequenceTable> table = SequenceTable.of(
                input.headings(settings),
                TableSurvey.of(blocks.iterator()).sampleRows(origin),
                origin,
                settings.rules(),
                notes);
        if (table.isEmpty()) {
            return of(LoadedCatalog.of(input, settings), settings);
        }
        requireCuttable(table.get(), origin, "The " + input.name(), settings);
        RowCollector rows = new RowCollector(RowCollector.freeHeapBytes());
        rows.read(blocks, table.get().layout(), checks(input.name(), settings, rows));
        return of(table.get(), rows, origin, input.name(), settings, notes);
    }

    /** The events after the largest, with notes that follow the given ones. */
    public static SequenceFile of(Events events, List<Warning> earlier, CatalogSettings settings) {
        List<Warning> notes = new ArrayList<>(earlier);
        if (settings.warnOfDuplicates()) {
            notes.addAll(LikelyDuplicates.warnings(events));
        }
        return afterLargest(events, notes);
    }

    public int[] rowsBetween(double startDays, double endDays) {
        return Rows.where(lagsDays.length, i -> lagsDays[i] >= startDays && lagsDays[i] <= endDays);
    }

    private static SequenceFile of(LoadedCatalog catalog, CatalogSettings settings) {
        return of(
                catalog.events(),
                Lists.concat(catalog.remarks(), catalog.accounting().leftOutUnasked()),
                settings);
    }

    private static void requireCuttable(SequenceTable table, RowOrigin source, String name, CatalogSettings settings) {
        settings.refuseMerge();
        if (settings.region() != null) {
            throw source.refusal(
                    "is read as one sequence without epicentres, so catalog.region cannot cut it. Leave that setting out.");
        }
        if (settings.limitsDepth()) {
            throw source.refusal("is read as one sequence without places, so "
                    + (settings.maxDepthKm() == null ? "catalog.min_depth_km" : "catalog.max_depth_km")
                    + " cannot cut it. Leave that setting out.");
        }
        if (table.holdsLags() && (settings.start() != null || settings.end() != null)) {
            throw Problem.LAGS_HAVE_NO_DATES.refusal(name);
        }
    }

    private static RowChecks checks(String input, CatalogSettings settings, RowSink sink) {
        return new RowChecks(input, new DepthScale(false, false), settings.eventTypes(), sink);
    }

    private static SequenceFile of(
            SequenceTable table,
            RowCollector rows,
            RowOrigin source,
            String input,
            CatalogSettings settings,
            List<String> notes) {
        rows.endFile(input, settings);
        rows.firstRejects().forEach(reject -> notes.add(reject.sentence()));
        RowBlock block = rows.block();
        Events events = events(table, block, source, settings);
        int ofOtherTypes = Rows.where(block.size(), i -> block.setAside(i).startsWith(Accounting.OF_TYPE)).length;
        if (ofOtherTypes > 0) {
            notes.add(Prose.format(
                    "events of other types than those in catalog.event_types are left out: %,d", ofOtherTypes));
        }
        if (table.assumesDays()) {
            checkDays(Time.days(events.times()[events.size() - 1]), source, input, notes);
        }
        List<Warning> read = LoadedCatalog.ofReading(notes);
        return table.holdsLags() ? after(0, events, read) : afterLargest(events, read);
    }

    /** The longest sequence on record, that of the Nobi earthquake of 1891, has been followed for under 50,000 days. */
    private static void checkDays(double last, RowOrigin source, String input, List<String> notes) {
        String found = Prose.format(
                "has times with no unit that run to %,.0f, which as days would be %,.0f years.",
                last, last / Time.DAYS_PER_YEAR);
        String remedy = " Give the column the heading seconds, minutes, hours or days.";
        if (last > 50_000) {
            throw source.refusal(found + remedy);
        }
        if (last > 2000) {
            notes.add(input + " " + found + " They are taken as days." + remedy);
        }
    }

    /** Events at one time are not repeats here, since nothing else tells them apart. */
    private static Events events(SequenceTable table, RowBlock rows, RowOrigin source, CatalogSettings settings) {
        Events all = rows.events();
        Double least = settings.minMagnitude();
        Events kept = all.pick(Rows.where(rows.size(), i -> {
            boolean usable = rows.setAside(i).isEmpty() || rows.setAside(i).equals(Accounting.NO_MAGNITUDE);
            return usable
                    && (least == null || Magnitudes.reaches(all.magnitudes()[i], least))
                    && (table.holdsLags() || settings.spans(all.times()[i]));
        }));
        if (kept.size() == 0) {
            throw source.refusal("has no event"
                    + (rows.size() == 0
                            ? ". Check that it is the right file."
                            : " that passes the filters. Check that it has magnitudes, and the minimum that you set."));
        }
        return kept.inTimeOrder();
    }

    private static SequenceFile afterLargest(Events events, List<Warning> notes) {
        int main = 0;
        for (int i = 1; i < events.size(); i++) {
            double best = events.magnitudes()[main];
            main = events.magnitudes()[i] > best || (Double.isNaN(best) && !Double.isNaN(events.magnitudes()[i]))
                    ? i
                    : main;
        }
        double magnitude = events.magnitudes()[main];
        notes.add(Problem.MAINSHOCK_ASSUMED.warning(
                Double.isNaN(magnitude) ? "first event," : "largest event, M " + magnitude,
                Time.instant(events.times()[main])));
        int centre = main;
        double radiusKm = 5 * Rupture.sequenceRadiusKm(magnitude);
        int far = Rows.where(events.size(), i -> i > centre && events.distanceKm(i, events, centre) > radiusKm).length;
        if (far > 0.1 * (events.size() - main)) {
            notes.add(Problem.NOT_ONE_SEQUENCE.warning(far, radiusKm));
        }
        return after(events.times()[main], events, notes);
    }

    private static SequenceFile after(long origin, Events events, List<Warning> notes) {
        long[] times = events.times();
        int[] later = Rows.where(events.size(), i -> times[i] > origin);
        long earlier = Arrays.stream(times).filter(time -> time < origin).count();
        if (earlier > 0) {
            notes.add(Problem.EARLIER_EVENTS_LEFT_OUT.warning(earlier));
        }
        OptionalDouble mainshock = IntStream.range(0, events.size())
                .filter(i -> times[i] == origin && !Double.isNaN(events.magnitudes()[i]))
                .mapToDouble(i -> events.magnitudes()[i])
                .max();
        return new SequenceFile(
                Vectors.of(later, i -> Time.days(times[i] - origin)),
                Rows.pick(events.magnitudes(), later),
                mainshock.isPresent() ? mainshock.getAsDouble() : null,
                notes);
    }
}
