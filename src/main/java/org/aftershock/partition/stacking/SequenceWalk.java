package org.aftershock.partition.stacking;

import java.util.Arrays;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Magnitudes;
import org.aftershock.catalog.Time;
import org.aftershock.index.WindowIndex;

/**
 * Finds the aftershocks of given sequences among one spatial cell's events: those in the window of one of the
 * {@link Sequences#seeds} and, if the rule chains windows, those in the window of any aftershock found.
 */
final class SequenceWalk {
    final Events events;
    private final WindowRule rule;
    private final WindowIndex index;
    private final double[] places;
    private final int[] members;
    private int found;

    /** Takes the first {@code count} of the rows, which are valid during the call. */
    @FunctionalInterface
    interface Members<E extends Exception> {
        void take(int sequence, int[] rows, int count) throws E;
    }

    SequenceWalk(Events residents, WindowRule rule) {
        this.rule = rule;
        events = residents.where(i -> rule.sees(residents.depthsKm()[i]));
        index = new WindowIndex(
                events,
                rule.radiusKm(Arrays.stream(events.magnitudes()).average().orElse(0)),
                Math.min(rule.windowDays(), Time.DAYS_PER_YEAR));
        places = rule.chains() ? events.places() : new double[0];
        members = new int[events.size()];
    }

    <E extends Exception> void forEach(Sequences sequences, Members<E> receiver) throws E {
        double[] seedPlaces = sequences.seeds().places();
        int[] owners = sequences.owners();
        for (int sequence = 0, seed = 0; sequence < sequences.size(); sequence++) {
            found = 0;
            for (; seed < owners.length && owners[seed] == sequence; seed++) {
                gather(sequences, sequence, sequences.seeds(), seedPlaces, seed);
            }
            if (rule.chains()) {
                for (int next = 0; next < found; next++) {
                    gather(sequences, sequence, events, places, members[next]);
                }
                for (int k = 0; k < found; k++) {
                    index.restore(members[k]);
                }
            }
            receiver.take(sequence, members, found);
        }
    }

    /** A chain takes its members out of the index while it grows, so that it meets each once. */
    private void gather(Sequences sequences, int sequence, Events centres, double[] centrePlaces, int i) {
        long time = centres.times()[i];
        double least = sequences.least()[sequence];
        boolean chains = rule.chains();
        index.forEach(
                centrePlaces,
                i,
                rule.radiusKm(centres.magnitudes()[i]),
                time + 1,
                Math.min(sequences.until()[sequence], time + Time.micros(rule.windowDays())),
                (row, km) -> {
                    if (Magnitudes.reaches(events.magnitudes()[row], least)) {
                        members[found++] = row;
                        if (chains) {
                            index.remove(row);
                        }
                    }
                });
    }
}
