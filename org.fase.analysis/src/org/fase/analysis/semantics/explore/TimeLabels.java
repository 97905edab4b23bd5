package org.fase.analysis.semantics.explore;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.graph.LabelTable;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.IntList;
import org.fase.analysis.runtime.Memory;

/** Gives the label of a time step for a list of urgent actions, through a trie so that a known list costs no object. */
final class TimeLabels {
    private static final class TrieNode {
        private final Map<Label, TrieNode> children = new IdentityHashMap<>(2);
        private int label = -1;
    }

    private final LabelTable labels;
    private final TrieNode root = new TrieNode();
    private int position;

    TimeLabels(LabelTable labels) {
        this.labels = labels;
    }

    void rewind() {
        position = 0;
    }

    /** The label index for the next list in {@link Successors#urgent}. */
    int next(IntList urgent) {
        int start = position;
        TrieNode node = root;
        for (; urgent.get(position) != Successors.END; position++) {
            node = node.children.computeIfAbsent(labels.get(urgent.get(position)), action -> newNode());
        }
        if (node.label < 0) {
            List<ActionName> actions = new ArrayList<>();
            for (int index = start; index < position; index++) {
                actions.add(labels.get(urgent.get(index)).actionName());
            }
            node.label = labels.indexOf(Label.refusingAllBut(actions));
        }
        position++;
        return node.label;
    }

    /** A process with many visible actions can have as many lists as it has states. */
    private static TrieNode newNode() {
        Memory.require(0);
        return new TrieNode();
    }
}
