package org.fase.analysis.source;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Constant;

/** Finds the constants that some syntax mentions, itself or through the declarations it refers to. */
final class UsedConstants {
    private UsedConstants() {}

    /** Those of the values, in their order. */
    static Map<String, Long> of(List<? extends EObject> syntax, Map<String, Long> values) {
        Set<String> names = ReachedSyntax.of(syntax, Constant.class).stream()
                .map(Constant::getName)
                .collect(Collectors.toSet());
        Map<String, Long> used = new LinkedHashMap<>(values);
        used.keySet().retainAll(names);
        return Collections.unmodifiableMap(used);
    }
}
