package org.aftershock.forecast.recurrence;

import org.aftershock.contract.TableValues;
import org.jspecify.annotations.Nullable;

/**
 * The whole area's b and rate under one way of declustering.
 *
 * @param returnYears of the magnitude, which is a large one that the area has had
 */
public record MethodRates(
        String method,
        long events,
        @Nullable Double b,
        @Nullable Double bError,
        @Nullable Double ratePerYear,
        double magnitude,
        @Nullable Double returnYears) {
    public static MethodRates of(String method, ZoneRates rates, double magnitude) {
        double years = Math.pow(10, TableValues.orNaN(rates.b()) * magnitude - TableValues.orNaN(rates.a()));
        return new MethodRates(
                method,
                rates.events(),
                rates.b(),
                rates.bError(),
                rates.ratePerYear(),
                magnitude,
                TableValues.finite(years));
    }
}
