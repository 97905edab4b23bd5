package org.fase.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.ActionStatement;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.ChannelReference;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.For;
import org.fase.dsl.pafas.Goto;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Send;
import org.fase.dsl.pafas.Statement;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.scoping.Namespace;
import org.fase.dsl.source.Positions;
import org.fase.dsl.threads.CancelCheck;

/** Warns of what is valid in an algorithm, but has no effect or another one than it seems to have. */
final class AlgorithmWarnings {
    private final Set<Named> used = new HashSet<>();
    private final Set<Named> sentTo = new HashSet<>();
    /** The names of the actions that a set, counter or assertion names. */
    private final Set<String> observed = new HashSet<>();

    private final ModelProblems problems;

    private AlgorithmWarnings(ModelProblems problems) {
        this.problems = problems;
    }

    /** The elements are all of a model without errors, since a mistyped name would hide a use. */
    static void check(List<EObject> elements, CancelIndicator cancel, ModelProblems problems) {
        AlgorithmWarnings warnings = new AlgorithmWarnings(problems);
        elements.forEach(warnings::noteUse);
        for (EObject element : elements) {
            CancelCheck.stopIfCancelled(cancel);
            if (element instanceof Algorithm algorithm) {
                warnings.check(algorithm);
            } else if (element instanceof Expression expression && expression.eContainer() instanceof Statement) {
                RepeatedReads.check(expression, problems);
            } else if (element instanceof ActionStatement statement) {
                ForeignStatements.warn(statement.getAction(), warnings.observed, problems);
            }
        }
    }

    private void noteUse(EObject element) {
        if (element instanceof Reference use) {
            used.add(use.getTarget());
        } else if (element instanceof ChannelReference use) {
            used.add(use.getTarget());
        } else if (element instanceof Goto jump) {
            used.add(jump.getTarget());
        } else if (element instanceof Send send) {
            sentTo.add(send.getChannel().getTarget());
        } else if (element instanceof ActionPattern pattern) {
            observed.add(pattern.getName());
        }
    }

    private void check(Algorithm algorithm) {
        Map<String, Named> shared = new HashMap<>();
        algorithm.getVariables().forEach(variable -> shared.put(variable.getName(), variable));
        for (AlgorithmProcess process : algorithm.getProcesses()) {
            new UnreachableStatements(used, problems).check(process.getBody());
            checkHiding(process, shared);
        }
        for (Named named : Contents.of(algorithm, Named.class)) {
            boolean needsUse =
                    named instanceof StoredVariable || named instanceof Channel || named instanceof StatementLabel;
            if (needsUse && !used.contains(named)) {
                problems.warning(Codes.UNUSED_NAME, "The " + describe(named) + " is unused.", Positions.ofName(named));
            } else if (named instanceof Channel && !sentTo.contains(named)) {
                String message =
                        "Nothing is sent to the " + describe(named) + ", so a 'receive' from it waits for ever.";
                problems.warning(Codes.UNUSED_NAME, message, Positions.ofName(named));
            }
        }
    }

    /** In Pascal and C the variable of a 'for' is declared beforehand, and keeps its value after the loop. */
    private void checkHiding(AlgorithmProcess process, Map<String, Named> shared) {
        Map<String, Named> own = new HashMap<>();
        process.getRanges().forEach(range -> own.put(range.getIndex().getName(), range.getIndex()));
        process.getBody().getVariables().forEach(variable -> own.put(variable.getName(), variable));
        for (For loop : Contents.of(process, For.class)) {
            Parameter index = loop.getRange().getIndex();
            Named hidden = own.getOrDefault(index.getName(), shared.get(index.getName()));
            if (hidden != null) {
                // One warning is enough for a variable that was declared just for the loop.
                used.add(hidden);
                problems.warning(
                        Codes.DUPLICATE_NAME,
                        "A 'for' declares its own index, which hides the " + describe(hidden) + " of line "
                                + Positions.ofName(hidden).line() + " and does not change it.",
                        Positions.of(index));
            }
        }
    }

    private static String describe(Named named) {
        return Namespace.nounOf(named) + " " + Wording.quote(named.getName());
    }
}
