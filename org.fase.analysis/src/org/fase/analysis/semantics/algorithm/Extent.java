package org.fase.analysis.semantics.algorithm;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.source.Positions;

/** The indices of an array, whose elements are numbered with the last index running fastest. A single variable has none. */
public record Extent(List<ValueType> dimensions) {
    public Extent {
        dimensions = List.copyOf(dimensions);
    }

    /** The number of elements, or the greatest long if there are more. */
    public long size() {
        long size = 1;
        for (ValueType dimension : dimensions) {
            long values = dimension.bounds().size();
            size = values != 0 && size > Long.MAX_VALUE / values ? Long.MAX_VALUE : size * values;
        }
        return size;
    }

    public List<Long> indicesOf(int element) {
        Long[] indices = new Long[dimensions.size()];
        long rest = element;
        for (int position = indices.length - 1; position >= 0; position--) {
            Bounds bounds = dimensions.get(position).bounds();
            indices[position] = bounds.low() + rest % bounds.size();
            rest /= bounds.size();
        }
        return List.of(indices);
    }

    /** The least extent that has the elements of both. */
    public Extent widenedBy(Extent other) {
        if (size() == 0 || other.size() == 0) {
            return size() == 0 ? other : this;
        }
        return new Extent(IntStream.range(0, dimensions.size())
                .mapToObj(position -> {
                    Bounds mine = dimensions.get(position).bounds();
                    Bounds theirs = other.dimensions.get(position).bounds();
                    return new ValueType(
                            dimensions.get(position).syntax(),
                            new Bounds(Math.min(mine.low(), theirs.low()), Math.max(mine.high(), theirs.high())));
                })
                .toList());
    }

    /** @throws InputException at the use, if an index is outside its range */
    int elementAt(long[] indices, EObject use, String user) {
        long element = 0;
        for (int position = 0; position < indices.length; position++) {
            Bounds bounds = dimensions.get(position).bounds();
            if (!bounds.contains(indices[position])) {
                throw new InputException(
                        user + " uses " + Positions.oneLineText(use) + " with the index " + indices[position]
                                + ", which is outside its range " + bounds,
                        new SyntaxOrigin(use).range());
            }
            element = element * bounds.size() + indices[position] - bounds.low();
        }
        return (int) element;
    }

    /** As {@code level[1]}. */
    String nameOf(String array, int element) {
        return dimensions.isEmpty() ? array : array + "[" + ValueType.spell(dimensions, indicesOf(element)) + "]";
    }
}
