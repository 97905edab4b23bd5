package org.fase.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.SetMember;

/** The parameters and indices that an element declares. */
public final class Binders {
    private Binders() {}

    /** Those of a process, function or counter; none for anything else. */
    public static List<Parameter> parametersOf(EObject element) {
        if (element instanceof Definition definition) {
            return definition.getParameters();
        }
        if (element instanceof Counter counter) {
            return counter.getParameters();
        }
        return element instanceof Constant constant ? constant.getParameters() : List.of();
    }

    /** The d of each {@code d : 0..1} on the left side of a renaming. */
    public static List<Parameter> indicesOf(SetMember member) {
        List<Parameter> indices = new ArrayList<>();
        if (member instanceof ActionPattern pattern) {
            for (IndexPattern index : pattern.getIndices()) {
                if (index.getIndex() != null) {
                    indices.add(index.getIndex());
                }
            }
        }
        return indices;
    }
}
