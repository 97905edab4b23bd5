package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.fase.analysis.Model;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.Graph;
import org.fase.analysis.reference.ResponseGraphs;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.reference.Term;
import org.fase.analysis.reference.Traces;
import org.fase.analysis.result.AssertionResult;
import org.fase.analysis.result.Cautions;
import org.fase.analysis.result.Coverage;
import org.fase.analysis.result.Evidence;
import org.fase.analysis.result.GraphKind;
import org.fase.analysis.result.Label;
import org.fase.analysis.result.Witness;

/** The warnings and the coverage of each engine against the plain reference. */
@AddLifecycleHook(Seeded.class)
class CautionProperties {
    private static final List<EngineChoice> ENGINES =
            List.of(EngineChoice.EXPLICIT, EngineChoice.SYMBOLIC, EngineChoice.LATEST);

    @Provide
    Arbitrary<Specification> models() {
        return Arbitraries.oneOf(Models.general(), Models.networks(), Models.networks());
    }

    @Provide
    Arbitrary<Specification> servers() {
        return Models.response();
    }

    @Property(tries = 60)
    @StatisticsReport(onFailureOnly = true)
    void aResponseProcessIsFrozenIfItCanReachACycleOfUrgentTaus(@ForAll("servers") Specification model) {
        var reduced = ResponseGraphs.of(model.rts("P"), GraphKind.REDUCED);
        var pending = ResponseGraphs.pending(model.rts("P")).orElseThrow();
        var waiting = model.rts("P").keeping((state, label) -> !label.urgent().contains("out")).states().stream()
                .filter(state -> pending.get(state) > 0)
                .toList();
        boolean frozen = collect(model.loopsUrgently(reduced.states(), Label.TAU::equals));

        for (var engine : ENGINES) {
            var performance = load(model, engine).analyze("P", List.of(), List.of());
            if (performance.timeStop().isEmpty()) {
                assertFrozen(frozen, performance.cautions(), model, reduced);
            }
            var answers = verify(model, engine, "P answers in with out");
            assertFrozen(
                    answers.holds() && model.loopsUrgently(waiting, Label.TAU::equals),
                    answers.cautions(),
                    model,
                    model.rts("P"));
        }
    }

    @Property(tries = 50)
    @StatisticsReport(onFailureOnly = true)
    void aTestIsFrozenIfItCanReachACycleOfUrgentStepsBeforeOmega(@ForAll("models") Specification given) {
        // This observer joins in every action at once, and succeeds after two time steps at the latest.
        var joining = visible(given.rts("P")).stream()
                .filter(action -> !action.equals("omega"))
                .map(action -> " + _" + action + ".Joining")
                .collect(Collectors.joining());
        var model = new Specification(given.text() + "\nJoining = nil" + joining + ";\nEager = Joining ||| omega<2>;");
        var observed = model.rts(Specification.test(Specification.process("P"), Specification.process("Eager")))
                .keeping((state, label) ->
                        !label.equals(Label.OMEGA) && label.urgent().isEmpty());
        boolean frozen = collect(model.loopsUrgently(observed.states(), label -> !label.equals(Label.OMEGA)));

        for (var engine : ENGINES) {
            assertFrozen(frozen, load(model, engine).test("P", "Eager").cautions(), model, observed);
        }
    }

    /** A prefix fires if an action that is put behind it can occur. */
    @Property(tries = 40)
    @StatisticsReport(onFailureOnly = true)
    void coverageListsThePrefixesThatLeadNowhere(@ForAll("models") Specification model) {
        Assume.that(!visible(model.rts("P")).contains("omega"));
        var coverage = coverage(model, EngineChoice.EXPLICIT);
        collect(coverage.neverFire().isEmpty());

        assertEquals(coverage, coverage(model, EngineChoice.SYMBOLIC));
        for (var place : Stream.concat(
                        coverage.neverFire().stream().limit(3),
                        coverage.fire().stream().limit(3))
                .toList()) {
            int end = place.position().offset() + place.position().length();
            if (model.text().charAt(end) == '.') {
                var marked = new Specification(
                        new StringBuilder(model.text()).insert(end, ".omega").toString());
                if (marked.fits(Specification.process("P"), 2_000)) {
                    assertEquals(
                            coverage.fire().contains(place),
                            visible(marked.rts("P")).contains("omega"),
                            place::toString);
                }
            }
        }
    }

