package org.aftershock.stage.stack;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.aftershock.catalog.Texts;
import org.aftershock.contract.Lists;
import org.aftershock.estimate.sample.Stack;
import org.aftershock.files.Location;
import org.aftershock.partition.stacking.BinRow;
import org.aftershock.store.TableFolder;
import org.aftershock.store.Tables;
import org.aftershock.store.parquet.ParquetColumns;
import org.apache.commons.io.function.Uncheck;

/** One bin's stack in its Parquet files. It is held in memory after the first reading, unless it is too large for that. */
public final class StoredStack implements Stack {
    private static final int BYTES_PER_ROW = 48;

    private final BinFiles source;
    private final boolean held;
    private final List<MainshockColumns> mainshocks = new ArrayList<>();
    private final List<Aftershocks> aftershocks = new ArrayList<>();

    /** Where a bin's rows lie. */
    public record BinFiles(BinRow bin, List<Location> mainshockFiles, List<Location> stackFiles)
            implements Serializable {
        /** So that no core is left with a large one at the end. */
        public static final Comparator<BinFiles> LARGEST_FIRST =
                Comparator.comparingLong(files -> -files.bin.stackRows() - files.bin.mainshocks());

        /** Those of each bin of one selection. */
        public static List<BinFiles> of(String selection, Tables tables) throws IOException {
            List<Location> mainshockFiles = tables.table(MainshockRow.class).files("");
            List<BinFiles> all = new ArrayList<>();
            for (BinRow bin : Lists.where(
                    tables.rows(BinRow.class), row -> row.selection().equals(selection))) {
                all.add(of(bin, mainshockFiles, tables.table(StackRow.class)));
            }
            return all;
        }

        public static BinFiles of(BinRow bin, List<Location> allMainshockFiles, TableFolder stacks) throws IOException {
            return new BinFiles(
                    bin,
                    Lists.where(
                            allMainshockFiles,
                            file -> file.name().startsWith(StackFiles.mainshockPrefix(bin.selection(), bin.binLow()))),
                    stacks.partition(StackFiles.stackFolder(bin.selection(), bin.binLow()))
                            .files(""));
        }
    }

    private record MainshockColumns(Texts ids, double[] magnitudes, double[] followUps, double[] counts) {}

    private record Aftershocks(
            long[] keys, double[] mainshockMagnitudes, double[] lags, double[] magnitudes, double[] weights) {}

    public StoredStack(BinFiles source, long spareBytes) {
        this.source = source;
        held = (source.bin.mainshocks() + source.bin.stackRows()) * BYTES_PER_ROW < spareBytes;
    }

    @Override
    public void forEachMainshock(MainshockVisitor visitor) {
        visit(
                mainshocks,
                source.mainshockFiles,
                in -> new MainshockColumns(
                        in.texts("mainshock_id"),
                        in.doubles("magnitude"),
                        in.doubles("follow_up_days"),
                        in.doubles("aftershock_count")),
                group -> {
                    for (int i = 0; i < group.counts.length; i++) {
                        int row = i;
                        visitor.visit(
                                group.ids.hash(i),
                                () -> group.ids.get(row),
                                group.magnitudes[i],
                                group.followUps[i],
                                group.counts[i]);
                    }
                });
    }

    @Override
    public void forEachAftershock(AftershockVisitor visitor) {
        visit(
                aftershocks,
                source.stackFiles,
                in -> new Aftershocks(
                        IntStream.range(0, in.rows())
                                .mapToLong(in.texts("mainshock_id")::hash)
                                .toArray(),
                        in.doubles("mainshock_magnitude"),
                        in.doubles("lag_days"),
                        in.doubles("magnitude"),
                        in.doubles("weight")),
                group -> {
                    for (int i = 0; i < group.keys.length; i++) {
                        visitor.visit(
                                group.keys[i],
                                group.mainshockMagnitudes[i],
                                group.lags[i],
                                group.magnitudes[i],
                                group.weights[i]);
                    }
                });
    }

    private <G> void visit(
            List<G> memory, List<Location> files, Function<ParquetColumns, G> read, Consumer<G> visitor) {
        Consumer<G> taker = held ? memory::add : visitor;
        for (Location file : memory.isEmpty() ? files : List.<Location>of()) {
            Uncheck.run(() -> TableFolder.scan(file, in -> taker.accept(read.apply(in))));
        }
        memory.forEach(visitor);
    }
}
