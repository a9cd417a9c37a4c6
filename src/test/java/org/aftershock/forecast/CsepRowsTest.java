package org.aftershock.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import org.aftershock.catalog.Time;
import org.aftershock.model.SimulatedFuture;
import org.junit.jupiter.api.Test;

class CsepRowsTest {
    @Test
    void rowsAreInTimeOrderAndAnEmptyCatalogHasOneToo() {
        CsepRows rows = new CsepRows();
        byte[] two = rows.of(
                9,
                new SimulatedFuture(
                        new long[] {Time.micros(Instant.parse("2010-04-05T01:02:03.000040Z")), -1},
                        new double[] {-0.000001, 90},
                        new double[] {-115.28765, 0.05},
                        new double[] {Double.NaN, -1.5},
                        new double[] {2.5, 10},
                        false));
        byte[] none = rows.of(
                10,
                new SimulatedFuture(new long[0], new double[0], new double[0], new double[0], new double[0], false));

        assertThat(new String(two, StandardCharsets.US_ASCII) + new String(none, StandardCharsets.US_ASCII))
                .isEqualTo("""
                0.05,90.0,10.0,1969-12-31T23:59:59.999999,-1.5,9,0
                -115.28765,-0.000001,2.5,2010-04-05T01:02:03.000040,0.0,9,1
                ,,,,,10,
                """);
    }
}
