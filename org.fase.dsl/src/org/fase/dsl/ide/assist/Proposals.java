package org.fase.dsl.ide.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fase.dsl.ide.index.FileIndex;
import org.fase.dsl.ide.index.SymbolKind;
import org.fase.dsl.ide.text.Lexemes;
import org.fase.dsl.ide.text.Signatures;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.syntax.BuiltIns;
import org.fase.dsl.threads.LargeStack;

/** Completion: the names in scope, keywords and templates that the grammar allows at the caret. */
public final class Proposals {
    private static final List<String> PLAIN_KEYWORDS = List.of(
            "nil", "else", "not", "free", "than", "at", "most", "with", "within", "unless", "times", "while", "holds",
            "bool");
    private static final List<String> KNOWN_ACTIONS = List.of("in", "out", Spelling.OMEGA);

    private final FileIndex index;
    private final Expectation expected;
    private final List<NameInScope> inScope;

    private Proposals(Cursor cursor, FileIndex index) {

        this.index = index;
        inScope = NamesInScope.at(cursor, index);
        expected = LargeStack.call(() -> Expectation.at(cursor));
    }

    /** Starts Xtext's services, which takes a second or two, so that the first completion need not. */
    public static void warmUp() {
        new Expectation(Lexemes.of("P = a."));
    }

    /** The proposals, likeliest first. Not for a UI thread. */
    public static List<Proposal> at(Cursor cursor, FileIndex index) {
        return candidates(cursor, index)
                .filter(each -> each.completes(cursor.typed()))
                .toList();
    }

    private static Stream<Proposal> candidates(Cursor cursor, FileIndex index) {
        if (cursor.isInPath()) {
            return ImportPaths.continuing(cursor.typed(), index.file()).stream();
        }
        if (!cursor.isInCode()) {
            return Stream.empty();
        }
        Proposals proposals = new Proposals(cursor, index);
        // What begins exactly as typed comes first: the case of a name tells what the user is after.
        return Stream.of(proposals.names(), proposals.builtIns(), proposals.actions(), proposals.forms())
                .flatMap(Function.identity())
                .sorted(Comparator.comparing(each -> !each.name().startsWith(cursor.typed())));
    }

    /** Of several that an expression could name alike, the innermost hides the others. */
    private Stream<Proposal> names() {
        Set<String> taken = new HashSet<>();
        List<Proposal> proposals = new ArrayList<>();
        for (NameInScope name : inScope) {
            if (expected.allows(name.kind()) && (name.kind() == SymbolKind.ENUMERATION || taken.add(name.name()))) {
                proposals.add(name.proposal(index.file()));
            }
        }
        return proposals.stream();
    }

    private Stream<Proposal> builtIns() {
        if (!expected.allows(SymbolKind.FUNCTION)) {
            return Stream.empty();
        }
        Stream<Proposal> functions = BuiltIns.FUNCTIONS.stream()
                .map(function -> name(
                        function.getName(),
                        SymbolKind.FUNCTION,
                        function.getParameters().stream()
                                .map(Parameter::getName)
                                .toList()));
        return Stream.concat(
                        functions,
                        BuiltIns.TRUTH_VALUES.stream().map(Constant::getName).map(Proposals::keyword))
                .filter(builtIn ->
                        inScope.stream().noneMatch(name -> name.name().equals(builtIn.name())));
    }

    private Stream<Proposal> actions() {
        if (!expected.allows(SymbolKind.ACTION)) {
            return Stream.empty();
        }
        Map<String, Integer> actions = new TreeMap<>(index.actions());
        KNOWN_ACTIONS.forEach(name -> actions.putIfAbsent(name, 0));
        actions.remove(Spelling.TAU);
        if (allowsTau()) {
            actions.put(Spelling.TAU, 0);
        }
        return actions.entrySet().stream()
                .map(each -> name(each.getKey(), SymbolKind.ACTION, Signatures.indexNames(each.getValue())));
    }

    /** Everywhere but in a set or left of an arrow, which is where the name of a set could stand too. */
    private boolean allowsTau() {
        return !expected.allows(SymbolKind.SET);
    }

    private Stream<Proposal> forms() {
        return Stream.concat(
                PLAIN_KEYWORDS.stream().filter(expected::allows).map(Proposals::keyword),
                Templates.all()
                        .filter(template -> expected.allows(template.keyword()))
                        .map(Templates.Template::proposal));
    }

    private static Proposal keyword(String word) {
        return Proposal.text(word, word, "", word);
    }

    private Proposal name(String name, SymbolKind kind, List<String> parameters) {
        return NameInScope.undeclared(name, kind, parameters).proposal(index.file());
    }
}
