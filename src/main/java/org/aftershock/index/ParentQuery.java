package org.aftershock.index;

/**
 * The state of the search for one event's parent: the event, and the best candidate so far. It is reused from event to
 * event.
 */
final class ParentQuery {
    double x;
    double y;
    double z;
    double depthKm;
    long time;
    ParentMetric.Child child = new ParentMetric.Child(0, 0);
    double best;
    int parent;

    /** Rows are in time order, so the lesser row wins a tie. */
    void offer(int row, double score) {
        if (score < best || (score == best && (parent < 0 || row < parent))) {
            best = score;
            parent = row;
        }
    }
}
