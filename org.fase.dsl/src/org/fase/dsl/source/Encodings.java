package org.fase.dsl.source;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** The one place that turns the bytes of a model into text. */
public final class Encodings {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private Encodings() {}

    /** UTF-16 by its byte-order mark, UTF-8 if marked or well formed, and otherwise windows-1252. */
    public static Charset detect(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16BE;
        }
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF) || isUtf8(bytes)) {
            return StandardCharsets.UTF_8;
        }
        return Charset.forName("windows-1252");
    }

    /** The text as an editor's document holds it: line ends are kept, the byte-order mark is not. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, detect(bytes));
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    private static boolean isUtf8(byte[] bytes) {
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return true;
        } catch (CharacterCodingException malformed) {
            return false;
        }
    }
}
