package org.aftershock.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.AlphaChars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class RowsTest {
    @Property(seed = "1", tries = 200)
    void sortingByKeyEqualsSortingByComparison(@ForAll long[] values, @ForAll @IntRange(max = 63) int shift) {
        long[] keys = Arrays.stream(values).map(value -> value >> shift).toArray();
        assertThat(Rows.sorted(keys, (a, b) -> b - a))
                .containsExactly(IntStream.range(0, keys.length)
                        .boxed()
                        .sorted(Comparator.comparingLong((Integer row) -> keys[row])
                                .thenComparing(Comparator.reverseOrder()))
                        .mapToInt(row -> row)
                        .toArray());
    }

    @Property(seed = "2", tries = 50)
    void joinedTextsKeepEveryEntry(@ForAll @Size(max = 4) List<@Size(max = 5) List<@AlphaChars String>> columns) {
        Texts all = Texts.concat(columns.stream().map(Texts::of).toList());
        assertThat(IntStream.range(0, all.size()).mapToObj(all::get).toList())
                .isEqualTo(columns.stream().flatMap(List::stream).toList());
    }
}
