package org.fase.dsl.ide.values;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Interval;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.source.Positions;

/** Writes the ranges of variables, channels and indices: as numbers where they are known, and otherwise as they stand. */
public final class DeclaredTypes {
    private final ConstantValues values;

    public DeclaredTypes(ConstantValues values) {
        this.values = values;
    }

    /** The range of each index of an array or of a family of channels. */
    public List<String> dimensionsOf(Named named) {
        if (named instanceof StoredVariable variable) {
            return variable.getDimensions().stream()
                    .map(dimension -> text(dimension.getValues()))
                    .toList();
        }
        return named instanceof Channel channel
                ? channel.getDimensions().stream().map(this::text).toList()
                : List.of();
    }

    /** What a variable or an index holds, or the fields of a channel's messages. Empty for other names. */
    public String typeOf(Named named) {
        if (named instanceof StoredVariable variable) {
            return text(variable.getType());
        }
        if (named instanceof Channel channel) {
            return channel.getFields().stream().map(this::text).collect(Collectors.joining(", ", "(", ")"));
        }
        return named.eContainer() instanceof IndexRange range ? text(range.getValues()) : "";
    }

    private String text(Range range) {
        if (range == null) {
            return "";
        }
        Optional<Bounds> bounds = range instanceof Interval ? values.boundsOf(range, Map.of()) : Optional.empty();
        return bounds.map(Bounds::toString).orElseGet(() -> Positions.oneLineText(range));
    }
}
