package org.fase.analysis.reference;

import java.util.List;
import org.fase.dsl.pafas.Named;

/** One variable or one channel: that of a declaration without indices, or an element of an array. */
public record Cell(Named declaration, List<Long> indices) {
    @Override
    public String toString() {
        return declaration.getName() + (indices.isEmpty() ? "" : indices);
    }
}
