package org.fase.dsl.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.parser.Lexeme;
import org.fase.dsl.parser.NestingLimit;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.parser.RecoveringParser;
import org.fase.dsl.parser.Scanner;
import org.fase.dsl.parser.SharedGrammar;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.Linker;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.Prefixes;
import org.fase.dsl.threads.LargeStack;
import org.fase.dsl.validation.ModelChecks;

/**
 * Reads the texts that a user gives outside a model, such as on the command line. They see what the model's root file
 * sees, and get the same checks. The model must have no errors, and is not changed.
 */
public final class ArgumentParser {
    /** The file in the positions of such a text. */
    public static final Path ORIGIN = Path.of("argument");

    private ArgumentParser() {}

    /**
     * Reads any process expression, such as {@code Queue(N + 1)} or {@code Abp[accept(*) -> in]}.
     *
     * @throws ArgumentException with the first error
     */
    public static ParsedArgument<Term> process(String text, LoadedModel model) {
        return LargeStack.call(() -> {
            Term term = (Term) parse(text, SharedGrammar.ACCESS.getTermRule());
            refuseLoneAction(term, text, model);
            return checked(term, text, model);
        });
    }

    /**
     * Reads an assertion such as {@code Pipe deadlock free}, with or without its 'assert' and ';'.
     *
     * @throws ArgumentException with the first error
     */
    public static ParsedArgument<Claim> claim(String text, LoadedModel model) {
        return LargeStack.call(() ->
                checked((Claim) parse(withoutFrame(text), SharedGrammar.ACCESS.getClaimRule()), text, model));
    }

    /** Blanks out the 'assert' and the ';', so that all else keeps its column. */
    private static String withoutFrame(String text) {
        List<Lexeme> words =
                Scanner.scan(text).stream().filter(word -> !word.isHidden()).toList();
        StringBuilder bare = new StringBuilder(text);
        for (int i = 0; i < words.size(); i++) {
            Lexeme word = words.get(i);
            if (i == 0 && word.isKeyword("assert") || i == words.size() - 1 && word.is(";")) {
                bare.replace(word.offset(), word.end(), " ".repeat(word.length()));
            }
        }
        return bare.toString();
    }

    private static EObject parse(String text, AbstractRule rule) {
        ModelProblems problems = new ModelProblems();
        ParsedText parsed = RecoveringParser.parse(
                new SourceText(ORIGIN, text), rule, NestingLimit.DEFAULT, CancelIndicator.NullImpl, problems);
        requireNoErrors(problems, text);
        return parsed.root();
    }

    /** By the grammar {@code pipe} is an action followed by nil, but nobody who types it means that. */
    private static void refuseLoneAction(Term term, String text, LoadedModel model) {
        if (term instanceof Prefix prefix
                && prefix.getNext() == null
                && prefix.getActions().size() == 1) {
            Action action = prefix.getActions().get(0);
            if (Prefixes.isPlain(action)) {
                Optional<String> nearest =
                        NearestName.of(action.getName(), model.processes().keySet());
                String message =
                        "There is no process " + Wording.quote(action.getName()) + "." + NearestName.hint(nearest);
                ModelProblems problems = new ModelProblems();
                problems.error(Codes.UNKNOWN_PROCESS, message, Positions.of(action));
                requireNoErrors(problems, text);
            }
        }
    }

    private static <T extends EObject> ParsedArgument<T> checked(T syntax, String text, LoadedModel model) {
        ModelProblems problems = new ModelProblems();
        ModelFile root = ModelFile.of(model.root());
        root.adopt(syntax);
        new Linker(root, problems).link(syntax, CancelIndicator.NullImpl);
        ModelChecks.checkArgument(syntax, model.models(), problems);
        requireNoErrors(problems, text);
        return new ParsedArgument<>(syntax, problems.list());
    }

    private static void requireNoErrors(ModelProblems problems, String text) {
        for (ModelProblem problem : problems.list()) {
            if (problem.isError()) {
                throw new ArgumentException(problem, text);
            }
        }
    }
}
