package org.fase.dsl.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.fase.dsl.source.Encodings;

/** Makes Eclipse decode a model as the command line does, and save it in the encoding that it has. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final List<byte[]> MARKS =
            List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE);

    /** Eclipse asks for the encoding of the text that it is about to save without saying whose text it is. */
    private static final ThreadLocal<Path> BEING_SAVED = new ThreadLocal<>();

    static void mayBeSaving(Path file) {
        BEING_SAVED.set(file);
    }

    static void savingIsOver() {
        BEING_SAVED.remove();
    }

    /** The charset that writes the file as it is written now, with the byte-order mark of UTF-16. */
    public static Charset encodingOf(Path file) {
        try {
            Charset found = Encodings.detect(Files.readAllBytes(file));
            if (found.equals(StandardCharsets.UTF_16LE)) {
                return Charset.forName("x-UTF-16LE-BOM");
            }
            return found.equals(StandardCharsets.UTF_16BE) ? StandardCharsets.UTF_16 : found;
        } catch (IOException deleted) {
            return StandardCharsets.UTF_8;
        }
    }

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description == null) {
            return VALID;
        }
        byte[] bytes = contents.readAllBytes();
        Optional<byte[]> mark = MARKS.stream().filter(m -> startsWith(bytes, m)).findFirst();
        if (mark.isPresent() && description.isRequested(IContentDescription.BYTE_ORDER_MARK)) {
            description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
        } else if (description.isRequested(IContentDescription.CHARSET)) {
            description.setProperty(
                    IContentDescription.CHARSET, Encodings.detect(bytes).name());
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        Path file = BEING_SAVED.get();
        if (file != null && description != null && description.isRequested(IContentDescription.CHARSET)) {
            description.setProperty(
                    IContentDescription.CHARSET, encodingOf(file).name());
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length);
    }
}
