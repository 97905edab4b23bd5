package org.fase.dsl.scoping;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.pafas.StoredVariable;

/** The variables, channels and labels of a file's algorithms by name, so that a long block is not searched for each use. */
final class InnerNames {
    private record Scope(EObject owner, Namespace namespace) {}

    private final Map<Scope, Map<String, Named>> scopes = new HashMap<>();

    void add(Algorithm algorithm) {
        for (Named named : Contents.of(algorithm, Named.class)) {
            boolean isListed =
                    named instanceof StoredVariable || named instanceof Channel || named instanceof StatementLabel;
            if (isListed && named.getName() != null) {
                scopes.computeIfAbsent(
                                new Scope(named.eContainer(), Namespace.of(named)), absent -> new LinkedHashMap<>())
                        .putIfAbsent(named.getName(), named);
            }
        }
    }

    /** What an algorithm or a block declares itself. Of two namesakes it has the first. */
    Map<String, Named> of(EObject owner, Namespace namespace) {
        return scopes.getOrDefault(new Scope(owner, namespace), Map.of());
    }
}
