package org.fase.analysis.source;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.explore.ExplorationMode;
import org.fase.analysis.explore.Explorer;
import org.fase.analysis.graph.Rts;
import org.fase.analysis.graph.SourceProperties;
import org.fase.analysis.lowering.CallGraph;
import org.fase.analysis.lowering.Lowering;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.simulation.SimulationState;
import org.fase.analysis.simulation.TermState;
import org.fase.analysis.term.Term;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ProcessCall;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Definition;

/** A .pafas file without errors, and values for its constants. Each graph is explored afresh, and none is kept. */
final class ModelSource extends ProcessSource {
    private final LoadedModel model;
    private final CallGraph callGraph;
    private final Map<String, Long> overrides;
    private final Optional<String> observer;
    private final Evaluator evaluator;

    private ModelSource(
            LoadedModel model, CallGraph callGraph, Map<String, Long> overrides, Optional<String> observer) {
        this.model = model;
        this.callGraph = callGraph;
        this.overrides = overrides;
        this.observer = observer;
        try {
            this.evaluator = new Evaluator(model.constants().values(), overrides);
        } catch (IllegalArgumentException unknownConstant) {
            throw new InputException(unknownConstant.getMessage());
        }
    }

    static ModelSource load(Path file, Map<Path, String> unsaved, RunContext context) {
        LoadedModel model = ModelLoading.load(file, unsaved, context);
        if (model.hasErrors()) {
            throw new InputException(ModelLoading.problems(model).stream()
                    .filter(problem -> problem.severity() == Problem.Severity.ERROR)
                    .toList());
        }
        return new ModelSource(model, new CallGraph(model.definitions().values()), Map.of(), Optional.empty());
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
    public ProcessSource withConstants(Map<String, Long> values) {
        Map<String, Long> merged = new LinkedHashMap<>(overrides);
        merged.putAll(values);
        return new ModelSource(model, callGraph, merged, observer);
    }

    @Override
    public ProcessSource observedBy(String name) {
        return new ModelSource(model, callGraph, overrides, Optional.of(name));
    }

    @Override
    public String nameOf(String process) {
        return process + observer.map(" || "::concat).orElse("");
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
    public Rts rts(String process, ExplorationMode scope, GraphKind needed, RunContext context) {
        Lowering lowering = new Lowering(evaluator, callGraph, context);
        return Explorer.explore(lowering.terms(), term(process, lowering), nameOf(process), scope, context);
    }

    @Override
    public SimulationState start(String process, RunContext context) {
        Lowering lowering = new Lowering(evaluator, callGraph, context);
        return new TermState(lowering.terms(), lowering.terms().unfold(term(process, lowering)));
    }

    private Term term(String process, Lowering lowering) {
        ProcessCall call = parse(process);
        return observer.isPresent() ? lowering.observed(call, parse(observer.get())) : lowering.process(call);
    }

    private ProcessCall parse(String process) {
        try {
            return ProcessCall.parse(process, model);
        } catch (IllegalArgumentException wrong) {
            throw new InputException(wrong.getMessage());
        }
    }

    @Override
    public GraphKind kind() {
        return GraphKind.RTS;
    }

    @Override
    public boolean isMinimized() {
        return false;
    }

    @Override
    public SourceProperties hiddenFacts() {
        return SourceProperties.NONE;
    }

    @Override
    public Optional<Path> origin() {
        return Optional.of(file());
    }
}
