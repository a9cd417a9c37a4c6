package org.aftershock.cli;

import java.io.PrintWriter;
import java.io.Writer;

/** Passes text on, and keeps the end of it. */
final class MessageTail extends Writer {
    private static final int KEPT_CHARACTERS = 16_000;

    private final PrintWriter target;
    private final StringBuilder kept = new StringBuilder();

    MessageTail(PrintWriter target) {
        this.target = target;
    }

    synchronized String fromLastError() {
        return kept.substring(kept.lastIndexOf("\nerror: ") + 1).strip();
    }

    @Override
    public synchronized void write(char[] text, int offset, int length) {
        target.write(text, offset, length);
        kept.append(text, offset, length).delete(0, Math.max(0, kept.length() - KEPT_CHARACTERS));
    }

    @Override
    public void flush() {
        target.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
