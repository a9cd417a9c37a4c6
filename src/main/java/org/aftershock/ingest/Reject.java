package org.aftershock.ingest;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(name = "rejects", about = "The input rows that could not be read")
public record Reject(
        @Column("The input file") String file,

        @Column(
                "The line on which the row starts, from 1; in Parquet, the row's number; 0 in a Dataset or a query's result")
        long line,

        @Column("What is wrong with the row") String reason,

        @Column("The row as written, cut at 1,000 characters")
        String text)
        implements Serializable {
    public String sentence() {
        return file + ": " + place() + " is rejected: " + reason;
    }

    String place() {
        return line > 0 ? "line " + line : "the row '" + text.substring(0, Math.min(80, text.length())) + "'";
    }
}
