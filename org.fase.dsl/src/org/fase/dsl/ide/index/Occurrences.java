package org.fase.dsl.ide.index;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.ide.text.Span;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.syntax.ConstantKind;

/** Reads the names out of a linked model. An unknown name is no occurrence. */
public final class Occurrences {
    private final UnaryOperator<Path> paths;
    private final Map<Named, Symbol> symbols = new HashMap<>();

    private Occurrences(UnaryOperator<Path> paths) {
        this.paths = paths;
    }

    /**
     * The names in one file, in the order of the text.
     *
     * @param paths gives the path by which symbols know a file
     */
    public static List<Occurrence> in(Model model, UnaryOperator<Path> paths) {
        Occurrences reader = new Occurrences(paths);
        List<Occurrence> found = new ArrayList<>();
        for (EObject element : Contents.of(model, EObject.class)) {
            Symbol symbol = reader.symbolNamedBy(element);
            if (symbol != null) {
                found.add(new Occurrence(symbol, Span.of(Positions.ofName(element)), element instanceof Named));
            }
        }
        found.sort(Comparator.comparingInt(each -> each.span().offset()));
        return Collections.unmodifiableList(found);
    }

    static Symbol symbolOf(Named named, Path file) {
        return new Symbol(kindOf(named), named.getName(), file, Span.of(Positions.ofName(named)));
    }

    private Symbol symbolNamedBy(EObject element) {
        String action = actionNamedBy(element);
        if (action != null) {
            return Symbol.action(action);
        }
        Named target = targetOf(element);
        if (BuiltIns.contains(target)) {
            return Symbol.builtIn(kindOf(target), target.getName());
        }
        return target == null || target.getName() == null
                ? null
                : symbols.computeIfAbsent(
                        target,
                        named ->
                                symbolOf(named, paths.apply(SourceText.of(named).file())));
    }

    private static String actionNamedBy(EObject element) {
        if (element instanceof Action action) {
            return action.getName();
        }
        return element instanceof ActionPattern pattern ? pattern.getName() : null;
    }

    private static Named targetOf(EObject element) {
        if (element instanceof Named named) {
            return named;
        }
        // Each rule that uses a name has one cross-reference.
        List<EObject> used = element.eCrossReferences();
        return used.isEmpty() ? null : (Named) used.get(0);
    }

    private static SymbolKind kindOf(Named named) {
        return switch (named.eClass().getClassifierID()) {
            case PafasPackage.DEFINITION -> SymbolKind.PROCESS;
            case PafasPackage.RECURSION -> SymbolKind.RECURSION_VARIABLE;
            case PafasPackage.CONSTANT ->
                switch (ConstantKind.of((Constant) named)) {
                    case INTEGER -> SymbolKind.CONSTANT;
                    case ENUMERATED -> SymbolKind.ENUMERATION_VALUE;
                    case FUNCTION -> SymbolKind.FUNCTION;
                    case LIST -> SymbolKind.LIST;
                };
            case PafasPackage.NAMED_SET -> SymbolKind.SET;
            case PafasPackage.PARAMETER -> SymbolKind.PARAMETER;
            case PafasPackage.ENUMERATION -> SymbolKind.ENUMERATION;
            case PafasPackage.COUNTER -> SymbolKind.COUNTER;
            case PafasPackage.ALGORITHM -> SymbolKind.ALGORITHM;
            case PafasPackage.ALGORITHM_PROCESS -> SymbolKind.ALGORITHM_PROCESS;
            case PafasPackage.SHARED_VARIABLE -> SymbolKind.SHARED_VARIABLE;
            case PafasPackage.LOCAL_VARIABLE -> SymbolKind.LOCAL_VARIABLE;
            case PafasPackage.CHANNEL -> SymbolKind.CHANNEL;
            case PafasPackage.STATEMENT_LABEL -> SymbolKind.LABEL;
            default ->
                throw new IllegalArgumentException(
                        "No kind of symbol for " + named.eClass().getName());
        };
    }
}
