package org.aftershock.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import org.aftershock.contract.UserError;

/** A file that a command writes whole or not at all, and that replaces only an earlier result of the same kind. */
final class OutputFile {
    /** The bytes of the file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path path;
    private final String option;

    /** Checks the place before any work is done. Every file of this kind starts with the signature. */
    OutputFile(Path path, String option, String signature) {
        this.path = path;
        this.option = option;
        if (Files.isDirectory(path)) {
            throw new UserError(option + " " + path + " is a folder. Name a file");
        }
        if (Files.isRegularFile(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                String start = new String(in.readNBytes(signature.length()), StandardCharsets.US_ASCII);
                if (!start.isEmpty() && !start.equals(signature)) {
                    throw new UserError(option + " " + path + " holds something that this command did not write."
                            + " Name another file, or delete it first");
                }
            } catch (IOException e) {
                throw unwritable(e);
            }
        }
    }

    void write(Content content) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                writeTo(path, content);
                return;
            }
            Path target = Files.exists(path) ? path.toRealPath() : path.toAbsolutePath();
            Path part = target.resolveSibling(
                    "." + target.getFileName() + "." + ProcessHandle.current().pid());
            Files.createDirectories(Objects.requireNonNull(part.getParent()));
            try {
                writeTo(part, content);
                Files.move(part, target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(part);
            }
        } catch (IOException e) {
            throw unwritable(e);
        }
    }

    /** Writes text. */
    interface TextContent {
        void writeTo(Appendable out) throws IOException;
    }

    void writeText(TextContent content) {
        write(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    private static void writeTo(Path file, Content content) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            content.writeTo(out);
        }
    }

    private UserError unwritable(IOException cause) {
        return new UserError("cannot write " + option + " " + path + " (" + cause.getMessage()
                + "). Name a file in a folder that you can write to");
    }
}
