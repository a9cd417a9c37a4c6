package org.aftershock.formats.text;

import java.io.IOException;
import java.io.InputStream;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.apache.commons.io.input.ProxyInputStream;

/** Stops a compressed stream that expands far more than any catalog does. */
public final class ExpansionLimit extends ProxyInputStream {
    private static final long ALWAYS_ALLOWED = 16 << 20;
    private static final int MOST_TIMES = 200;

    private final Location file;
    private long left;

    public ExpansionLimit(InputStream in, Location file) throws IOException {
        super(in);
        this.file = file;
        left = mostBytes(file);
    }

    public static long mostBytes(Location file) throws IOException {
        return ALWAYS_ALLOWED + MOST_TIMES * file.size();
    }

    public static UserError refusal(Location file) {
        return new UserError(file + " expands to over " + MOST_TIMES
                + " times its size, which no catalog does. If you trust it, unpack it yourself.");
    }

    @Override
    protected void afterRead(int count) {
        left -= count;
        if (left < 0) {
            throw refusal(file);
        }
    }
}
