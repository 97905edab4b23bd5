package org.fase.dsl.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.parser.NestingLimit;
import org.fase.dsl.parser.ParsedText;
import org.fase.dsl.parser.RecoveringParser;
import org.fase.dsl.parser.SharedGrammar;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.Linker;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.threads.LargeStack;
import org.fase.dsl.validation.ElementChecks;

/** A process as a user names it outside the model: {@code Pipe}, {@code Queue(2)} or {@code Queue(N + 1)}. */
public record ProcessCall(Definition definition, List<Expression> arguments) {
    /** The file in the positions of the arguments. */
    private static final Path ORIGIN = Path.of("argument");

    /**
     * Reads a call whose arguments may use the constants of a model without errors.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static ProcessCall parse(String text, LoadedModel model) {
        Call call = LargeStack.call(() -> checkedCall(text, model));
        return new ProcessCall((Definition) call.getTarget(), List.copyOf(call.getArguments()));
    }

    private static Call checkedCall(String text, LoadedModel model) {
        ModelProblems problems = new ModelProblems();
        ParsedText parsed = RecoveringParser.parse(
                new SourceText(ORIGIN, text),
                SharedGrammar.ACCESS.getCallRule(),
                NestingLimit.DEFAULT,
                CancelIndicator.NullImpl,
                problems);
        if (problems.hasErrors()) {
            throw new IllegalArgumentException(malformed(text, model, problems));
        }
        Call call = (Call) parsed.root();
        new Linker(ModelFile.of(model.root()), problems).link(call, CancelIndicator.NullImpl);
        new ElementChecks(Set.of(), problems).checkAll(Contents.of(call, EObject.class));
        if (problems.hasErrors()) {
            throw new IllegalArgumentException(problems.list().get(0).message());
        }
        return call;
    }

    private static String malformed(String text, LoadedModel model, ModelProblems problems) {
        String name = text.split("\\(", -1)[0].strip();
        if (!name.isEmpty() && !Spelling.startsUpperCase(name)) {
            return unknown(name, model);
        }
        return Wording.quote(text) + " is not a process name with optional arguments, such as Queue(2). "
                + problems.list().get(0).message();
    }

    private static String unknown(String name, LoadedModel model) {
        return "There is no process " + Wording.quote(name) + "."
                + NearestName.hint(NearestName.of(name, model.definitions().keySet()));
    }
}
