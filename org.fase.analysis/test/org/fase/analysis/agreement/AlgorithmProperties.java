package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.InputException;
import org.fase.analysis.generate.Algorithms;
import org.fase.analysis.generate.Forms;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.Bisimilarity;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.RunError;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.reference.Term;
import org.fase.analysis.reference.Verdicts.Verdict;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.BeyondRepertoireException;
import org.fase.analysis.semantics.explore.ExplorationMode;
import org.fase.analysis.source.SourceFiles;

/** An algorithm, translated to PAFAS, does what the reference's interpreter does. */
@AddLifecycleHook(Seeded.class)
class AlgorithmProperties {
    private static final Path FILE = Path.of("generated.pafas").toAbsolutePath();

    @Provide
    Arbitrary<Specification> sound() {
        return Algorithms.sound();
    }

    @Provide
    Arbitrary<Specification> careless() {
        return Algorithms.careless();
    }

    @Provide
    Arbitrary<Specification> composed() {
        return Algorithms.composed();
    }

    @Provide
    Arbitrary<Specification> claimed() {
        return Algorithms.claimed();
    }

    @Provide
    Arbitrary<Specification> tallies() {
        return Algorithms.tallies();
    }

    @Provide
    Arbitrary<Specification> awkwardlyNamed() {
        return Algorithms.awkwardlyNamed();
    }

    @Property(tries = 200)
    @StatisticsReport(onFailureOnly = true)
    void theGraphIsThatOfTheInterpreter(@ForAll("sound") Specification model) {
        Forms.reached(model, "A").forEach(Statistics::collect);
        Statistics.coverage(
                forms -> Forms.WANTED.forEach(form -> forms.check(form).count(count -> count > 0)));

        assertAgrees(model, model.text(), "A");
    }

    @Property(tries = 100)
    @StatisticsReport(onFailureOnly = true)
    void anErrorIsReportedIfARunReachesOne(@ForAll("careless") Specification model) {
        model.errors("A").forEach(Statistics::collect);
        Statistics.coverage(kinds -> List.of(RunError.Kind.values())
                .forEach(kind -> kinds.check(kind).count(count -> count > 0)));

        assertAgrees(model, model.text(), "A");
    }

    /** Generated algorithms seldom fail in one given place, so here is each place where a range is checked. */
    @Example
    void everyRangeIsChecked() {
        for (String statement : List.of(
                "s[two] := 0;",
                "s[0] := two;",
                "show(s[two]);",
                "v[two] := 0;",
                "v[0] := two;",
                "show(v[two]);",
                "v[two] := any(0..1);",
                "v[0] := any(0..two);",
                "atomic { s[two] := 0; }",
                "atomic { s[0] := two; }",
                "atomic { v[0] := s[0] + two; }",
                "send c[two](0, 0);",
                "send c[0](two, 0);",
                "send c[0](0, two + 1);",
                "receive c[two](v[0], two);",
                "send c[0](0, 2); receive c[0](v[0], v[1]);",
                "send c[0](0, 0); receive c[0](v[two], two);")) {
            var model = new Specification("""
                    algorithm A {
                      shared s[0..1] : 0..1;
                      channel c[0..1] : (0..1, 0..2) holds 1;
                      process P { var v[0..1] : 0..1; var two : 0..2 = 2; go; %s }
                    }""".formatted(statement));

            assertFalse(model.errors("A").isEmpty(), statement);
            assertAgrees(model, model.text(), "A");
            assertTranslates(model);
        }
    }

    @Property(tries = 10)
    void aLargeRangeHasAllTheValuesThatRunsReach(@ForAll("tallies") Specification model) {
        assertAgrees(model, model.text(), "A");
    }

    @Property(tries = 25)
    void anAlgorithmIsAProcessLikeAnyOther(@ForAll("composed") Specification model) {
        assertAgrees(model, model.text(), "P");
    }

    @Property(tries = 15)
    void everyEngineGivesTheVerdictsAndValuesOfTheInterpreter(@ForAll("claimed") Specification model) {
        assertVerdicts(model);
    }

    @Property(tries = 60)
    void theTranslatedTextDoesTheSame(@ForAll("awkwardlyNamed") Specification model) {
        assertTranslates(model);
    }

    /** The values of a large range are found by exploring, which may meet the error first. */
    static void assertTranslates(Specification model) {
        String text;
        try {
            text = Engine.load(model).translate("A");
        } catch (InputException error) {
            assertReached(error, model.rts("A"));
            return;
        }
        assertAgrees(model, text, "A");
    }

    static void assertVerdicts(Specification model) {
        var expected = model.verdicts();
        for (EngineChoice engine : EngineChoice.values()) {
            var product = Engine.load(model).withEngine(engine);
            for (int index = 0; index < expected.size(); index++) {
                var assertion = product.assertions().get(index);
                var result = product.verify(assertion);
                assertEquals(
                        expected.get(index).orElseThrow(),
                        new Verdict(result.holds(), result.value()),
                        () -> engine + ": " + assertion.text());
            }
        }
    }

    /** @param text the model's, or one that should mean the same */
    static void assertAgrees(Specification model, String text, String process) {
        if (model.errors(process).isEmpty()) {
            for (ExplorationMode mode : List.of(ExplorationMode.EXACT, ExplorationMode.BISIMILAR)) {
                RunContext context = RunContext.unwatched();
                var source = SourceFiles.open(FILE, Map.of(FILE, text), context);
                var rts = BeyondRepertoireException.retrying(
                        () -> source.process(process).rts(mode, GraphKind.RTS, context));
                assertTrue(Bisimilarity.holds(model.rts(process), Graph.of(rts)), mode::toString);
            }
            return;
        }
        for (EngineChoice engine : List.of(EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC)) {
            var product = Texts.model(text).withEngine(engine);
            var error = assertThrows(InputException.class, () -> product.size(process, GraphKind.RTS, false));
            assertReached(error, model.rts(process));
        }
    }

    /**
     * The manual does not say where in a failing statement its run ends. So the run may have the rest of the statement's
     * reads, and may lack a last step that cannot be made, such as the write of a value that is out of range.
     */
    private static void assertReached(InputException error, Graph<Term> graph) {
        List<Label> run =
                error.run().map(found -> Replay.labels(found.witness().steps())).orElse(List.of());
        Set<Term> states = Set.of(graph.initial());
        for (Label label : Stream.concat(run.stream(), Stream.of(Label.TAU)).toList()) {
            Set<Term> next = graph.after(states, label::equals);
            if (label.equals(Label.TAU)) {
                states.stream().filter(AlgorithmProperties::hasFailed).forEach(next::add);
            }
            states = next;
        }
        assertTrue(states.stream().anyMatch(AlgorithmProperties::hasFailed), () -> run + " to " + error.getMessage());
    }

    private static boolean hasFailed(Term state) {
        return Specification.errors(state).findAny().isPresent();
    }
}
