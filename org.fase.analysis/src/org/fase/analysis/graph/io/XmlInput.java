package org.fase.analysis.graph.io;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UnsupportedEncodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.fase.analysis.runtime.Memory;
import org.fase.analysis.runtime.RunContext;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Runs the JDK's XML parser so that it reads nothing but the given stream, and puts its errors into plain words. */
final class XmlInput {
    private static final int MARK_LENGTH = 3;

    private XmlInput() {}

    static void parse(InputStream in, RtsParser handler, RunContext context) throws IOException {
        Watched watched = new Watched(in, handler, context);
        try {
            parser(handler).parse(source(new BufferedInputStream(watched)), handler);
        } catch (SAXParseException e) {
            Place place = new Place(handler.place().file(), e.getLineNumber(), e.getColumnNumber());
            if (watched.ended && !handler.isComplete()) {
                throw place.error(watched.length == 0 ? "the file is empty" : "the file is truncated: it ends early");
            }
            throw place.error("this is not well-formed XML: " + e.getMessage());
        } catch (SAXException e) {
            throw handler.place().error("this is not well-formed XML");
        } catch (UnsupportedEncodingException e) {
            throw handler.place().error("the file declares the unknown encoding " + Place.quote(e.getMessage()));
        }
    }

    private static SAXParser parser(RtsParser handler) {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // The handler refuses a DOCTYPE as it starts, so no entity is ever declared.
            parser.setProperty("http://xml.org/sax/properties/lexical-handler", handler);
            // These limits also count each &gt; and &amp;, of which a large graph has any number.
            parser.setProperty("jdk.xml.totalEntitySizeLimit", "0");
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", "0");
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("The JDK's XML parser lacks a standard setting", e);
        }
    }

    /** An editor that changes the encoding leaves the XML declaration as it was, so the first bytes come first. */
    private static InputSource source(BufferedInputStream in) throws IOException {
        in.mark(MARK_LENGTH);
        String start = new String(in.readNBytes(MARK_LENGTH), StandardCharsets.ISO_8859_1);
        in.reset();
        if (start.equals("\u00EF\u00BB\u00BF")) {
            in.skipNBytes(MARK_LENGTH);
            return new InputSource(new InputStreamReader(in, StandardCharsets.UTF_8));
        }
        return utf16(start)
                .map(charset -> new InputSource(new InputStreamReader(in, charset)))
                .orElseGet(() -> new InputSource(in));
    }

    private static Optional<Charset> utf16(String start) {
        if (start.startsWith("\u00FE\u00FF") || start.startsWith("\u00FF\u00FE") || start.startsWith("\0<")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        return start.startsWith("<\0") ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    /** The parser holds a whole tag or comment in memory and reports nothing meanwhile; this watches over it. */
    private static final class Watched extends FilterInputStream {
        private static final int HEAP_PER_BYTE = 8;

        private final RtsParser handler;
        private final RunContext context;
        private long length;
        private long elements;
        private long lengthAtLastElement;
        private boolean ended;

        Watched(InputStream in, RtsParser handler, RunContext context) {
            super(in);
            this.handler = handler;
            this.context = context;
        }

        @Override
        public int read(byte[] bytes, int offset, int most) throws IOException {
            context.checkCancelled();
            if (elements != handler.elements()) {
                elements = handler.elements();
                lengthAtLastElement = length;
            }
            Memory.require(HEAP_PER_BYTE * (length - lengthAtLastElement));
            int count = in.read(bytes, offset, most);
            ended = count < 0;
            length += Math.max(0, count);
            return count;
        }

        /** Keeps buffers from reading ahead, which would meet the end of the file before the parser does. */
        @Override
        public int available() {
            return 0;
        }
    }
}
