package org.aftershock.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.time.Instant;

/** How {@code --json} writes a result: with names in snake case, and times as text. */
final class JsonOutput {
    private JsonOutput() {}

    static ObjectMapper mapper() {
        return new ObjectMapper()
                .registerModule(new SimpleModule().addSerializer(Instant.class, ToStringSerializer.instance))
                .setPropertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);
    }
}