    @Property(tries = 60)
    @StatisticsReport(onFailureOnly = true)
    void theEnginesAgreeOnWhatIsStuckOrSilent(@ForAll("models") Specification model) {
        var untimed = ResponseGraphs.of(model.rts("P"), GraphKind.UNTIMED);
        var stuck = new HashSet<Boolean>();

        for (var engine : ENGINES) {
            var result = verify(model, engine, "P implements P");
            assertEquals(List.of(), result.cautions().unchecked());
            assertEquals(visible(untimed).isEmpty(), says(result.cautions(), "performs no visible action"));
            stuck.add(says(result.cautions(), "gets stuck"));
            Replay.assertRuns(model, untimed, runs(result.cautions(), "gets stuck"));
        }
        assertEquals(1, stuck.size());
        collect(stuck.contains(true));
    }

    @Property(tries = 40)
    void whatIsAllowedIsWhatTheOtherProcessCanDoInstead(@ForAll("models") Specification model, @ForAll boolean timed) {
        var other = ResponseGraphs.of(model.rts("Q"), timed ? GraphKind.RTS : GraphKind.UNTIMED);
        var result = verify(model, EngineChoice.AUTO, timed ? "P faster than Q" : "P implements Q");
        Assume.that(!result.holds());
        var trace = Replay.labels(result.witness().orElseThrow().steps()).stream()
                .filter(label -> !label.equals(Label.TAU))
                .toList();
        var allowed = ((Evidence.TraceSearch) result.evidence()).allowed().orElseThrow();

        var candidates = new HashSet<>(allowed);
        visible(other).forEach(action -> candidates.add(Label.visible(action)));
        for (Label label : candidates) {
            var instead = new ArrayList<>(trace);
            instead.set(trace.size() - 1, label);
            assertEquals(Traces.hasRefusalTrace(other, instead), allowed.contains(label), label::toString);
        }
    }

    private static void assertFrozen(boolean expected, Cautions cautions, Specification model, Graph<Term> graph) {
        var loops = runs(cautions, "time can be frozen");

        assertEquals(List.of(), cautions.unchecked());
        assertEquals(expected ? 1 : 0, loops.size());
        Replay.assertRuns(model, graph, loops);
        for (var loop : loops) {
            assertEquals(0, Replay.count(loop.cycle(), Label::isTimeStep));
            var last = Replay.lastTerm(loop);
            assertTrue(model.loopsUrgently(model.parse(List.of(last)).values(), label -> true));
        }
    }

    /** The generated models must have both kinds. */
    private static boolean collect(boolean found) {
        Statistics.collect(found);
        Statistics.coverage(kinds ->
                List.of(true, false).forEach(kind -> kinds.check(kind).count(count -> count > 1)));
        return found;
    }

    private static boolean says(Cautions cautions, String words) {
        return cautions.messages().stream().anyMatch(message -> message.contains(words));
    }

    private static List<Witness> runs(Cautions cautions, String words) {
        return cautions.found().stream()
                .filter(caution -> caution.message().contains(words))
                .map(caution -> caution.run().orElseThrow())
                .toList();
    }

    private static Set<String> visible(Graph<Term> graph) {
        return graph.edges().values().stream()
                .flatMap(Set::stream)
                .map(Graph.Edge::label)
                .filter(label -> label.kind() == Label.Kind.VISIBLE)
                .map(Label::action)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static Coverage coverage(Specification model, EngineChoice engine) {
        var loaded = load(model, engine);
        return loaded.coverage(loaded.assertion("P deadlock free"));
    }

    private static AssertionResult verify(Specification model, EngineChoice engine, String claim) {
        var loaded = load(model, engine);
        return loaded.verify(loaded.assertion(claim));
    }

    private static Model load(Specification model, EngineChoice engine) {
        return Engine.load(model).withEngine(engine);
    }
}
