package org.aftershock.partition.stacking;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BinsTest {
    @Test
    void aBinHoldsItsLowerEdgeDespiteRounding() {
        Bins tenths = new Bins(0.1, List.of(), false);
        assertThat(tenths.low(0.3)).isEqualTo(0.3);
        assertThat(tenths.low(0.2999)).isEqualTo(0.2);
        assertThat(tenths.low(-0.05)).isEqualTo(-0.1);
        assertThat(tenths.high(0.2)).isEqualTo(0.3);
    }

    @Test
    void theLastEdgeClosesTheBinsUnlessTheTopIsOpen() {
        assertThat(new Bins(0.5, List.of(3.0, 5.0), false).low(5)).isNaN();
        assertThat(new Bins(0.5, List.of(3.0, 5.0), true).low(9)).isEqualTo(5);
        assertThat(new Bins(0.5, List.of(3.0, 5.0), true).low(2.9)).isNaN();
        assertThat(new Bins(0.5, List.of(3.0, 5.0), true).high(5)).isInfinite();
    }
}
