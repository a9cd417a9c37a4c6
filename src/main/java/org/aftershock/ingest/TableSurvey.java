package org.aftershock.ingest;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aftershock.contract.Lists;
import org.aftershock.formats.text.ColumnBlock;
import org.aftershock.formats.text.Fields;
import org.aftershock.formats.text.RowOrigin;
import org.apache.commons.codec.digest.DigestUtils;

/**
 * A table's size, checksum and sample, none of which depends on the order or the partitions of its rows.
 *
 * @param sums two sums of the rows' hashes
 * @param sample the distinct rows of least hash, as text
 */
public record TableSurvey(long rows, long[] sums, NavigableMap<Long, List<String>> sample) implements Serializable {
    private static final int SAMPLE_ROWS = 2000;

    public static TableSurvey of(Iterator<ColumnBlock> blocks) {
        long rows = 0;
        long[] sums = new long[2];
        NavigableMap<Long, List<String>> sample = new TreeMap<>();
        long limit = Long.MAX_VALUE;
        Fields fields = new Fields(Fields.NO_SEPARATOR);
        while (blocks.hasNext()) {
            ColumnBlock block = blocks.next();
            rows += block.rows();
            long[] hashes =
                    IntStream.range(0, block.rows()).mapToLong(block::hash).toArray();
            // Writing a row as text is slow, so it is done for none that a later row of the block would displace.
            long before = limit;
            long greatest = Arrays.stream(hashes)
                    .filter(hash -> hash < before)
                    .sorted()
                    .distinct()
                    .limit(SAMPLE_ROWS)
                    .max()
                    .orElse(Long.MIN_VALUE);
            for (int row = 0; row < hashes.length; row++) {
                long hash = hashes[row];
                sums[0] += hash;
                sums[1] += Math.multiplyHigh(hash, hash);
                if (hash <= greatest) {
                    block.fill(row, fields);
                    sample.put(hash, fields.texts());
                }
            }
            limit = trim(sample) ? sample.lastKey() : limit;
        }
        return new TableSurvey(rows, sums, sample);
    }

    public TableSurvey merge(TableSurvey other) {
        NavigableMap<Long, List<String>> both = new TreeMap<>(sample);
        both.putAll(other.sample);
        trim(both);
        return new TableSurvey(rows + other.rows, new long[] {sums[0] + other.sums[0], sums[1] + other.sums[1]}, both);
    }

    /** Refuses a table with no rows. */
    List<Fields> sampleRows(RowOrigin table) {
        if (rows == 0) {
            throw table.refusal("has no rows.");
        }
        return Lists.map(sample.values(), Fields::of);
    }

    public String checksum(List<String> headings) {
        return DigestUtils.sha256Hex(headings + " " + rows + " " + Arrays.toString(sums));
    }

    /** Whether the sample is full. */
    private static boolean trim(NavigableMap<Long, List<String>> sample) {
        while (sample.size() > SAMPLE_ROWS) {
            sample.pollLastEntry();
        }
        return sample.size() == SAMPLE_ROWS;
    }
}
