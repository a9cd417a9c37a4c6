package org.aftershock.formats.reader;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.aftershock.formats.text.Lines;
import org.aftershock.formats.text.RowPosition;
import org.aftershock.formats.text.TextSource;

/** Streams the events of one file. It travels to the tasks that read the file's pieces. */
public interface EventReader extends Serializable {
    /** The name of the format, as shown to users. */
    String name();

    /** Hands every row to the sink, as an event or a reject, while the sink wants more. */
    void read(TextSource source, EventSink sink) throws IOException;

    /** The rows of a stream, if each can be read without those before it, so that the file can be cut. */
    default Optional<Lines> independentRows(TextSource source, InputStream in) {
        return Optional.empty();
    }

    /** The parts of a file that can each be read alone, if the format lists them. */
    default List<TextSource> rowGroups(TextSource source) throws IOException {
        return List.of();
    }

    /** A number that the rows of the whole file cannot exceed, found without parsing them. */
    default long mostRows(TextSource source) throws IOException {
        return source.countInFile("\n\r") + 1;
    }

    /** The first so many values that are not NaN, one from each event. The rejects on the way are passed on. */
    default double[] sampleValues(
            TextSource source, int count, ToDoubleFunction<RawEvent> valueOf, BiConsumer<String, RowPosition> rejects)
            throws IOException {
        List<Double> values = new ArrayList<>();
        read(source, new EventSink() {
            @Override
            public void event(RawEvent event, RowPosition place) {
                double value = valueOf.applyAsDouble(event);
                if (!Double.isNaN(value)) {
                    values.add(value);
                }
            }

            @Override
            public void reject(String reason, RowPosition place) {
                rejects.accept(reason, place);
            }

            @Override
            public boolean wantsMore() {
                return values.size() < count;
            }
        });
        return values.stream().mapToDouble(Double::doubleValue).toArray();
    }

    default DepthScale.Declared depths() {
        return DepthScale.Declared.KM_BY_STANDARD;
    }

    /** A reader that also gives each event its {@link OtherCells}, if the format has columns. */
    default EventReader withOtherCells() {
        return this;
    }

    /** For a table, which column plays each role and which none; otherwise empty. */
    default String columns() {
        return "";
    }
}
