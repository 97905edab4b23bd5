package org.fase.analysis.semantics.algorithm;

import java.util.List;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Named;

/**
 * One shared variable or one channel, which may be an element of an array. Its values are lists: a variable's has one item, and
 * a message has one for each field. Cells are equal only if they are the same object.
 */
final class SharedCell {
    private final Named declaration;
    private final List<Long> indices;
    private final String name;
    private final List<ValueType> types;
    private final List<Long> initial;

    /** @param initial empty for a channel */
    SharedCell(Named declaration, Extent extent, int element, List<ValueType> types, List<Long> initial) {
        this.declaration = declaration;
        this.indices = extent.indicesOf(element);
        this.name = extent.nameOf(declaration.getName(), element);
        this.types = types;
        this.initial = initial;
    }

    Named declaration() {
        return declaration;
    }

    boolean isChannel() {
        return declaration instanceof Channel;
    }

    List<Long> indices() {
        return indices;
    }

    String name() {
        return name;
    }

    List<ValueType> types() {
        return types;
    }

    List<Long> initial() {
        return initial;
    }

    String spell(List<Long> value) {
        return isChannel() ? "(" + ValueType.spell(types, value) + ")" : ValueType.spell(types, value);
    }
}
