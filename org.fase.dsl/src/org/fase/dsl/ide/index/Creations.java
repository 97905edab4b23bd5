package org.fase.dsl.ide.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.ide.text.Indentation;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Lines;
import org.fase.dsl.ide.text.Replacement;
import org.fase.dsl.ide.text.Signatures;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Await;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.ChannelReference;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Conjunction;
import org.fase.dsl.pafas.Disjunction;
import org.fase.dsl.pafas.EnumerationRange;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IfStatement;
import org.fase.dsl.pafas.Not;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Send;
import org.fase.dsl.pafas.SetReference;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.While;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Conditions;
import org.fase.dsl.syntax.Types;

/** Writes a declaration for an unknown name, with as much of its form as the use tells. */
final class Creations {
    private static final String SOME_RANGE = "0..1";

    private final String text;
    private final String name;
    private final EObject user;

    /** A quick fix that adds a declaration. */
    record Creation(String noun, Replacement insertion) {}

    /** @param user the declaration or assertion that uses the name */
    Creations(String text, String name, EObject user) {
        this.text = text;
        this.name = name;
        this.user = user;
    }

    /** @param use the element that consists of the name, or begins with it */
    List<Creation> of(EObject use) {
        if (use instanceof SetReference) {
            return List.of(inFile("set", "set " + name + " = {};"));
        }
        if (use instanceof Call call) {
            return List.of(inFile("process", signature(call.getArguments()) + " = nil;"));
        }
        if (use instanceof EnumerationRange) {
            return List.of(inFile("enumeration", "enum " + name + " {first, second};"));
        }
        if (use instanceof ChannelReference channel) {
            return List.of(inBlock("channel", user, channel(channel)));
        }
        return use instanceof Reference reference ? valuesFor(reference) : List.of();
    }

    private List<Creation> valuesFor(Reference use) {
        List<Creation> creations = new ArrayList<>();
        Statement statement = EcoreUtil2.getContainerOfType(use, Statement.class);
        boolean isReceived = use.eContainer() instanceof Receive;
        boolean isAssigned = statement instanceof Assignment assignment && assignment.getTarget() == use;
        if (statement != null && use.getArguments().isEmpty()) {
            String variable = Signatures.indexed(name, ranges(use.getIndices())) + " : " + typeOf(use) + ";";
            if (!isReceived && !(isAssigned && ((Assignment) statement).getChoices() != null)) {
                creations.add(inBlock("shared variable", user, "shared " + variable));
            }
            AlgorithmProcess process = EcoreUtil2.getContainerOfType(use, AlgorithmProcess.class);
            creations.add(inBlock("local variable", process, "var " + variable));
        }
        if (Conditions.claimAround(use).isPresent() && use.getIndices().isEmpty()) {
            String counter = signature(use.getArguments());
            creations.add(inFile(
                    "counter", "count " + counter + " = " + Signatures.of("a", names(use.getArguments())) + ";"));
        }
        if (!isReceived && !isAssigned && !isCondition(use)) {
            creations.add(constant(use));
        }
        return creations;
    }

    private Creation constant(Reference use) {
        if (!use.getIndices().isEmpty()) {
            return inFile("list", "const " + name + " = [1];");
        }
        return use.getArguments().isEmpty()
                ? inFile("constant", "const " + name + " = 1;")
                : inFile(
                        "function",
                        "const " + signature(use.getArguments()) + " = " + String.join(" + ", names(use.getArguments()))
                                + ";");
    }

    private String channel(ChannelReference use) {
        List<? extends Expression> fields =
                use.eContainer() instanceof Send send ? send.getFields() : ((Receive) use.eContainer()).getTargets();
        return "channel " + Signatures.indexed(name, ranges(use.getIndices())) + " : "
                + fields.stream().map(Creations::typeOf).collect(Collectors.joining(", ", "(", ")")) + " holds 1;";
    }

    private static String typeOf(Expression expression) {
        if (expression.eContainer() instanceof Assignment assignment && assignment.getTarget() == expression) {
            return assignment.getChoices() != null
                    ? Positions.oneLineText(assignment.getChoices())
                    : typeOf(assignment.getValue());
        }
        return isCondition(expression) ? "bool" : SOME_RANGE;
    }

    /** By its own form, or by its place in an algorithm. */
    private static boolean isCondition(Expression expression) {
        EObject place = expression.eContainer();
        boolean isTested = joinsConditions(place)
                || place instanceof Await
                || place instanceof While
                || place instanceof IfStatement;
        return isTested && EcoreUtil2.getContainerOfType(place, Statement.class) != null
                || joinsConditions(expression)
                || expression instanceof Comparison
                || expression instanceof Reference use && use.getTarget() != null && Types.isCondition(use.getTarget());
    }

    private static boolean joinsConditions(EObject element) {
        return element instanceof Not
                || element instanceof Conjunction
                || element instanceof Disjunction
                || element instanceof Quantifier;
    }

    private String signature(List<Expression> arguments) {
        return Signatures.of(name, names(arguments));
    }

    private static List<String> names(List<Expression> arguments) {
        return Signatures.indexNames(arguments.size());
    }

    private static List<String> ranges(List<Expression> indices) {
        return Collections.nCopies(indices.size(), SOME_RANGE);
    }

    /** The new declaration goes on a line of its own after the one that uses it. */
    private Creation inFile(String noun, String declaration) {
        int end = Span.of(Positions.of(user)).end();
        boolean isClosed = user instanceof Algorithm || text.charAt(end - 1) == ';';
        String inserted = (isClosed ? "" : ";") + Lines.delimiterOf(text) + declaration;
        return new Creation(noun, Replacement.insert(isClosed ? afterComment(end) : end, inserted));
    }

    /** The new declaration comes first between the braces of an algorithm or a process. */
    private Creation inBlock(String noun, EObject owner, String declaration) {
        Span whole = Span.of(Positions.of(owner));
        int end = Lexemes.between(text, whole.offset(), whole.end()).stream()
                .filter(word -> word.is("{"))
                .mapToInt(Lexeme::end)
                .findFirst()
                .orElse(whole.end());
        int place = afterComment(end);
        String gap = place == Lines.endOf(text, end)
                ? Lines.delimiterOf(text) + Indentation.deeper(Lines.indentationOf(text, whole.offset()))
                : " ";
        return new Creation(noun, Replacement.insert(place, gap + declaration));
    }

    /** The end of the line if no more than a comment follows the offset there, and otherwise the offset. */
    private int afterComment(int offset) {
        int lineEnd = Lines.endOf(text, offset);
        String rest = text.substring(offset, lineEnd).strip();
        return rest.isEmpty() || rest.startsWith("//") ? lineEnd : offset;
    }
}
