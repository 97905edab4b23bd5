package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Assertion;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.ModelFile;
import org.fase.dsl.scoping.Namespace;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Conditions;

/** Finds the names that are declared twice within an algorithm, and the shared variables that are named like a counter. */
final class NameClashes {
    private final Set<Named> clashing = new HashSet<>();
    private final ModelProblems problems;

    private NameClashes(ModelProblems problems) {
        this.problems = problems;
    }

    /** Gives all that share their name with another. The statements must be free of syntax errors. */
    static Set<Named> check(List<EObject> statements, ModelProblems problems) {
        NameClashes clashes = new NameClashes(problems);
        for (EObject statement : statements) {
            if (statement instanceof Algorithm algorithm) {
                clashes.check(algorithm);
            } else if (statement instanceof Assertion assertion) {
                clashes.check(assertion.getClaim());
            } else if (statement instanceof Claim claim) {
                clashes.check(claim);
            }
        }
        return clashes.clashing;
    }

    /** Variables, channels and processes all name the lanes of a timeline, so no two of them may have one name. */
    private void check(Algorithm algorithm) {
        List<Named> members = new ArrayList<>(algorithm.getVariables());
        members.addAll(algorithm.getChannels());
        members.addAll(algorithm.getProcesses());
        members.sort(Comparator.comparingInt(member -> Positions.of(member).offset()));
        Map<String, Named> byName = distinct(members);
        for (AlgorithmProcess process : algorithm.getProcesses()) {
            List<Named> locals = new ArrayList<>();
            process.getRanges().forEach(range -> locals.add(range.getIndex()));
            locals.addAll(process.getBody().getVariables());
            for (Named local : distinct(locals).values()) {
                if (byName.get(local.getName()) instanceof SharedVariable hidden) {
                    report(hidden, local);
                }
            }
            distinct(Contents.of(process, StatementLabel.class));
        }
    }

    private Map<String, Named> distinct(List<? extends Named> declared) {
        Map<String, Named> byName = new LinkedHashMap<>();
        for (Named named : declared) {
            Named first = byName.putIfAbsent(named.getName(), named);
            if (first != null) {
                report(first, named);
            }
        }
        return byName;
    }

    private void report(Named first, Named second) {
        clashing.add(first);
        clashing.add(second);
        problems.error(
                Codes.DUPLICATE_NAME,
                "The " + Namespace.nounOf(first) + " " + Wording.quote(first.getName()) + " is already defined in line "
                        + Positions.ofName(first).line() + ".",
                Positions.ofName(second));
    }

    private void check(Claim claim) {
        Optional<Expression> condition = Conditions.of(claim.getProperty());
        Algorithm algorithm = Conditions.algorithmOf(claim).orElse(null);
        if (condition.isEmpty() || algorithm == null || ModelFile.of(algorithm).isBroken(algorithm)) {
            return;
        }
        for (SharedVariable variable : algorithm.getVariables()) {
            Optional<Declaration> counter = ModelFile.of(claim).counter(variable.getName());
            if (counter.isPresent() && clashing.add(variable)) {
                // The editor shows only the errors of the open file.
                boolean isNear = Misspellings.inOneFile(variable, claim);
                problems.error(
                        Codes.DUPLICATE_NAME,
                        Wording.quote(variable.getName()) + " is both a shared variable of "
                                + Wording.quote(algorithm.getName()) + " and the counter "
                                + Misspellings.where(counter.get(), claim) + ", and a condition sees both. Rename one.",
                        isNear ? Positions.ofName(variable) : Positions.of(condition.get()));
            }
        }
    }
}
