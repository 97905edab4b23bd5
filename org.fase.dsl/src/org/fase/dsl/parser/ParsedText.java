package org.fase.dsl.parser;

import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.IParseResult;

/**
 * A parsed text, not yet linked.
 *
 * @param broken the declarations, assertions and imports that have a syntax error, any part of which may be missing
 */
public record ParsedText(IParseResult result, Set<EObject> broken) {
    /** Null if an entry rule other than the model's matched nothing. */
    public EObject root() {
        return result.getRootASTElement();
    }
}
