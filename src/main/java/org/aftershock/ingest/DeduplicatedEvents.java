package org.aftershock.ingest;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanisms;
import org.aftershock.catalog.Rows;
import org.aftershock.catalog.Texts;

/**
 * The events that remain of some rows once repeats are removed and the job's filters applied. All rows with one id must
 * be passed in together. Nothing here depends on their order.
 *
 * @param events in time order
 * @param magnitudeTypes one for each event, empty where unknown
 * @param setAside the number of rows for each reason
 * @param renamed how many events shared their id with a different event, and so got a longer one
 * @param rows for each event, its place among the rows that were passed in
 */
public record DeduplicatedEvents(
        Events events,
        Texts magnitudeTypes,
        Mechanisms mechanisms,
        SortedMap<String, Long> setAside,
        long renamed,
        int[] rows)
        implements Serializable {

    public static DeduplicatedEvents of(List<RowBlock> blocks, CatalogSettings settings) {
        RowBlock rows = RowBlock.concat(blocks);
        Events all = rows.events();
        Repeats repeats = new Repeats(rows);

        SortedMap<String, Long> setAside = new TreeMap<>();
        int[] kept = Rows.where(rows.size(), i -> {
            String reason = repeats.isSuperseded(i) ? Accounting.REPEAT : rows.setAside(i);
            if (reason.isEmpty()) {
                reason = settings.whySetAside(
                        all.times()[i],
                        all.latitudes()[i],
                        all.longitudes()[i],
                        all.depthsKm()[i],
                        all.magnitudes()[i]);
            }
            if (!reason.isEmpty()) {
                setAside.merge(reason, 1L, Long::sum);
            }
            return reason.isEmpty();
        });
        Events named = repeats.withUniqueIds();
        int[] order = Rows.pick(
                kept, Rows.sorted(Rows.pick(named.times(), kept), (a, b) -> named.compare(kept[a], named, kept[b])));
        Texts types = Texts.of(rows.magnitudeTypes()).pick(Rows.pick(rows.labels(), order));
        long renamed = Arrays.stream(kept).filter(repeats::sharesItsId).count();
        return new DeduplicatedEvents(
                named.pick(order), types, rows.mechanisms().pick(order), setAside, renamed, order);
    }

    /** What became of these rows. Merged with the counts of reading, it accounts for every row. */
    public Accounting accounting() {
        return new Accounting(0, events.size(), setAside, 0, renamed);
    }
}
