package org.fase.dsl.source;

import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** The text of a file with an index of its lines. It is attached to the root of what was parsed from it. */
public final class SourceText extends AdapterImpl {
    private final Path file;
    private final String text;
    private final int[] lineStarts;

    public SourceText(Path file, String text) {
        this.file = file;
        this.text = text;
        this.lineStarts = lineStarts(text);
    }

    /** The text that an element was parsed from. */
    public static SourceText of(EObject element) {
        return (SourceText) EcoreUtil.getExistingAdapter(EcoreUtil.getRootContainer(element), SourceText.class);
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public Position position(int offset, int length) {
        int line = line(offset);
        return new Position(file, line, offset - lineStarts[line - 1] + 1, offset, length);
    }

    /** The line of an offset, from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == SourceText.class;
    }

    private static int[] lineStarts(String text) {
        int[] starts = new int[64];
        int lines = 1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
                if (lines == starts.length) {
                    starts = Arrays.copyOf(starts, 2 * lines);
                }
                starts[lines++] = i + 1;
            }
        }
        return Arrays.copyOf(starts, lines);
    }
}
