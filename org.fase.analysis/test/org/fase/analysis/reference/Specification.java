package org.fase.analysis.reference;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.analysis.reference.Term.Name;
import org.fase.analysis.reference.Term.Parallel;
import org.fase.analysis.reference.Term.Prefix;
import org.fase.analysis.reference.Term.Running;
import org.fase.analysis.reference.Term.Synchronisation;
import org.fase.analysis.reference.Verdicts.Verdict;
import org.fase.analysis.result.Label;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Evaluator;
import org.fase.dsl.load.InputLimits;
import org.fase.dsl.load.LoadedModel;
import org.fase.dsl.load.ModelLoader;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.Assertion;

/** A model's text as the reference understands it. Only the loader and the evaluator are the product's. */
public final class Specification {
    private static final Path FILE = Path.of("reference.pafas").toAbsolutePath();

    private final String text;
    private final LoadedModel model;
    private final Evaluator evaluator;
    private final Map<Name, Term> bodies = new HashMap<>();
    private final Map<Algorithm, Interpreter> interpreters = new HashMap<>();
    private final Rules rules = new Rules(name -> bodies.computeIfAbsent(name, this::body));
    private final Map<Term, Graph<Term>> graphs = new HashMap<>();

    public Specification(String text) {
        this.text = text;
        this.model = ModelLoader.load(FILE, Map.of(FILE, text), InputLimits.DEFAULT, CancelIndicator.NullImpl);
        assertFalse(model.hasErrors(), () -> model.problems() + " in\n" + text);
        this.evaluator = new Evaluator(model.constants().values(), Map.of());
    }

    public static Term process(String name) {
        return new Name(name, List.of());
    }

    /** P || O. */
    public static Term test(Term process, Term observer) {
        return new Parallel(process, Synchronisation.ALL_BUT_OMEGA, observer);
    }

    /** The paper's U_n. */
    public static Term users(int n) {
        Term user = new Prefix("in", 0, new Prefix("out", 0, new Prefix("omega", 0, Term.NIL)));
        return n == 1 ? user : new Parallel(users(n - 1), new Synchronisation(Set.of("omega"), false), user);
    }

    public Graph<Term> rts(String process) {
        return rts(process(process));
    }

    public Graph<Term> rts(Term term) {
        return graphs.computeIfAbsent(term, any -> Graph.explore(rules.state(term), rules::steps));
    }

    /** Whether one of the states lies on a cycle of urgent steps with such labels. */
    public boolean loopsUrgently(Collection<Term> states, Predicate<Label> labels) {
        return states.stream().anyMatch(state -> {
            Graph<Term> urgent = Graph.explore(state, rules::urgentSteps);
            return urgent.reach(urgent.after(Set.of(state), labels), labels).contains(state);
        });
    }

    /** Whether the term has at most that many states; it may have infinitely many. */
    public boolean fits(Term term, int states) {
        AtomicInteger explored = new AtomicInteger();
        Graph<Term> graph = Graph.explore(
                rules.state(term), state -> explored.incrementAndGet() > states ? List.of() : rules.steps(state));
        if (explored.get() <= states) {
            graphs.put(term, graph);
        }
        return explored.get() <= states;
    }

    /** What has ended the runs of the algorithms in a state. */
    public static Stream<RunError.Kind> errors(Term state) {
        if (state instanceof Running running) {
            return Stream.ofNullable(running.state().error());
        }
        return Rules.operands(state).stream().flatMap(Specification::errors);
    }

    /** What the runs of the process can end in. */
    public Set<RunError.Kind> errors(String process) {
        return rts(process).states().stream().flatMap(Specification::errors).collect(Collectors.toSet());
    }

    /** Of the assertions of the text, which must all have a condition; empty for one whose counters grow too large. */
    public List<Optional<Verdict>> verdicts() {
        Translation translation = new Translation(evaluator, Bindings.EMPTY, List.of());
        return model.assertions().stream()
                .map(Assertion::getClaim)
                .map(claim -> new Verdicts(translation).of(claim, rts(translation.term(claim.getProcess()))))
                .toList();
    }

    /** See {@link Interpreter#reached}. */
    public Stream<EObject> reached(String process) {
        rts(process);
        return interpreters.values().stream().flatMap(interpreter -> interpreter.reached().stream());
    }

    /** The states that these texts are, when each is the body of a new definition in the model. */
    public Map<String, Term> parse(List<String> terms) {
        Specification extended = new Specification(IntStream.range(0, terms.size())
                .mapToObj(index -> "Printed" + index + " = " + terms.get(index) + ";\n")
                .collect(Collectors.joining("", text + "\n", "")));
        Map<String, Term> states = new HashMap<>();
        for (int index = 0; index < terms.size(); index++) {
            states.put(terms.get(index), extended.rules.state(process("Printed" + index)));
        }
        return states;
    }

    public String text() {
        return text;
    }

    @Override
    public String toString() {
        return "\n" + text;
    }

    private Term body(Name name) {
        if (model.processes().get(name.name()) instanceof Algorithm algorithm) {
            return new Running(
                    interpreters.computeIfAbsent(algorithm, Interpreter::new).start());
        }
        var definition = model.definitions().get(name.name());
        Bindings bindings = Bindings.EMPTY;
        for (int index = 0; index < name.arguments().size(); index++) {
            bindings = bindings.with(
                    definition.getParameters().get(index), name.arguments().get(index));
        }
        return new Translation(evaluator, bindings, List.of()).term(definition.getBody());
    }
}
