package org.aftershock.estimate.sample;

import java.util.function.Supplier;

/**
 * The aftershock sequences of one selection and one bin of mainshock magnitude, superposed by lag, the time since each
 * one's mainshock. A stack can be read any number of times and may be larger than memory. Rows come in no particular
 * order, and no result may depend on that order.
 */
public interface Stack {
    /** Visits every mainshock, those with no aftershock too. */
    void forEachMainshock(MainshockVisitor visitor);

    void forEachAftershock(AftershockVisitor visitor);

    /** The key is the hash of the id, as {@code Texts.hash} makes it; the count is the sum of its rows' weights. */
    @FunctionalInterface
    interface MainshockVisitor {
        void visit(long key, Supplier<String> id, double magnitude, double followUpDays, double aftershockCount);
    }

    /** The lag is above zero and within the mainshock's follow-up. */
    @FunctionalInterface
    interface AftershockVisitor {
        void visit(long mainshockKey, double mainshockMagnitude, double lagDays, double magnitude, double weight);
    }
}
