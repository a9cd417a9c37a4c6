package org.aftershock.sql;

import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.stream.Stream;
import org.aftershock.catalog.Events;
import org.aftershock.catalog.Mechanism;
import org.aftershock.contract.TableValues;
import org.aftershock.ingest.CatalogFile;
import org.aftershock.ingest.CatalogRow;
import org.aftershock.ingest.CatalogSettings;
import org.aftershock.ingest.FileSource;
import org.aftershock.ingest.KeptRows;
import org.aftershock.ingest.RowBlock;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.connector.read.Batch;
import org.apache.spark.sql.connector.read.InputPartition;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.connector.read.PartitionReaderFactory;
import org.apache.spark.sql.connector.read.Scan;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** One reading of the data source: a partition for each run of pieces, with only the wanted columns. */
record CatalogScan(FileSource source, CatalogSettings settings, StructType readSchema) implements Scan, Batch {
    /** The columns of {@code events} but for the mechanism, and the time by which repeats of an id are settled. */
    static final StructType SCHEMA = new StructType()
            .add("event_id", DataTypes.StringType, false)
            .add("time", DataTypes.TimestampType, false)
            .add("latitude", DataTypes.DoubleType, false)
            .add("longitude", DataTypes.DoubleType, false)
            .add("depth_km", DataTypes.DoubleType, true)
            .add("magnitude", DataTypes.DoubleType, false)
            .add("magnitude_type", DataTypes.StringType, true)
            .add("updated", DataTypes.TimestampType, true);

    /** The same with the columns that are given only on request, since a stored table's columns must not change. */
    static final StructType WITH_MECHANISMS = SCHEMA.add("strike", DataTypes.DoubleType, true)
            .add("dip", DataTypes.DoubleType, true)
            .add("rake", DataTypes.DoubleType, true)
            .add("faulting", DataTypes.StringType, true);

    private record Pieces(FileSource.Share share) implements InputPartition {}

    @Override
    public String description() {
        return "aftershock " + String.join(", ", readSchema.fieldNames());
    }

    @Override
    public Batch toBatch() {
        return this;
    }

    @Override
    public InputPartition[] planInputPartitions() {
        return source.byTask().stream().map(Pieces::new).toArray(InputPartition[]::new);
    }

    @Override
    public PartitionReaderFactory createReaderFactory() {
        return new Readers(
                settings,
                Stream.of(readSchema.fieldNames())
                        .mapToInt(WITH_MECHANISMS::fieldIndex)
                        .toArray());
    }

    private record Readers(CatalogSettings settings, int[] columns) implements PartitionReaderFactory {
        @Override
        public PartitionReader<InternalRow> createReader(InputPartition partition) {
            Iterator<CatalogFile.Piece> pieces =
                    ((Pieces) partition).share.confirmed().iterator();
            return new PartitionReader<>() {
                private RowBlock block = new RowBlock.Builder().build();
                private int row;

                @Override
                public boolean next() {
                    for (row++; row >= block.size() && pieces.hasNext(); row = 0) {
                        block = KeptRows.of(pieces.next(), settings, CatalogTable.LOG::warn);
                    }
                    return row < block.size();
                }

                @Override
                public InternalRow get() {
                    @Nullable Object[] cells = new Object[columns.length];
                    Arrays.setAll(cells, k -> cell(block, row, columns[k]));
                    return new GenericInternalRow(cells);
                }

                @Override
                public void close() {}
            };
        }
    }

    private static @Nullable Object cell(RowBlock block, int row, int column) {
        Events events = block.events();
        return switch (column) {
            case 0 ->
                UTF8String.fromBytes(
                        events.ids().bytes(),
                        events.ids().starts()[row],
                        events.ids().length(row));
            case 1 -> events.times()[row];
            case 2 -> events.latitudes()[row];
            case 3 -> events.longitudes()[row];
            case 4 -> TableValues.finite(events.depthsKm()[row]);
            case 5 -> events.magnitudes()[row];
            case 6 -> block.magnitudeType(row).isEmpty() ? null : UTF8String.fromString(block.magnitudeType(row));
            case 7 -> block.updatedAt(row) == CatalogRow.UNKNOWN ? null : block.updatedAt(row);
            case 8 -> TableValues.finite(block.mechanisms().angle(row, Mechanism::strike));
            case 9 -> TableValues.finite(block.mechanisms().angle(row, Mechanism::dip));
            case 10 -> TableValues.finite(block.mechanisms().angle(row, Mechanism::rake));
            default ->
                Optional.ofNullable(block.mechanisms().get(row))
                        .map(found -> UTF8String.fromString(found.style().label()))
                        .orElse(null);
        };
    }
}
