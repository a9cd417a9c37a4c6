package org.aftershock.merge;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Records;

/**
 * Some merged events, each with all its records.
 *
 * @param records as their sources give them, in order
 * @param preferred for each record, the row of the one that stands for its earthquake
 * @param magnitudes each record's, after any conversion
 */
public record MergedBlock(SourceRecords records, int[] preferred, double[] magnitudes, Texts magnitudeTypes)
        implements Serializable {
    /** Says why an event is set aside, or gives an empty text to keep it. */
    @FunctionalInterface
    public interface Filter extends Serializable {
        String whySetAside(long time, double latitude, double longitude, double depthKm, double magnitude);
    }

    /**
     * The events that pass a filter, in time order.
     *
     * @param rows of their preferred records
     * @param mechanisms each event's from the first of its records that has one
     * @param merged the records that another stands for
     */
    public record Kept(
            int[] rows,
            Events events,
            Texts magnitudeTypes,
            Mechanisms mechanisms,
            long merged,
            Map<String, Long> setAside) {}

    /** The events of some records whose preferred one is wanted. */
    static MergedBlock of(SourceRecords all, int[] preferred, IntPredicate wanted, Conversion conversion) {
        int[] rows = Rows.where(all.size(), row -> wanted.test(preferred[row]));
        int[] places = new int[all.size()];
        IntStream.range(0, rows.length).forEach(k -> places[rows[k]] = k);
        SourceRecords own = all.pick(rows);
        double[] magnitudes = own.events().magnitudes().clone();
        Texts.Builder types = new Texts.Builder();
        for (int k = 0; k < rows.length && conversion.isAsked(); k++) {
            Conversion.Converted found = conversion.convert(own, k);
            magnitudes[k] = found.magnitude();
            types.add(found.changed() ? conversion.type() : own.magnitudeTypes().get(k));
        }
        return new MergedBlock(
                own,
                Rows.pick(places, Rows.pick(preferred, rows)),
                magnitudes,
                conversion.isAsked() ? types.build() : own.magnitudeTypes());
    }

    /** The given records, with their converted magnitudes. */
    public Events converted(int[] rows) {
        return Records.with(records.events(), "magnitudes", magnitudes).pick(rows);
    }

    /** The id of each given record's merged event. */
    public Texts mergedIds(int[] rows) {
        return records.uniqueIds(Rows.pick(preferred, rows));
    }

    /** For each record, how many others its earthquake has. */
    public int[] matched() {
        int[] sizes = new int[preferred.length];
        Arrays.stream(preferred).forEach(row -> sizes[row]++);
        return Arrays.stream(preferred).map(row -> sizes[row] - 1).toArray();
    }

    public Kept kept(Filter filter) {
        Events all = records.events();
        Map<String, Long> setAside = new TreeMap<>();
        int[] standing = Rows.where(preferred.length, row -> preferred[row] == row);
        int[] passing = Rows.where(standing, row -> {
            String reason = filter.whySetAside(
                    all.times()[row],
                    all.latitudes()[row],
                    all.longitudes()[row],
                    all.depthsKm()[row],
                    magnitudes[row]);
            if (!reason.isEmpty()) {
                setAside.merge(reason, 1L, Long::sum);
            }
            return reason.isEmpty();
        });
        Events events = Records.with(converted(passing), "ids", mergedIds(passing));
        int[] order = events.timeOrder();
        int[] rows = Rows.pick(passing, order);
        return new Kept(
                rows,
                events.pick(order),
                magnitudeTypes.pick(rows),
                records.mechanisms().pick(Rows.pick(withMechanisms(), rows)),
                (long) preferred.length - standing.length,
                setAside);
    }

    /** For each preferred record, the row of its event's mechanism. */
    private int[] withMechanisms() {
        int[] chosen = preferred.clone();
        for (int row : Rows.where(preferred.length, each -> records.mechanisms().get(each) != null)) {
            int other = chosen[preferred[row]];
            if (records.mechanisms().get(other) == null || records.sources()[row] < records.sources()[other]) {
                chosen[preferred[row]] = row;
            }
        }
        return chosen;
    }
}
