package org.aftershock.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class WarningTest {
    @Test
    void eachFrontEndWordsTheAdviceInItsOwnWay() {
        Warning missed = Problem.EARLY_AFTERSHOCKS_MISSED.warning(2.5, 0.0003, 1200);
        assertThat(missed.values()).isEqualTo(Map.of("magnitude", 2.5, "days", 0.0003, "events", 1200));
        assertThat(missed.advice()).isEqualTo(Map.of("min_magnitude", 2.5, "start_days", 0.0003));
        assertThat(missed.text(Wording.COMMAND_LINE))
                .contains("Use --min-magnitude 2.5 --start-days 0.0003, which keeps 1,200 ");
        assertThat(missed.toString()).contains("Use withMinMagnitude(2.5) withStartDays(0.0003), which");
        assertThat(Problem.CATALOG_CUT_HIGHER.warning(3.0, 4.0).text(Wording.COMMAND_LINE))
                .endsWith("Use --set catalog.completeness=4.0.");
    }

    @Test
    void aPartThatDoesNotApplyIsLeftOut() {
        Warning always = Problem.LESS_COMPLETE_THAN_STATED.warning("M 3.0", 3.0, null);
        assertThat(always.advice()).isEqualTo(Map.of("min_magnitude", 3.0));
        assertThat(always.text(Wording.COMMAND_LINE)).contains("Use --min-magnitude 3.0, or");
        assertThatThrownBy(() -> Problem.LONG_C.warning()).isInstanceOf(IllegalArgumentException.class);
    }

    @Property(seed = "1", tries = 200)
    void usersTextStaysText(@ForAll @Chars({'{', '}', '@', '$', '%', '\\', '1', 's', ' '}) String text) {
        assertThat(Problem.READING.warning(text).toString()).isEqualTo(text);
    }
}
