package org.aftershock.partition.layout;

import java.io.Serializable;
import java.util.Arrays;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Rows;
import org.aftershock.engine.Parts;

/**
 * Time cut into slices of about equal event count. Each slice also looks back over some of the time before it.
 *
 * @param starts when each slice begins
 * @param lookBacks from when each slice sees earlier events; both ascend
 */
public record TimeSlices(long[] starts, long[] lookBacks) implements Serializable {
    /** Each slice looks back over the last quarter of the one before. */
    static TimeSlices of(Events sample, int count, long first) {
        long[] times = Arrays.stream(sample.times()).sorted().toArray();
        long[] starts = new long[count];
        long[] lookBacks = new long[count];
        Arrays.setAll(starts, slice -> slice == 0 ? first : times[(int) ((long) times.length * slice / count)]);
        Arrays.setAll(lookBacks, slice -> slice == 0 ? first : times[(int) (times.length * (slice - 0.25) / count)]);
        return new TimeSlices(starts, lookBacks);
    }

    public TimeSlices lookingBack(long micros) {
        return new TimeSlices(
                starts, Arrays.stream(starts).map(start -> start - micros).toArray());
    }

    /** For each slice, its events and those that it looks back on, in time order. */
    public Parts<Events> gather(Parts<Events> events) {
        return events.<Events>exchange(starts.length, (part, unsorted, outbox) -> {
                    int[] order = unsorted.timeOrder();
                    long[] times = Rows.pick(unsorted.times(), order);
                    for (int slice = 0; slice < starts.length; slice++) {
                        int end =
                                slice + 1 < starts.length ? Rows.firstAtLeast(times, starts[slice + 1]) : order.length;
                        outbox.send(
                                slice,
                                unsorted.pick(
                                        Arrays.copyOfRange(order, Rows.firstAtLeast(times, lookBacks[slice]), end)));
                    }
                })
                .map((slice, blocks) -> Events.concat(blocks).inTimeOrder());
    }

    /** A slice's own events, among those gathered for it. */
    public Events own(int slice, Events gathered) {
        return gathered.where(i -> gathered.times()[i] >= starts[slice]);
    }
}
