package org.aftershock.formats.text;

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
import org.jspecify.annotations.Nullable;

/** Walks XML in bounded memory. Document types are refused, so no entity is ever defined or resolved. */
public final class XmlWalk {
    public static final int MAX_DEPTH = 100;
    private static final int MAX_TOKEN_CHARS = 1 << 20;
    private static final int MAX_RUN_CHARS = 8 << 20;
    private static final int MAX_TEXT_CHARS = 1000;

    private final TextSource source;
    private final Reader text;
    private final TokenLimit limit;
    private @Nullable XMLStreamReader parser;
    private int depth;
    private long textChars;

    public XmlWalk(TextSource source, InputStream in) {
        this.source = source;
        text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
        limit = new TokenLimit(
                text,
                MAX_TOKEN_CHARS,
                () -> source.refusal("has a tag or comment of over 1 MB. Check that it is the right file."));
    }

    /** What is done with a document once it is started. */
    @FunctionalInterface
    public interface Visit {
        void walk(XmlWalk xml) throws XMLStreamException;
    }

    /** Opens the source for the visit, and refuses it if it is not well formed. */
    public static void over(TextSource source, Visit visit) throws IOException {
        try (InputStream in = source.open()) {
            XmlWalk xml = new XmlWalk(source, in);
            try {
                xml.start();
                visit.walk(xml);
            } catch (XMLStreamException e) {
                throw xml.refusal(e);
            }
        }
    }

    /** The text is decoded here, because a file that was saved again often declares an encoding that it lost. */
    public void start() throws IOException, XMLStreamException {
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

    public int next() throws XMLStreamException {
        limit.startToken();
        int token = parser().next();
        // The parser hands over a long text in small tokens.
        textChars = parser().hasText() && token != XMLStreamConstants.DTD ? textChars + parser().getTextLength() : 0;
        if (textChars > MAX_RUN_CHARS) {
            throw source.refusal(
                    "has over 8 MB of text without a tag on line " + line() + ". Check that it is the right file.");
        }
        if (token == XMLStreamConstants.DTD) {
            throw source.refusal("has a DOCTYPE declaration, which a catalog never needs. Delete it.");
        }
        depth += token == XMLStreamConstants.START_ELEMENT ? 1 : token == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        if (depth > MAX_DEPTH) {
            throw source.refusal("nests elements over " + MAX_DEPTH + " deep on line " + line()
                    + ", which a catalog never does. Check that it is the right file.");
        }
        return token;
    }

    /** Moves to the next child, in this namespace, of the element that is open at this depth, if it has one. */
    public boolean nextChild(int parentDepth, String namespace) throws XMLStreamException {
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
    public String text() throws XMLStreamException {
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

    public String name() {
        return parser().getLocalName();
    }

    public String namespace() {
        return Objects.requireNonNullElse(parser().getNamespaceURI(), "");
    }

    /** Moves to the next element of this name anywhere within the one that is open at this depth; 0 stands for the document. */
    public boolean nextNamed(String wanted, int parentDepth) throws XMLStreamException {
        while (depth >= parentDepth && parser().hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT && name().equals(wanted)) {
                return true;
            }
        }
        return false;
    }

    public String publicId() {
        return attribute("publicID");
    }

    public String attribute(String name) {
        String id = Objects.requireNonNullElse(parser().getAttributeValue(null, name), "")
                .strip();
        return id.substring(0, Math.min(id.length(), MAX_TEXT_CHARS));
    }

    public int depth() {
        return depth;
    }

    public long line() {
        return parser().getLocation().getLineNumber();
    }

    public UserError refusal(XMLStreamException fault) {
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
