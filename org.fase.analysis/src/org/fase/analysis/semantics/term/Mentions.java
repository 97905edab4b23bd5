package org.fase.analysis.semantics.term;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What the text of a term is made of, as far as the term still tells.
 *
 * @param definitions the names of those that it calls, or that a part of it was unfolded from
 * @param imageNames the names that its relabellings give to actions, and those of its definitions
 */
public record Mentions(Set<String> definitions, Set<String> imageNames) {
    public static Mentions in(Term term) {
        Set<Definition> called = new LinkedHashSet<>();
        Set<String> images = new HashSet<>();
        BottomUp.forEachOnce(term, Term::operands, part -> {
            Call call = part instanceof Call own ? own : part.name;
            if (call != null) {
                called.add(call.definition);
            }
            if (part instanceof Relabelled relabelled) {
                images.addAll(relabelled.function().imageNames());
            }
        });
        Set<String> names = new LinkedHashSet<>();
        for (Definition definition : called) {
            names.add(definition.name());
            images.addAll(definition.imageNames());
        }
        return new Mentions(names, images);
    }
}
