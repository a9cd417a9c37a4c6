package org.aftershock.formats.text;

import org.aftershock.contract.UserError;

/** Where some rows come from: a file, or a table of a program. */
public interface RowOrigin {
    /** A refusal of these rows. The problem continues a sentence that begins with their name. */
    UserError refusal(String problem);

    /** The file's path, whose folders may hold columns; empty for a table. */
    String path();
}
