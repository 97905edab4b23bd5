package org.fase.analysis.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;

/** Numbers labels in the order they are first seen. */
public final class LabelTable {
    private final List<Label> labels = new ArrayList<>();
    private final Map<Label, Integer> indices = new HashMap<>();
    private final IntList observable = new IntList();

    /** A table that gives these distinct labels their positions in the list, as a derived graph needs. */
    public static LabelTable of(List<Label> labels) {
        LabelTable table = new LabelTable();
        labels.forEach(table::indexOf);
        return table;
    }

    public int indexOf(Label label) {
        Integer known = indices.get(label);
        if (known != null) {
            return known;
        }
        Label seen = label.observable();
        int seenIndex = seen.equals(label) ? labels.size() : indexOf(seen);
        observable.add(seenIndex);
        indices.put(label, labels.size());
        labels.add(label);
        return labels.size() - 1;
    }

    public Label get(int index) {
        return labels.get(index);
    }

    /** The index of the label as an observer sees it. */
    public int observable(int index) {
        return observable.get(index);
    }

    /** A view, which grows with the table. */
    public List<Label> labels() {
        return Collections.unmodifiableList(labels);
    }

    public int size() {
        return labels.size();
    }
}
