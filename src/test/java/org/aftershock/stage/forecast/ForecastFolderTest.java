package org.aftershock.stage.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class ForecastFolderTest {
    @Test
    void largeFilesAreAnnouncedAndThoseWithNoRoomRefused() {
        assertThat(ForecastFolder.size(1000, 2e6, 10_000, 5_000_000_000L)).isEmpty();
        assertThat(ForecastFolder.size(110_000, 2e6, 10_000, 5_000_000_000L))
                .singleElement()
                .asString()
                .contains("about 1.1 GB");
        assertThatThrownBy(() -> ForecastFolder.size(110_000, 2e6, 1_000_000, 5_000_000_000L))
                .hasMessageContaining("about 110.0 GB, and --out has 5.0 GB free");
    }
}
