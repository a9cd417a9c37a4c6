package org.aftershock.files;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.aftershock.contract.UserError;

/** A file that a command writes whole or not at all, and that replaces only an earlier result of the same kind. */
public final class OutputFile {
    /** The bytes of the file. */
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int LONGEST_SIGNATURE = 1000;

    private final Path path;
    private final String option;

    /** Checks the place before any work is done. Every file of this kind starts with the signature. */
    public OutputFile(Path path, String option, String signature) {
        this(path, option, Pattern.compile(signature, Pattern.LITERAL));
    }

    public OutputFile(Path path, String option, Pattern signature) {
        this.path = path;
        this.option = option;
        if (Files.isDirectory(path)) {
            throw new UserError(option + " " + path + " is a folder. Name a file");
        }
        if (Files.isRegularFile(path)) {
            try (InputStream in = Files.newInputStream(path)) {
                String start = new String(in.readNBytes(LONGEST_SIGNATURE), StandardCharsets.US_ASCII);
                if (!start.isEmpty() && !signature.matcher(start).lookingAt()) {
                    throw new UserError(option + " " + path + " holds something that this command did not write."
                            + " Name another file, or delete it first");
                }
            } catch (IOException e) {
                throw unwritable(e);
            }
        }
    }

    public void write(Content content) {
        try {
            if (Files.exists(path) && !Files.isRegularFile(path)) {
                try (OutputStream device = Files.newOutputStream(path)) {
                    content.writeTo(device);
                }
                return;
            }
            Path target = new LocalLocation(path.toAbsolutePath().toString()).realPath();
            try (PartFile part = PartFile.in(Objects.requireNonNull(target.getParent()))) {
                content.writeTo(part.stream());
                part.moveTo(target);
            }
        } catch (IOException e) {
            if (!FileErrors.isClosedPipe(e)) {
                throw unwritable(e);
            }
        }
    }

    /** Writes text. */
    public interface TextContent {
        void writeTo(Appendable out) throws IOException;
    }

    public void writeText(TextContent content) {
        write(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    private UserError unwritable(IOException cause) {
        return new UserError("cannot write " + option + " " + path + " (" + cause.getMessage()
                + "). Name a file in a folder that you can write to");
    }
}
