package org.fase.dsl.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.LocalVariable;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Quantifier;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.Conditions;

/** Explains why a name that is declared somewhere cannot be used at a place. */
final class OutOfScope {
    private OutOfScope() {}

    /** Sentences to append to "There is no ...", or nothing if the name is declared nowhere. */
    static String cause(Namespace namespace, String name, EObject place, ModelFile file) {
        List<Named> near = namesakesIn(statementAround(place), name);
        AlgorithmProcess process = EcoreUtil2.getContainerOfType(place, AlgorithmProcess.class);
        // Several processes may have the name, and the one around the place tells most.
        near.sort(Comparator.comparing(binder -> !EcoreUtil.isAncestor(process, binder)));
        for (Named binder : near) {
            if (Namespace.of(binder) == namespace) {
                return reachOf(binder, process);
            }
        }
        if (file.symbols().declarations(namespace).containsKey(name)) {
            Declaration unimported =
                    file.symbols().declarations(namespace).get(name).get(0);
            return " It is declared in " + SourceText.of(unimported).file() + ", which this file does not import.";
        }
        for (Named binder : near) {
            if (binder instanceof Channel || binder instanceof StoredVariable) {
                return nameOfA(binder);
            }
        }
        for (Namespace other : Namespace.values()) {
            Declaration namesake = file.symbols().find(other, name, file);
            if (namesake instanceof Counter && namespace == Namespace.VARIABLES) {
                return " That is a counter, which only the condition of an assertion can use.";
            } else if (namesake != null) {
                return nameOfA(namesake);
            }
        }
        return insideAlgorithm(namespace, name, place, file);
    }

    private static EObject statementAround(EObject place) {
        EObject statement = place;
        while (statement.eContainer() != null && !(statement.eContainer() instanceof Model)) {
            statement = statement.eContainer();
        }
        return statement;
    }

    private static List<Named> namesakesIn(EObject statement, String name) {
        List<Named> namesakes = Contents.of(statement, Named.class);
        namesakes.removeIf(named -> !name.equals(named.getName()));
        return namesakes;
    }

    private static String nameOfA(Named namesake) {
        return " That is the name of " + Wording.withArticle(Namespace.nounOf(namesake)) + ".";
    }

    /** @param user the process of an algorithm in which the name is used, or null */
    private static String reachOf(Named binder, AlgorithmProcess user) {
        String name = binder.getName();
        AlgorithmProcess owner = EcoreUtil2.getContainerOfType(binder, AlgorithmProcess.class);
        EObject construct = binder.eContainer().eContainer();
        if (binder instanceof Recursion) {
            return " A 'rec' ends at the next '+' or '||': write rec " + name + ". (P + Q).";
        }
        if (owner != null && owner != user) {
            return " The " + Namespace.nounOf(binder) + " of that name belongs to the process "
                    + Wording.quote(owner.getName()) + ".";
        }
        if (binder instanceof StatementLabel) {
            return " The one in line " + Positions.ofName(binder).line() + " is inside another block, and a 'goto'"
                    + " reaches only the labels of its own block and of those around it.";
        }
        if (binder instanceof SharedVariable) {
            return " That is a shared variable, and the bound of an algorithm can use only constants.";
        }
        if (binder instanceof LocalVariable) {
            return " A local variable is known only in the block at whose top it stands.";
        }
        if (construct instanceof Quantifier quantifier) {
            String word = quantifier.isUniversal() ? "all" : "some";
            return " An index is known only in the one condition after its range: write " + word + "(" + name
                    + " : 0..N) (c && d).";
        }
        if (construct instanceof For) {
            return " The index of a 'for' is known only in its block.";
        }
        if (construct instanceof StoredVariable) {
            return " The index of an array is known only in its initial value.";
        }
        if (construct instanceof AlgorithmProcess) {
            return " An index is known only after its range.";
        }
        return binder.eContainer() instanceof IndexPattern
                ? " The index of a renaming is known only in that renaming: write P[a(" + name + " : 0..N) -> b(" + name
                        + ")]."
                : " An index is known only in the one process after its range: write sum(" + name + " : 0..N) (P + Q).";
    }

    /** Looks first in the algorithm that a condition is about, and then in all others. */
    private static String insideAlgorithm(Namespace namespace, String name, EObject place, ModelFile file) {
        Optional<Claim> claim = Conditions.claimAround(place);
        List<Declaration> algorithms = new ArrayList<>();
        claim.flatMap(Conditions::algorithmOf).ifPresent(algorithms::add);
        file.symbols().declarations(Namespace.PROCESSES).values().forEach(algorithms::addAll);
        algorithms.removeIf(each -> !(each instanceof Algorithm) || !file.sees(ModelFile.of(each)));
        for (Declaration algorithm : algorithms) {
            for (Named inner : namesakesIn(algorithm, name)) {
                String restriction = restriction(inner, namespace, claim.isPresent());
                if (!restriction.isEmpty()) {
                    return " That is " + Wording.withArticle(Namespace.nounOf(inner)) + " of the algorithm "
                            + Wording.quote(algorithm.getName()) + restriction;
                }
            }
        }
        return "";
    }

    private static String restriction(Named inner, Namespace wanted, boolean inCondition) {
        if (inCondition && wanted == Namespace.VARIABLES) {
            if (inner instanceof SharedVariable) {
                return ", which a condition sees only if its process is just the name of that algorithm.";
            }
            if (inner instanceof LocalVariable || inner instanceof Channel) {
                return ", and a condition sees only shared variables, counters and constants.";
            }
        }
        if (Namespace.of(inner) != wanted) {
            return "";
        }
        if (inner instanceof SharedVariable) {
            return ", which only its processes and the conditions of assertions about it can use.";
        }
        if (inner instanceof AlgorithmProcess) {
            return ", which can be used only as a whole.";
        }
        return inner instanceof Channel ? ", which only its processes can use." : "";
    }
}
