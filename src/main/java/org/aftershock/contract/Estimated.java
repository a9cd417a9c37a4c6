package org.aftershock.contract;

import org.jspecify.annotations.Nullable;

/** A row that holds a value with its 95% interval. What is not known is null. */
public interface Estimated {
    @Nullable
    Double value();

    @Nullable
    Double low();

    @Nullable
    Double high();
}
