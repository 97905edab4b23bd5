package org.fase.analysis.agreement;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.fase.analysis.Model;
import org.fase.analysis.Texts;
import org.fase.analysis.control.EngineChoice;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.result.CatastrophicCycle;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.ResponsePerformance;

/** The latest-run engine against the reference, with every witness replayed, and against the explicit one on larger models. */
@AddLifecycleHook(Seeded.class)
class LatestProperties {
    private static final BigInteger FAR = BigInteger.valueOf(1_000_001);
    private static final List<BigInteger> REQUESTS = LongStream.of(1, 2, 3, 7, 13, FAR.longValue())
            .mapToObj(BigInteger::valueOf)
            .toList();
    /** With so little, a model without choices is answered by longest paths. */
    private static final Limits SMALL_BUDGET = Limits.DEFAULT.with(Limit.FORMULA, 10);

    private static final String LATENCY = "P answers in with out";
    private static final long SCALE = 1_000;

    @Provide
    Arbitrary<Specification> responseModels() {
        return Arbitraries.oneOf(
                Models.tangles(), Models.tangles(), Models.dataflows(), Models.response(), Models.routes());
    }

    @Provide
    Arbitrary<Specification> servers() {
        return Arbitraries.oneOf(Models.tangles(), Models.response(), Models.careless(), Models.networks());
    }

    @Provide
    Arbitrary<Specification> observedModels() {
        return Models.general();
    }

    @Provide
    Arbitrary<Specification> carelessModels() {
        return Models.careless();
    }

    @Provide
    Arbitrary<String> tangles() {
        return Models.tangleTexts(false);
    }

    @Provide
    Arbitrary<String> scalableTangles() {
        return Models.tangleTexts(true);
    }

    @Provide
    Arbitrary<String> dataflows() {
        return Models.dataflowTexts();
    }

    @Property(tries = 80)
    @StatisticsReport(onFailureOnly = true)
    void thePerformanceIsThatOfTheReference(@ForAll("responseModels") Specification model) {
        var result = latest(model.text()).analyze("P", REQUESTS, REQUESTS);

        assertEquals(EngineKind.LATEST, result.engine());
        assertSamePerformance(model.text(), result);
        EngineChecks.assertPerformanceShown(
                model, result, List.copyOf(result.values().keySet()));
    }

    @Property(tries = 90)
    void theLatencyIsThatOfTheReference(@ForAll("servers") Specification model) {
        EngineChecks.assertLatency(model, latest(model.text()));
    }

    @Property(tries = 40)
    void aTestTakesTheLongestRunBeforeSuccess(@ForAll("observedModels") Specification model) {
        EngineChecks.assertTest(model, latest(model.text()));
    }

    @Property(tries = 30)
    void whatIsNoResponseProcessIsRefusedWithTracesAsShort(@ForAll("carelessModels") Specification model) {
        EngineChecks.assertRefused(model, latest(model.text()), false);
    }

    /** So many are needed for a missing rule of the stubborn sets to show. */
    @Property(tries = 600)
    @StatisticsReport(onFailureOnly = true)
    void tanglesGetTheExplicitEnginesAnswers(@ForAll("tangles") String text) {
        assertSamePerformance(text, latest(text).analyze("P", REQUESTS, List.of()));
        assertEquals(latencyAndTest(explicit(text)), latencyAndTest(latest(text)), text);
    }

    @Property(tries = 100)
    @StatisticsReport(onFailureOnly = true)
    void dataflowsGetTheExplicitEnginesAnswersWithRunsThatTakeThatLong(@ForAll("dataflows") String text) {
        var model = latest(text);
        var result = model.analyze("P", REQUESTS, REQUESTS);
        assertSamePerformance(text, result);
        result.worstPaths().forEach((n, path) -> {
            assertEquals(result.values().get(n), path.duration(), text);
            Replay.assertCritical(path, n.longValueExact());
            model.simulate("P").load(path);
        });
        result.badCycle().ifPresent(cycle -> model.simulate("P").load(cycle.witness()));
    }

    @Property(tries = 80)
    void multiplyingTheBoundsMultipliesTheAnswers(@ForAll("scalableTangles") String text) {
        var model = latest(text);
        var scaled = model.withConstants(Map.of("U", SCALE));

        assertEquals(
                times(model).map(LatestProperties::scaled).toList(),
                times(scaled).toList(),
                text);
    }

    private static List<Object> latencyAndTest(Model model) {
        var latency = model.verify(model.assertion(LATENCY));
        var test = model.test("P", "O");
        return List.of(
                latency.latency(),
                latency.warnings().size(),
                latency.witness().map(run -> run.cycle().isEmpty()),
                latency.witness()
                        .map(run -> run.cycle().stream()
                                .allMatch(step -> step.label().urgent().isEmpty())),
                test.performance(),
                test.warnings().size());
    }

    /** Independent workers may have no formula within reach, but that must be rare, and their values are right all the same. */
    private static void assertSamePerformance(String text, ResponsePerformance result) {
        var expected = explicit(text).analyze("P", REQUESTS, List.of());
        boolean isProved = result.formula().isPresent() && expected.formula().isPresent();
        Statistics.collect(isProved);
        Statistics.coverage(proofs -> proofs.check(true).percentage(share -> share > 90));
        assertEquals(
                isProved ? answers(expected) : expected.values().headMap(FAR),
                isProved ? answers(result) : result.values().headMap(FAR),
                text);
    }

    /** A time stop may be shown by a longer run than the explicit engine's. */
    private static List<Object> answers(ResponsePerformance result) {
        return List.of(
                result.catastrophicCycle().map(CatastrophicCycle::from),
                result.asymptotic(),
                result.badCycle().isPresent(),
                result.formula(),
                result.values(),
                result.timeStop().isPresent(),
                result.warnings().size(),
                result.deadlock().map(deadlock -> deadlock.witness().steps().size()));
    }

    private static Stream<Count> times(Model model) {
        var performance = model.analyze("P", REQUESTS, List.of());
        return Stream.concat(
                performance.values().headMap(FAR).values().stream(),
                Stream.of(
                        model.verify(model.assertion(LATENCY)).latency().orElseThrow(),
                        model.test("P", "O").performance()));
    }

    private static Count scaled(Count time) {
        return time.isInfinite() ? time : Count.of(time.value().multiply(BigInteger.valueOf(SCALE)));
    }

    private static Model explicit(String text) {
        return Texts.model(text, SMALL_BUDGET).withEngine(EngineChoice.EXPLICIT);
    }

    private static Model latest(String text) {
        return Texts.model(text, SMALL_BUDGET).withEngine(EngineChoice.LATEST);
    }
}
