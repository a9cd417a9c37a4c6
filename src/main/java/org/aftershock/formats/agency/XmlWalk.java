package org.aftershock.formats.agency;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.aftershock.contract.UserError;
import org.aftershock.formats.text.TextSource;
import org.jspecify.annotations.Nullable;

/** Walks XML in bounded memory. Document types are refused, so no entity is ever defined or resolved. */
final class XmlWalk {
    static final int MAX_DEPTH = 100;
    private static final int MAX_TOKEN_CHARS = 1 << 20;
    private static final int MAX_RUN_CHARS = 8 << 20;
    private static final int MAX_TEXT_CHARS = 1000;

    private final TextSource source;
    private final Reader text;
    private final TokenLimit limit;
    private @Nullable XMLStreamReader parser;
    private int depth;
    private long textChars;

    XmlWalk(TextSource source, InputStream in) {
        this.source = source;
        text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        limit = new TokenLimit(
                text,
                MAX_TOKEN_CHARS,
                () -> source.refusal("has a tag or comment of over 1 MB. Check that it is the right file."));
    }

    /** The text is decoded here, because a file that was saved again often declares an encoding that it lost. */
    void start() throws IOException, XMLStreamException {
        int first;
        do {
            text.mark(1);
            first = text.read();
        } while (first == '\uFEFF' || Character.isWhitespace(first));
        text.reset();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Java counts every &amp; against these limits, and a large catalog has millions.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
        factory.setProperty("jdk.xml.maxElementDepth", "0");
        parser = factory.createXMLStreamReader(limit);
    }

    int next() throws XMLStreamException {
        limit.startToken();
        int token = parser().next();
        // The parser hands over a long text in small tokens.
        textChars = parser().hasText() && token != XMLStreamConstants.DTD ? textChars + parser().getTextLength() : 0;
        if (textChars > MAX_RUN_CHARS) {
            throw source.refusal(
                    "has over 8 MB of text without a tag on line " + line() + ". Check that it is the right file.");
        }
        if (token == XMLStreamConstants.DTD) {
            throw source.refusal("has a DOCTYPE declaration, which QuakeML never needs. Delete it.");
        }
        depth += token == XMLStreamConstants.START_ELEMENT ? 1 : token == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > MAX_DEPTH) {
            throw source.refusal("nests elements over " + MAX_DEPTH + " deep on line " + line()
                    + ", which QuakeML never does. Check that it is the right file.");
        }
        return token;
    }

    /** Moves to the next child, in this namespace, of the element that is open at this depth, if it has one. */
    boolean nextChild(int parentDepth, String namespace) throws XMLStreamException {
        while (depth >= parentDepth) {
            if (next() == XMLStreamConstants.START_ELEMENT
                    && depth == parentDepth + 1
                    && namespace().equals(namespace)) {
                return true;
            }
        }
        return false;
    }

    /** Reads to the end of the element that was just opened. */
    String text() throws XMLStreamException {
        StringBuilder content = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int token = next();
            if ((token == XMLStreamConstants.CHARACTERS || token == XMLStreamConstants.CDATA)
                    && content.length() < MAX_TEXT_CHARS) {
                content.append(parser().getText());
            }
        }
        return content.toString().strip();
    }

    String name() {
        return parser().getLocalName();
    }

    String namespace() {
        return Objects.requireNonNullElse(parser().getNamespaceURI(), "");
    }

    String publicId() {
        String id = Objects.requireNonNullElse(parser().getAttributeValue(null, "publicID"), "")
                .strip();
        return id.substring(0, Math.min(id.length(), MAX_TEXT_CHARS));
    }

    int depth() {
        return depth;
    }

    long line() {
        return parser().getLocation().getLineNumber();
    }

    UserError refusal(XMLStreamException fault) {
        String where = fault.getLocation() == null
                ? ""
                : " on line " + fault.getLocation().getLineNumber();
        if (limit.isDrained() && depth > 0) {
            return source.cutShort("its XML stops" + where + " with elements still open");
        }
        String detail = String.valueOf(fault.getMessage()).replaceFirst("(?s).*Message: ", "");
        return source.refusal("is not well-formed XML" + where + ": "
                + detail.substring(0, Math.min(200, detail.length())).strip() + " Mend it, or download it again.");
    }

    private XMLStreamReader parser() {
        return Objects.requireNonNull(parser, "call start() first");
    }
}
