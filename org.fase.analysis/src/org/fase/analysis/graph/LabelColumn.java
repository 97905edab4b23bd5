package org.fase.analysis.graph;

import java.util.Arrays;
import org.fase.analysis.runtime.Memory;

/** The label index of every transition: a byte each, until an index needs more. */
final class LabelColumn {
    private static final int BYTE_MASK = 0xFF;

    private byte[] narrow = new byte[0];
    private int[] wide;

    int get(int transition) {
        return wide == null ? narrow[transition] & BYTE_MASK : wide[transition];
    }

    void set(int transition, int labelIndex) {
        if (wide == null && labelIndex > BYTE_MASK) {
            int[] widened = Memory.ints(narrow.length);
            Arrays.setAll(widened, this::get);
            wide = widened;
            narrow = null;
        }
        if (wide == null) {
            if (transition >= narrow.length) {
                narrow = Memory.atLeast(narrow, transition + 1L);
            }
            narrow[transition] = (byte) labelIndex;
        } else {
            wide = Memory.atLeast(wide, transition + 1L);
            wide[transition] = labelIndex;
        }
    }
}
