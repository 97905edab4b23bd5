package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.Algorithms;
import org.fase.analysis.semantics.lowering.CallGraph;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.load.ArgumentException;
import org.fase.dsl.load.ArgumentParser;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ParsedArgument;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.problem.ModelProblem;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Binders;

/** A .pafas file without errors, and values for its constants.  */
final class PafasSource implements ModelSource {
    private final LoadedModel model;

    private final List<Problem> warnings;

    private final Map<String, Long> overrides;

    private final WrittenProcesses written;

    private PafasSource(LoadedModel model, List<Problem> warnings, CallGraph callGraph, Map<String, Long> overrides) {
        this.model = model;
        this.warnings = warnings;

        this.overrides = overrides;

        try {
            Evaluator evaluator = new Evaluator(model.constants().values(), overrides);
            this.written = new WrittenProcesses(model, callGraph, evaluator, new Algorithms(evaluator));
        } catch (IllegalArgumentException unknownConstant) {
            throw new InputException(unknownConstant.getMessage());
        }
    }

    static PafasSource load(Path file, Map<Path, String> unsaved, RunContext context) {
        LoadedModel model = ModelLoading.load(file, unsaved, context);
        List<Problem> problems = ModelLoading.problems(model, context.limits());
        if (model.hasErrors()) {
            throw new InputException(problems.stream()
                    .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                    .toList());
        }
        return new PafasSource(model, problems, new CallGraph(model.processes().values()), Map.of());
    }

    @Override
    public Path file() {
        return model.file();
    }

    @Override
    public Set<Path> files() {
        return model.files();
    }

    @Override
    public Optional<Path> origin() {
        return Optional.of(file());
    }

    @Override
    public GraphKind kind() {
        return GraphKind.RTS;
    }

    @Override
    public List<Problem> warnings() {
        return warnings;
    }

    @Override
    public Map<String, Long> constants() {
        return written.constants();
    }

    @Override
    public ModelSource withConstants(Map<String, Long> values) {
        Map<String, Long> merged = new LinkedHashMap<>(overrides);
        merged.putAll(values);
        return new PafasSource(model, warnings, written.callGraph(), merged);
    }

    @Override
    public List<String> processes() {
        return Stream.concat(parameterless(true), parameterless(false))
                .map(Callable::getName)
                .toList();
    }

    @Override
    public List<String> ownProcesses(boolean unusedOnly) {
        return parameterless(true)
                .filter(definition -> !unusedOnly || !written.callGraph().isUsedByAnother(definition))
                .map(Callable::getName)
                .toList();
    }

    private Stream<Callable> parameterless(boolean own) {
        return model.processes().values().stream()
                .filter(definition ->
                        Binders.parametersOf(definition).isEmpty() && (definition.eContainer() == model.root()) == own);
    }

    @Override
    public ProcessSource process(String text) {
        ParsedArgument<Term> parsed = parse(ArgumentParser::process, text);
        return written.of(text, parsed.syntax(), warningsOf(parsed));
    }

    @Override
    public List<WrittenPrefix> prefixes(String process) {
        return written.prefixes(process, parse(ArgumentParser::process, process).syntax());
    }

    @Override
    public ProcessSource observed(String process, String observer) {
        List<ParsedArgument<Term>> both =
                List.of(parse(ArgumentParser::process, process), parse(ArgumentParser::process, observer));
        return written.observed(
                process,
                observer,
                both.stream().map(ParsedArgument::syntax).toList(),
                both.stream().flatMap(parsed -> warningsOf(parsed).stream()).toList());
    }

    @Override
    public String translate(String algorithm, Runnable search, RunContext context) {
        return new TranslatedFile(written, overrides, context).of(algorithm, search);
    }

    @Override
    public List<WrittenClaim> claims() {
        return model.assertions().stream()
                .map(assertion -> new WrittenClaim(
                        written,
                        assertion.getClaim(),
                        Optional.of(SyntaxOrigin.rangeOf(Positions.of(assertion))),
                        List.of()))
                .toList();
    }

    @Override
    public WrittenClaim claim(String text) {
        ParsedArgument<Claim> parsed = parse(ArgumentParser::claim, text);
        return new WrittenClaim(written, parsed.syntax(), Optional.empty(), warningsOf(parsed));
    }

    private <T extends EObject> ParsedArgument<T> parse(
            BiFunction<String, LoadedModel, ParsedArgument<T>> parser, String text) {
        try {
            return parser.apply(text, model);
        } catch (ArgumentException wrong) {
            throw new InputException(wrong.located());
        }
    }

    private static List<String> warningsOf(ParsedArgument<?> parsed) {
        return parsed.warnings().stream().map(ModelProblem::message).toList();
    }
}
