package org.aftershock.formats.container;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipEntry;
import org.aftershock.contract.UserError;
import org.aftershock.files.Location;
import org.aftershock.formats.text.ExpansionLimit;
import org.aftershock.formats.text.Member;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.io.input.ProxyInputStream;

/** A file in a zip archive, by the place of its data. */
record ZipMember(String name, long offset, long size, boolean deflated, long checksum) implements Member {
    private static final int MOST_MEMBERS = 10_000;

    /** Without folders, and without the hidden files that some systems add. */
    @SuppressWarnings("deprecation") // Spark 3.5's version of the library has no other way.
    static List<ZipMember> list(Location file) throws IOException {
        List<ZipMember> members = Containers.checked(file, "a zip archive", () -> {
            try (ZipFile zip = new ZipFile(new LocationChannel(file))) {
                return Collections.list(zip.getEntries()).stream()
                        .filter(entry ->
                                !entry.isDirectory() && !entry.getName().matches("(?s)(.*/)?(\\.|__MACOSX).*"))
                        .map(entry -> of(file, entry))
                        .sorted(Comparator.comparing(ZipMember::name))
                        .toList();
            }
        });
        if (members.size() > MOST_MEMBERS) {
            throw new UserError(file + " holds over " + MOST_MEMBERS + " files. Unpack it, and name the folder.");
        }
        if (members.stream().mapToDouble(ZipMember::size).sum() > ExpansionLimit.mostBytes(file)) {
            throw ExpansionLimit.refusal(file);
        }
        return members;
    }

    /** The checksum is compared at the end. */
    @Override
    public InputStream open(Location container) throws IOException {
        InputStream stored = container.open(offset);
        CRC32 found = new CRC32();
        InputStream data = deflated
                ? new InflaterInputStream(stored, new Inflater(true), 1 << 16)
                : BoundedInputStream.builder()
                        .setInputStream(stored)
                        .setMaxCount(size)
                        .get();
        return new ExpansionLimit(
                new ProxyInputStream(new CheckedInputStream(data, found)) {
                    @Override
                    protected void afterRead(int count) {
                        if (count < 0 && found.getValue() != checksum) {
                            throw new UserError(
                                    container + " is a damaged zip archive: a checksum is wrong. Download it again.");
                        }
                    }
                },
                container);
    }

    private static ZipMember of(Location file, ZipArchiveEntry entry) {
        boolean deflated = entry.getMethod() == ZipEntry.DEFLATED;
        if (entry.getGeneralPurposeBit().usesEncryption() || !(deflated || entry.getMethod() == ZipEntry.STORED)) {
            throw new UserError(
                    file + " is encrypted, or packed by an unusual method. Unpack it, and name the folder.");
        }
        return new ZipMember(entry.getName(), entry.getDataOffset(), entry.getSize(), deflated, entry.getCrc());
    }
}
