package org.fase.analysis.question.bottleneck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.fase.analysis.Texts;
import org.fase.analysis.generate.Models;
import org.fase.analysis.generate.Seeded;
import org.fase.analysis.reference.Specification;
import org.fase.analysis.result.Bottlenecks;
import org.fase.analysis.result.Bottlenecks.Gain;

@AddLifecycleHook(Seeded.class)
class BottleneckProperties {
    private static final Pattern LAZY_PREFIX = Pattern.compile("(?<![_\\w])(in|out|tau|a|b|w)(<[\\d*]>)?(?=\\.)");
    private static final List<BigInteger> LARGE =
            List.of(BigInteger.TEN.pow(15), BigInteger.TEN.pow(15).add(BigInteger.ONE));

    @Provide
    Arbitrary<Specification> models() {
        return Models.response().filter(model -> model.text().length() < 300);
    }

    /** Writes an underscore before each prefix in turn, and skips none. */
    @Property(tries = 25)
    void theyAreThePrefixesThatHelpWhenTheTextIsEdited(@ForAll("models") Specification model) {
        String text = model.text();
        var original = Texts.performance(Texts.model(text));
        Set<Integer> slope = new TreeSet<>();
        Set<Integer> constant = new TreeSet<>();
        LAZY_PREFIX.matcher(text).results().forEach(prefix -> {
            var edited = Texts.performance(Texts.model(
                    text.substring(0, prefix.start()) + "_" + prefix.group(1) + text.substring(prefix.end())));
            if (!edited.asymptotic().equals(original.asymptotic())) {
                slope.add(prefix.start());
            } else if (edited.asymptotic().isPresent()
                    && LARGE.stream()
                            .anyMatch(n -> !edited.formula()
                                    .orElseThrow()
                                    .valueAt(n)
                                    .equals(original.formula().orElseThrow().valueAt(n)))) {
                constant.add(prefix.start());
            }
        });
        var found = Texts.model(text).bottlenecks("P");
        Set<Integer> offsets =
                found.prefixes().stream().map(each -> each.position().offset()).collect(Collectors.toSet());
        assertEquals(!slope.isEmpty(), found.gain() == Gain.ASYMPTOTIC);
        assertTrue(slope.isEmpty() ? offsets.containsAll(constant) : offsets.equals(slope), found::toString);
    }

    @Example
    void theBestComesFirstAndThenThePosition() {
        var found = bottlenecks(
                "Cut = in.tau<2>.pass.Cut;\nPaint = pass.tau<5>.out.Paint;\nP = (Cut ||{pass} Paint) / {pass}");
        assertEquals("ASYMPTOTIC 2:14 tau 4, 2:9 pass 6, 2:21 out 6", summary(found));
    }

    @Example
    void aPrefixThatIsActiveButNeverFiresCanBeOne() {
        var found = bottlenecks("P = _in.(tau<5>._out.P + tau<3>._out.P)");
        assertEquals("ASYMPTOTIC 1:10 tau 0, 1:26 tau 0", summary(found));
    }

    @Example
    void aPrefixIsTriedThoughAnEqualOneIsWrittenEarlier() {
        var found = bottlenecks("P = _in.out.Q;\nQ = _in.out.Q");
        assertEquals("ASYMPTOTIC 2:9 out 0", summary(found));
    }

    @Example
    void ifNoneLowersTheSlopeThoseThatLowerTheConstantAreListed() {
        var found = bottlenecks("P = tau<2>.tau<4>.(Q + R);\nQ = _in.out.Q;\nR = _in.out.R");
        assertEquals("CONSTANT 1:12 tau 1, 1:5 tau 1", summary(found));
        assertEquals("n + 2", found.prefixes().get(0).formula().orElseThrow().toString());
    }

    @Example
    void prefixesOffTheSlowestRunsAreNotTried() {
        var found = bottlenecks("P = _tau.Q + _tau.R; Q = _in.tau<9>._out.Q; R = in.tau.tau.out.R");
        assertEquals(List.of(5, 1), List.of(found.written(), found.tried()));
    }

    @Example
    void aPrefixThatEndsACatastrophicCycleByStoppingTimeIsFlagged() {
        var found = bottlenecks("P = _in.W; W = tau.W + out.P");
        assertEquals("ASYMPTOTIC 1:16 tau 0, 1:24 out 0", summary(found));
        assertEquals(
                List.of(1, 0),
                found.prefixes().stream().map(each -> each.warnings().size()).toList());
    }

    private static Bottlenecks bottlenecks(String text) {
        return Texts.model(text).bottlenecks("P");
    }

    private static String summary(Bottlenecks found) {
        return found.prefixes().stream()
                .map(each -> each.position().line() + ":" + each.position().column() + " " + each.action() + " "
                        + each.asymptotic())
                .collect(Collectors.joining(", ", found.gain() + " ", ""));
    }
}
