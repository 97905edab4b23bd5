package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.TestPerformance;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;

/** Chooses what to say about each kind of result. */
public final class Findings {
    private Findings() {}

    /** Without the values of rp, which read best in {@link Tables#values}. */
    public static Finding of(ResponsePerformance result) {
        List<Detail> details = new ArrayList<>();
        String title = "formula";
        for (String formulaCase : Verdicts.cases(result)) {
            details.add(Detail.of(title, formulaCase));
            title = "";
        }
        details.add(result.catastrophicCycle()
                .map(cycle -> Detail.of("catastrophic cycle", cycle.witness()))
                .orElse(Detail.of("catastrophic cycle", "none")));
        result.asymptotic()
                .ifPresent(slope -> details.add(Detail.of("asymptotic performance", Verdicts.asymptotic(slope))));
        result.badCycle().ifPresent(cycle -> details.add(Detail.of("bad cycle", cycle.witness())));
        result.worstPaths().forEach((n, path) -> details.add(worstPath(n, path)));
        details.add(Detail.of("explored", Phrases.size(result.explored())));
        return new Finding(
                Phrases.subject(result.process(), result.constants()),
                Verdicts.performance(result),
                result.catastrophicCycle().isPresent() ? Tone.BAD : Tone.GOOD,
                details,
                result.warnings());
    }

    public static Detail worstPath(BigInteger n, Witness path) {
        return Detail.of("worst path for n = " + n, path);
    }

    /** One ordered pair. */
    public static Finding of(Comparison result) {
        List<Detail> details = new ArrayList<>();
        refusal(result).ifPresent(details::add);
        Verdicts.noSlower(result).ifPresent(verdict -> details.add(Detail.of("by rp(n)", verdict)));
        return new Finding(
                Phrases.constants(result.constants()),
                Verdicts.preorder(result),
                result.faster() ? Tone.GOOD : Tone.NEUTRAL,
                details,
                result.warnings());
    }

    /** A finding for each unordered pair, from the comparisons of all ordered pairs in one or more valuations. */
    public static List<Finding> ofPairs(List<Comparison> results) {
        List<Finding> findings = new ArrayList<>();
        List<Comparison> open = new ArrayList<>(results);
        while (!open.isEmpty()) {
            Comparison forth = open.remove(0);
            Optional<Comparison> back = open.stream()
                    .filter(other -> other.left().equals(forth.right())
                            && other.right().equals(forth.left())
                            && other.constants().equals(forth.constants()))
                    .findFirst();
            back.ifPresent(open::remove);
            findings.add(back.map(reverse -> ofPair(forth, reverse)).orElseGet(() -> of(forth)));
        }
        return findings;
    }

    private static Finding ofPair(Comparison forth, Comparison back) {
        List<Comparison> both = List.of(forth, back);
        List<Detail> details = new ArrayList<>();
        String verdict = Verdicts.preorder(forth, back);
        if (forth.noSlowerFor().isPresent() && back.noSlowerFor().isPresent()) {
            both.forEach(one ->
                    details.add(Detail.of("by rp(n)", Verdicts.noSlower(one).orElseThrow())));
            if (!forth.faster() && !back.faster()) {
                // The preorder says nothing here, so rp leads.
                details.add(Detail.of("by the preorder", verdict));
                verdict = Verdicts.noSlower(leading(forth, back)).orElseThrow();
                details.remove(Detail.of("by rp(n)", verdict));
            }
        }
        both.forEach(one -> refusal(one).ifPresent(details::add));
        return new Finding(
                Phrases.constants(forth.constants()),
                verdict,
                forth.faster() || back.faster() ? Tone.GOOD : Tone.NEUTRAL,
                details,
                both.stream().flatMap(one -> one.warnings().stream()).distinct().toList());
    }

    /** The direction that holds for every n, or else the one that holds at first. */
    private static Comparison leading(Comparison forth, Comparison back) {
        boolean backAlways = back.noSlowerFor().orElseThrow().ranges().stream()
                .anyMatch(range -> range.from().equals(BigInteger.ONE)
                        && range.step() == 1
                        && range.last().equals(Count.INFINITE));
        return backAlways || !forth.noSlowerFor().orElseThrow().contains(BigInteger.ONE) ? back : forth;
    }

    private static Optional<Detail> refusal(Comparison result) {
        return result.witness()
                .map(witness -> new Detail(
                        "trace of " + result.left() + ", not of " + result.right(),
                        WitnessText.line(result.refusalTrace()),
                        Optional.of(witness)));
    }

    public static Finding of(TestPerformance result, Optional<BigInteger> bound) {
        boolean fails = bound.map(steps -> !result.satisfies(steps))
                .orElse(result.performance().isInfinite());
        String meaning = Verdicts.testMeaning(result);
        List<Detail> details = List.of(
                Detail.of("performance", bound.isPresent() ? Verdicts.test(result) + ": " + meaning : meaning),
                Detail.of("worst run", result.witness()));
        return new Finding(
                Phrases.constants(result.constants()),
                bound.map(steps -> Verdicts.test(result, steps)).orElse(Verdicts.test(result)),
                fails ? Tone.BAD : Tone.GOOD,
                details,
                List.of());
    }
}
