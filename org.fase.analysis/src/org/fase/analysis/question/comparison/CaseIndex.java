package org.fase.analysis.question.comparison;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.fase.analysis.result.Count;
import org.fase.analysis.result.Formula;

/** Finds the case for an n without reading them all, as a long period or start-up phase makes thousands. */
final class CaseIndex {
    /** By step, then by remainder, then by first n. */
    private final Map<Integer, Map<Long, NavigableMap<BigInteger, Formula.Case>>> cases = new HashMap<>();

    CaseIndex(Formula formula) {
        for (Formula.Case each : formula.cases()) {
            cases.computeIfAbsent(each.step(), step -> new HashMap<>())
                    .computeIfAbsent(each.from() % each.step(), remainder -> new TreeMap<>())
                    .put(BigInteger.valueOf(each.from()), each);
        }
    }

    Formula.Case caseOf(BigInteger n) {
        for (Map.Entry<Integer, Map<Long, NavigableMap<BigInteger, Formula.Case>>> step : cases.entrySet()) {
            NavigableMap<BigInteger, Formula.Case> aligned =
                    step.getValue().get(n.mod(BigInteger.valueOf(step.getKey())).longValue());
            Map.Entry<BigInteger, Formula.Case> latest = aligned == null ? null : aligned.floorEntry(n);
            if (latest != null && latest.getValue().contains(n)) {
                return latest.getValue();
            }
        }
        throw new IllegalArgumentException("the formula has no case for n = " + n);
    }

    Count valueAt(BigInteger n) {
        return caseOf(n).valueAt(n);
    }
}
