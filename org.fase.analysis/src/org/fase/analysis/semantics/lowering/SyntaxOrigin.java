package org.fase.analysis.semantics.lowering;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.term.Origin;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;

/** An element of the EMF model as the origin of an operator. Its position is looked up when it is first shown. */
public final class SyntaxOrigin implements Origin {
    private final EObject element;
    private SourceRange range;

    public SyntaxOrigin(EObject element) {
        this.element = element;
    }

    public static SourceRange rangeOf(Position position) {
        return new SourceRange(
                position.file(), position.line(), position.column(), position.offset(), position.length());
    }

    public static InputException inputError(EvaluationException fault) {
        return new InputException(fault.getMessage(), rangeOf(fault.position()));
    }

    @Override
    public Optional<String> definition() {
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(element, Declaration.class))
                .map(Declaration::getName);
    }

    @Override
    public SourceRange range() {
        if (range == null) {
            range = rangeOf(Positions.of(element));
        }
        return range;
    }
}
