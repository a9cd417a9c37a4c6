package org.aftershock.ingest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequenceFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0\t7.3\n0.25\t4.4\n0.25\t4.4\n1.5\t3.1\n",
                "Kobe aftershock days\n1.5 3.1\n0.25 4.4\n0.25 4.4\n0 7.3\n-1 2.0\n",
                "Days since mainshock;Mag\n0;7,3\n0,25;4,4\n0,25;4,4\n1,5;3,1\n",
                "ml,time_hours\n7.3,0\n4.4,6\n4.4,6\n3.1,36\n",
                "no.,lon,lat,magnitude,time,year,month,day\n1,1,2,7.3,0,2003,7,26\n2,1,2,4.4,0.25,2003,7,26\n3,1,2,4.4,0.25,2003,7,26\n4,1,2,3.1,1.5,2003,7,27\n",
                "time,mag\n1999-12-01,5\n2000-01-01,7.3\n2000-01-01 06:00,4.4\n2000-01-01 06:00,4.4\n2000-01-02 12:00,3.1\n",
                "time,lat,lon,mag\n2000-01-01,1,2,7.3\n2000-01-01 06:00,1,2,4.4\n2000-01-01 06:00,1,3,4.4\n2000-01-02 12:00,1,2,3.1\n"
            })
    void lagsAndDatesGiveTheSameSequence(String text) {
        SequenceFile sequence = read(text);
        assertThat(sequence.lagsDays()).containsExactly(0.25, 0.25, 1.5);
        assertThat(sequence.magnitudes()).containsExactly(4.4, 4.4, 3.1);
        assertThat(sequence.mainshockMagnitude()).isEqualTo(7.3);
        assertThat(sequence.notes().toString().contains("largest event, M 7.3")).isEqualTo(text.contains("2000"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.25\n1.5\n", "0,25\n1,5\n", "t\n2.5e-1\n1.5\n"})
    void aBareColumnIsLagsWithoutMagnitudes(String text) {
        SequenceFile sequence = read(text);
        assertThat(sequence.lagsDays()).containsExactly(0.25, 1.5);
        assertThat(sequence.magnitudes()).containsOnly(Double.NaN);
        assertThatThrownBy(() -> read(text, "min_magnitude=2")).hasMessageContaining("has magnitudes");
    }

    private SequenceFile read(String text, String... pairs) {
        return SequenceFile.read(Catalogs.settings(Catalogs.write(folder, text), pairs));
    }
}
