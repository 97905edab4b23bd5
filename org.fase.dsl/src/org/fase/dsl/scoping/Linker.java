package org.fase.dsl.scoping;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Comparison;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.Model;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;
import org.fase.dsl.syntax.ConstantKind;
import org.fase.dsl.threads.CancelCheck;

/** Resolves every name at once, so that a loaded model has no proxies. An unknown name's target is null. */
public final class Linker {
    private static final Set<String> OTHER_NAMES_FOR_NIL = Set.of("nil", "stop", "skip");

    private final ModelFile file;
    private final ModelProblems problems;

    public Linker(ModelFile file, ModelProblems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Links a declaration or assertion of the file, or a separate text that sees what the file sees. */
    public void link(EObject root, CancelIndicator cancel) {
        boolean explains = !file.isBroken(root) && !file.missesImports();
        for (EObject element : Contents.of(root, EObject.class)) {
            CancelCheck.stopIfCancelled(cancel);
            Namespace namespace = Namespace.usedBy(element);
            if (namespace != null) {
                String name = Spelling.usual(Positions.nameText(element));
                Named target = Visibility.find(namespace, name, element, file);
                element.eSet(namespace.reference(), target);
                if (target == null
                        && explains
                        && problems.acceptsErrors()
                        && !isMisdeclared(namespace, name, element)) {
                    reportUnknown(namespace, name, element);
                }
            }
        }
    }

    /** Whether the name's declaration has an error of its own: a lower-case initial, or a forgotten keyword. */
    private boolean isMisdeclared(Namespace namespace, String name, EObject element) {
        if (namespace != Namespace.VARIABLES
                && Visibility.find(namespace, Spelling.uncapitalised(name), element, file) != null) {
            return true;
        }
        Declaration namesake = file.symbols().find(Namespace.PROCESSES, name, file);
        return namesake != null && ModelFile.of(namesake).isBroken(namesake);
    }

    private void reportUnknown(Namespace namespace, String name, EObject element) {
        if (namespace == Namespace.VARIABLES && name.matches("(?i)true|false")) {
            reportTruthValue(name, element);
            return;
        }
        if (element.eContainer() instanceof Action prefix
                && prefix.getBound() == element
                && Spelling.meansInfinity(name)) {
            String message =
                    "There is no constant " + Wording.quote(name) + ". A prefix without a bound is written a<*>.";
            problems.error(namespace.unknownCode(), message, Positions.of(element), "*");
            return;
        }
        String cause = cause(namespace, name, element);
        Optional<String> nearest = cause.isEmpty() ? nearest(namespace, name, element) : Optional.empty();
        if (cause.isEmpty() && nearest.isEmpty() && element.eContainer() instanceof Renaming) {
            cause = " Action names start with a lower-case letter.";
        }
        String noun = element instanceof Reference use ? nounFor(use) : namespace.noun();
        problems.error(
                namespace.unknownCode(),
                "There is no " + noun + " " + Wording.quote(name) + "." + cause + NearestName.hint(nearest),
                Positions.ofName(element),
                nearest.stream().toArray(String[]::new));
    }

    private void reportTruthValue(String name, EObject element) {
        String message = "PAFAS has no 'true' and 'false': use 1 and 0, and test a flag with if (b == 1).";
        EObject place = element.eContainer();
        boolean isValue = place instanceof Call
                || place instanceof Action
                || place instanceof Comparison
                || place instanceof Constant;
        String[] number = isValue ? new String[] {name.equalsIgnoreCase("true") ? "1" : "0"} : new String[0];
        problems.error(Codes.FOREIGN_NOTATION, message, Positions.ofName(element), number);
    }

    private Optional<String> nearest(Namespace namespace, String name, EObject element) {
        if (namespace == Namespace.PROCESSES && OTHER_NAMES_FOR_NIL.contains(name.toLowerCase(Locale.ROOT))) {
            return Optional.of("nil");
        }
        return NearestName.of(name, Visibility.all(namespace, element, file).keySet());
    }

    /** Explains a name that exists, but not here. */
    private String cause(Namespace namespace, String name, EObject element) {
        EObject statement = element;
        while (statement.eContainer() != null && !(statement.eContainer() instanceof Model)) {
            statement = statement.eContainer();
        }
        for (Named binder : Contents.of(statement, Named.class)) {
            if (name.equals(binder.getName()) && Namespace.of(binder) == namespace) {
                return reachOf(binder);
            }
        }
        if (file.symbols().declarations(namespace).containsKey(name)) {
            Declaration unimported =
                    file.symbols().declarations(namespace).get(name).get(0);
            return " It is declared in " + SourceText.of(unimported).file() + ", which this file does not import.";
        }
        for (Namespace other : Namespace.values()) {
            Declaration namesake = file.symbols().find(other, name, file);
            if (namesake != null) {
                return " That is the name of a " + Namespace.nounOf(namesake) + ".";
            }
        }
        boolean asksForLength =
                element instanceof Reference use && !use.getArguments().isEmpty() && name.matches("len|length|size");
        return asksForLength ? " Keep the length of a list in a constant: const N = 3;" : "";
    }

    private static String nounFor(Reference use) {
        if (!use.getIndices().isEmpty()) {
            return ConstantKind.LIST.noun();
        }
        return use.getArguments().isEmpty() ? "constant or parameter" : ConstantKind.FUNCTION.noun();
    }

    private static String reachOf(Named binder) {
        String name = binder.getName();
        if (binder instanceof Recursion) {
            return " A 'rec' ends at the next '+' or '||': write rec " + name + ". (P + Q).";
        }
        return binder.eContainer() instanceof IndexPattern
                ? " The index of a renaming is known only in that renaming: write P[a(" + name + " : 0..N) -> b(" + name
                        + ")]."
                : " An index is known only in the one process after its range: write sum(" + name + " : 0..N) (P + Q).";
    }
}
