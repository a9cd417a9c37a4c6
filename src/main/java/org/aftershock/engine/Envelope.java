package org.aftershock.engine;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * A wrapper around every value that Spark moves. Kryo cannot handle records, so it asks for Java serialization even
 * where Kryo is set.
 */
@DefaultSerializer(JavaSerializer.class)
final class Envelope<T> implements Serializable {
    final int from;
    final int to;
    final T value;

    Envelope(int part, T value) {
        this(part, part, value);
    }

    Envelope(int from, int to, T value) {
        this.from = from;
        this.to = to;
        this.value = value;
    }
}
