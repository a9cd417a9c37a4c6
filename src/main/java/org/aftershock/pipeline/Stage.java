package org.aftershock.pipeline;

import java.util.List;
import java.util.stream.Stream;
import org.aftershock.contract.Names;
import org.aftershock.contract.UserError;

/** The stages of a run, in order. */
public enum Stage {
    INGEST,
    SELECT,
    STACK,
    ESTIMATE,
    REPORT;

    public String label() {
        return Names.of(this);
    }

    public static Stage named(String label) {
        List<String> labels = Stream.of(values()).map(Stage::label).toList();
        if (!labels.contains(label)) {
            throw new UserError("--until: there is no stage '" + label + "'. " + Names.suggest(label, labels));
        }
        return values()[labels.indexOf(label)];
    }
}
