package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.fase.analysis.control.InputException;
import org.fase.analysis.lowering.CallGraph;
import org.fase.analysis.lowering.Lowering;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.term.Term;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ProcessCall;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Definition;

/** A .pafas file without errors, and values for its constants.  */
final class PafasSource implements ModelSource {
    private final LoadedModel model;
    private final CallGraph callGraph;
    private final Map<String, Long> overrides;

    private final Evaluator evaluator;

    private PafasSource(LoadedModel model, CallGraph callGraph, Map<String, Long> overrides) {
        this.model = model;
        this.callGraph = callGraph;
        this.overrides = overrides;

        try {
            this.evaluator = new Evaluator(model.constants().values(), overrides);
        } catch (IllegalArgumentException unknownConstant) {
            throw new InputException(unknownConstant.getMessage());
        }
    }

    static PafasSource load(Path file, Map<Path, String> unsaved, RunContext context) {
        LoadedModel model = ModelLoading.load(file, unsaved, context);
        if (model.hasErrors()) {
            throw new InputException(ModelLoading.problems(model).stream()
                    .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                    .toList());
        }
        return new PafasSource(model, new CallGraph(model.definitions().values()), Map.of());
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
        return ModelLoading.problems(model);
    }

    @Override
    public Map<String, Long> constants() {
        Map<String, Long> values = new LinkedHashMap<>();
        model.constants().forEach((name, constant) -> valueOf(constant).ifPresent(value -> values.put(name, value)));
        return Collections.unmodifiableMap(values);
    }

    /** A constant without a value is an error only where it is used. */
    private OptionalLong valueOf(Constant constant) {
        try {
            return OptionalLong.of(evaluator.constant(constant));
        } catch (EvaluationException undefined) {
            return OptionalLong.empty();
        }
    }

    @Override
    public ModelSource withConstants(Map<String, Long> values) {
        Map<String, Long> merged = new LinkedHashMap<>(overrides);
        merged.putAll(values);
        return new PafasSource(model, callGraph, merged);
    }

    @Override
    public List<String> processes() {
        return Stream.concat(parameterless(true), parameterless(false))
                .map(Definition::getName)
                .toList();
    }

    @Override
    public List<String> ownProcesses(boolean unusedOnly) {
        return parameterless(true)
                .filter(definition -> !unusedOnly || !callGraph.isUsedByAnother(definition))
                .map(Definition::getName)
                .toList();
    }

    private Stream<Definition> parameterless(boolean own) {
        return model.definitions().values().stream()
                .filter(definition ->
                        definition.getParameters().isEmpty() && (definition.eContainer() == model.root()) == own);
    }

    @Override
    public ProcessSource process(String text) {
        ProcessCall call = parse(text);
        return written(text, List.of(call), lowering -> lowering.process(call));
    }

    @Override
    public ProcessSource observed(String process, String observer) {
        List<ProcessCall> calls = List.of(parse(process), parse(observer));
        return written(process + " || " + observer, calls, lowering -> lowering.observed(calls.get(0), calls.get(1)));
    }

    private ProcessSource written(String name, List<ProcessCall> calls, Function<Lowering, Term> term) {
        Map<String, Long> constants = constants();
        List<EObject> syntax = new ArrayList<>();
        calls.forEach(call -> {
            syntax.add(call.definition());
            syntax.addAll(call.arguments());
        });
        return new WrittenProcess(name, file(), constants, UsedConstants.of(syntax, constants), context -> {
            Lowering lowering = new Lowering(evaluator, callGraph, context);
            return new ProcessTerm(lowering.terms(), term.apply(lowering));
        });
    }

    private ProcessCall parse(String process) {
        try {
            return ProcessCall.parse(process, model);
        } catch (IllegalArgumentException wrong) {
            throw new InputException(wrong.getMessage());
        }
    }
}
