package org.aftershock.formats.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Supplier;
import org.aftershock.contract.UserError;

/** Limits how much text a parser may take for one token, which it would otherwise hold or skip at any length. */
public final class TokenLimit extends FilterReader {
    private final int maxChars;
    private final Supplier<UserError> refusal;
    private long chars;
    private boolean drained;

    public TokenLimit(Reader text, int maxChars, Supplier<UserError> refusal) {
        super(text);
        this.maxChars = maxChars;
        this.refusal = refusal;
    }

    public void startToken() {
        chars = 0;
    }

    public boolean isDrained() {
        return drained;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        drained |= count < 0;
        chars += count;
        if (chars > maxChars) {
            throw refusal.get();
        }
        return count;
    }
}
