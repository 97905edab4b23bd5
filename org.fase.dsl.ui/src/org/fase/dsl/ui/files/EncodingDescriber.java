package org.fase.dsl.ui.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.fase.dsl.source.Encodings;

/**
 * Makes Eclipse decode a model as the command line does. Text on its way to disk gets the content type's default,
 * UTF-8, which can hold whatever was typed or pasted.
 */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final List<byte[]> MARKS =
            List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16BE, IContentDescription.BOM_UTF_16LE);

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
