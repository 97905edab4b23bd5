package org.fase.presentation.report;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.Comparison;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.ResponsePerformance;
import org.fase.analysis.result.Substitution;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.Table.Column;

/** Comparisons of processes. The two directions of a pair make one finding. */
public final class ComparisonReport implements Report<Comparison> {
    @Override
    public String title() {
        return "Pairs";
    }

    @Override
    public List<Finding> findings(List<Comparison> batch) {
        List<Finding> findings = new ArrayList<>();
        List<Comparison> open = new ArrayList<>(batch);
        while (!open.isEmpty()) {
            Comparison forth = open.remove(0);
            Optional<Comparison> back = open.stream()
                    .filter(other -> other.left().equals(forth.right())
                            && other.right().equals(forth.left())
                            && other.constants().equals(forth.constants()))
                    .findFirst();
            back.ifPresent(open::remove);
            findings.add(back.map(reverse -> ofPair(forth, reverse)).orElseGet(() -> ofOne(forth)));
        }
        return findings;
    }

    @Override
    public Table table(List<Comparison> all) {
        List<Column> columns = List.of(
                Column.text("left"),
                Column.text("right"),
                Column.text("faster"),
                Column.formula(
                        "no slower for",
                        all.stream()
                                .flatMap(result -> result.noSlowerFor().stream())
                                .map(Phrases::requestsAsMath)));
        return Tables.withConstants(
                all,
                Comparison::constants,
                columns,
                result -> List.of(
                        result.left(),
                        result.right(),
                        result.undecided().isPresent() ? "undecided" : Tables.yesOrNo(result.faster()),
                        result.noSlowerFor().map(Phrases::requests).orElse("")));
    }

    /** The preorder is always decided on listed states, so this is about rp. */
    @Override
    public EngineKind engine(Comparison result) {
        return performances(result)
                .map(ResponsePerformance::engine)
                .max(Comparator.naturalOrder())
                .orElse(EngineKind.EXPLICIT);
    }

    @Override
    public Optional<Substitution> substitution(Comparison result) {
        return result.substitution();
    }

    @Override
    public String engineText(Comparison result) {
        return result.substitution().isPresent() && engine(result) != EngineKind.EXPLICIT
                ? engine(result) + " for rp, " + preorderEngine(result)
                : Report.super.engineText(result);
    }

    private static String preorderEngine(Comparison result) {
        return Phrases.engine(EngineKind.EXPLICIT + " for the preorder", result.substitution());
    }

    @Override
    public Optional<Limit> limitReached(Comparison result) {
        return Optional.of(Limit.FORMULA)
                .filter(limit ->
                        performances(result).anyMatch(side -> side.formula().isEmpty()));
    }

    private static Stream<ResponsePerformance> performances(Comparison result) {
        return Stream.concat(result.leftPerformance().stream(), result.rightPerformance().stream());
    }

    private static List<Detail> sides(Comparison result) {
        List<Detail> details = new ArrayList<>();
        for (ResponsePerformance side : performances(result).toList()) {

            details.add(Detail.of(side.process(), Verdicts.performance(side) + " (" + side.engine() + " engine)"));
        }
        if (result.substitution().isPresent()) {
            details.add(Detail.of("engine", preorderEngine(result)));
        }
        return details;
    }

    private static boolean isKnownFaster(Comparison result) {
        return result.undecided().isEmpty() && result.faster();
    }

    private static Stream<String> warningsOf(Comparison result) {
        return Stream.concat(
                result.undecided().map(reason -> Verdicts.preorder(result) + ": " + reason).stream(),
                result.warnings().stream());
    }

    /** One ordered pair. */
    private static Finding ofOne(Comparison result) {
        List<Detail> details = new ArrayList<>();
        refusal(result).ifPresent(details::add);
        Verdicts.noSlower(result).ifPresent(verdict -> details.add(Detail.of("by rp(n)", verdict)));
        details.addAll(sides(result));
        return new Finding(
                new Topic("", result.usedConstants()),
                Verdicts.preorder(result),
                isKnownFaster(result) ? Tone.GOOD : Tone.NEUTRAL,
                details,
                warningsOf(result).toList());
    }

    private static Finding ofPair(Comparison forth, Comparison back) {
        List<Comparison> both = List.of(forth, back);
        List<Detail> details = new ArrayList<>();
        String verdict = Verdicts.preorder(forth, back);
        if (forth.noSlowerFor().isPresent() && back.noSlowerFor().isPresent()) {
            if (isKnownFaster(forth) || isKnownFaster(back)) {
                both.forEach(one ->
                        details.add(Detail.of("by rp(n)", Verdicts.noSlower(one).orElseThrow())));
            } else {
                // The preorder says nothing here, so rp leads.
                boolean forthLeads = leads(forth, back);
                details.add(Detail.of(
                        "by rp(n)", Verdicts.noSlower(forthLeads ? back : forth).orElseThrow()));
                details.add(Detail.of("by the preorder", verdict));
                verdict = Verdicts.noSlower(forthLeads ? forth : back).orElseThrow();
            }
        }
        both.forEach(one -> refusal(one).ifPresent(details::add));
        details.addAll(sides(forth));
        return new Finding(
                new Topic("", forth.usedConstants()),
                verdict,
                isKnownFaster(forth) || isKnownFaster(back) ? Tone.GOOD : Tone.NEUTRAL,
                details,
                both.stream().flatMap(ComparisonReport::warningsOf).distinct().toList());
    }

    /** The direction that leads is the one that holds for every n, or else the one that holds at first. */
    private static boolean leads(Comparison forth, Comparison back) {
        boolean backAlways = back.noSlowerFor().orElseThrow().ranges().stream()
                .anyMatch(range -> range.from().equals(BigInteger.ONE)
                        && range.step() == 1
                        && range.last().equals(Count.INFINITE));
        return !backAlways && forth.noSlowerFor().orElseThrow().contains(BigInteger.ONE);
    }

    private static Optional<Detail> refusal(Comparison result) {
        return result.witness()
                .map(witness -> Detail.of(
                        "trace of " + result.left() + ", not of " + result.right(),
                        WitnessText.line(result.refusalTrace()),
                        new DetailLink.ToWitness(
                                "a trace that " + result.right() + " lacks",
                                result.left(),
                                Optional.empty(),
                                witness)));
    }
}
