package org.aftershock.ingest;

import java.io.Serializable;
import org.aftershock.contract.Column;
import org.aftershock.contract.Table;

@Table(name = "rejects", about = "The input rows that could not be read")
public record Reject(
        @Column("The input file") String file,

        @Column("The line on which the row starts, from 1; in Parquet, the row's number")
        long line,

        @Column("What is wrong with the row") String reason,

        @Column("The row as written, cut at 1,000 characters")
        String text)
        implements Serializable {
    String sentence() {
        return file + ": line " + line + " is rejected: " + reason;
    }
}
