package org.fase.analysis.semantics.algorithm.equations;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.result.SourceRange;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.pafas.ActionStatement;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Either;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.While;
import org.fase.dsl.source.Positions;

/**
 * The piece of text that a user is shown for an equation: its statement, or only the head of one that has blocks.
 *
 * @param syntax a statement, or the condition or range in its head
 */
public record StepPlace(EObject syntax) {
    private static final Set<Equation.Kind> STEPS = Set.of(
            Equation.Kind.READ,
            Equation.Kind.WRITE,
            Equation.Kind.ACTION,
            Equation.Kind.ANY,
            Equation.Kind.EITHER,
            Equation.Kind.SEND,
            Equation.Kind.RECEIVE,
            Equation.Kind.ATOMIC);

    /** The forms that have blocks, which are too long to show. */
    private static final Map<EClass, String> KEYWORDS = Map.of(
            PafasPackage.Literals.EITHER,
            "either",
            PafasPackage.Literals.SELECT,
            "select",
            PafasPackage.Literals.IF_STATEMENT,
            "if",
            PafasPackage.Literals.FOR,
            "for",
            PafasPackage.Literals.LOOP,
            "loop",
            PafasPackage.Literals.WHILE,
            "while",
            PafasPackage.Literals.ALGORITHM_PROCESS,
            "process");

    public static StepPlace of(Equation equation) {
        EObject part = equation.syntax();
        while (!(part instanceof Statement || part instanceof AlgorithmProcess || hasHead(part.eContainer()))) {
            part = part.eContainer();
        }
        return new StepPlace(part);
    }

    /** Those that take steps. */
    public static List<StepPlace> in(Algorithm algorithm) {
        return algorithm.getProcesses().stream()
                .map(Equations::of)
                .flatMap(equations -> IntStream.range(0, equations.size()).mapToObj(equations::get))
                .filter(equation -> STEPS.contains(equation.kind()) && !equation.isInsideAtomic())
                .map(StepPlace::of)
                .distinct()
                .toList();
    }

    public SourceRange range() {
        SourceRange whole = new SyntaxOrigin(syntax).range();
        int length = keyword().map(String::length).orElse(whole.length());
        return new SourceRange(whole.file(), whole.line(), whole.column(), whole.offset(), length);
    }

    /** On one line, without its semicolon. */
    public String text() {
        if (hasHead(syntax.eContainer())) {
            return KEYWORDS.get(syntax.eContainer().eClass()) + " (" + Positions.oneLineText(syntax) + ")";
        }
        return keyword().orElseGet(() -> Positions.oneLineText(syntax).replaceFirst(" ?;$", ""));
    }

    /** Whether the language gives its one step no time, whatever the bounds are. */
    public boolean isUrgent() {
        return syntax instanceof Either
                || syntax instanceof Assignment assignment
                        && assignment.getChoices() != null
                        && Hazards.noneIn(assignment.getChoices())
                || syntax instanceof ActionStatement statement
                        && statement.getAction().isUrgent();
    }

    private Optional<String> keyword() {
        return Optional.ofNullable(KEYWORDS.get(syntax.eClass()));
    }

    private static boolean hasHead(EObject statement) {
        return statement instanceof IfStatement || statement instanceof While || statement instanceof For;
    }
}
