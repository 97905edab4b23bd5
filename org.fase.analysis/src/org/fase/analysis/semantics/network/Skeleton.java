package org.fase.analysis.semantics.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.term.Parallel;
import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/**
 * The parallel operators and relabellings at the top of a state. No step removes them, so the terms at the leaves of
 * this tree determine a state. A step can add operators, as in {@code a.(P ||| Q)}. Such a subtree is built in advance
 * and called a fork of the leaf; its own leaves are asleep, holding nil, until that step. A leaf has one fork for each
 * distinct operator, so that each state is one vector of local states and not several.
 */
final class Skeleton {
    private final Terms terms;
    private final Node root;
    private final List<Node> leaves = new ArrayList<>();

    Skeleton(Terms terms, Term state, boolean hasTimeSteps, RunContext context) {
        this.terms = terms;
        this.root = new Node(List.of(state), null, false, false);
        ForkSearch search = new ForkSearch(terms, hasTimeSteps, context);
        Deque<Node> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            terms.countAgainstLimit(1);
            Node node = open.pop();
            if (node.isLeaf()) {
                node.index = leaves.size();
                leaves.add(node);
                if (!node.startsAsleep) {
                    search.addForks(node);
                }
            }
            pushAll(node.children(), open);
        }
    }

    /** From left to right, and each before the leaves of its forks. */
    List<Node> leaves() {
        return leaves;
    }

    /** Hands over the leaves that wake up when a fork is entered with that term, each with its part of the term. */
    static void spread(Node fork, Term term, BiConsumer<Node, Term> receiver) {
        Deque<Node> nodes = new ArrayDeque<>(List.of(fork));
        Deque<Term> parts = new ArrayDeque<>(List.of(term));
        while (!nodes.isEmpty()) {
            Node node = nodes.pop();
            Term part = parts.pop();
            if (node.isLeaf()) {
                receiver.accept(node, part);
                node.forkFor(part).ifPresent(inner -> {
                    nodes.push(inner);
                    parts.push(part);
                });
            } else {
                pushAll(node.children(), nodes);
                pushAll(part.operands(), parts);
            }
        }
    }

    /** The nodes that a state with these terms at the leaves is made of, each after those below it, right to left. */
    Deque<Node> present(IntFunction<Term> leafTerms) {
        Deque<Node> present = new ArrayDeque<>();
        Deque<Node> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            Node place = open.pop();
            Node node =
                    place.isLeaf() ? place.forkFor(leafTerms.apply(place.index)).orElse(place) : place;
            present.push(node);
            if (!node.isLeaf()) {
                pushAll(node.children(), open);
            }
        }
        return present;
    }

    /** The state with these terms at the leaves, for display. */
    Term assemble(IntFunction<Term> leafTerms) {
        Deque<Term> built = new ArrayDeque<>();
        for (Node node : present(leafTerms)) {
            if (node.isLeaf()) {
                built.push(leafTerms.apply(node.index));
            } else {
                List<Term> operands =
                        node.term() instanceof Parallel ? List.of(built.pop(), built.pop()) : List.of(built.pop());
                built.push(terms.peek(node.term(), operands));
            }
        }
        return built.pop();
    }

    /** The first ends up on top. */
    private static <T> void pushAll(List<T> items, Deque<T> stack) {
        for (int index = items.size() - 1; index >= 0; index--) {
            stack.push(items.get(index));
        }
    }
}
