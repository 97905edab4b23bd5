package org.fase.dsl.scoping;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.load.LargeStack;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.source.SourceText;

/** Resolves every name at once, so that a loaded model has no proxies. An unknown name's target stays null. */
public final class Linker {
    private static final Set<String> OTHER_NAMES_FOR_NIL = Set.of("nil", "stop", "skip");

    private final ModelFile file;
    private final ModelProblems problems;

    public Linker(ModelFile file, ModelProblems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** Links a declaration of the file, or a separate text that sees what the file sees. */
    public void link(EObject root, CancelIndicator cancel) {
        boolean explains = !file.isBroken(root) && !file.missesImports();
        for (EObject element : Contents.of(root, EObject.class)) {
            LargeStack.checkCancelled(cancel);
            Namespace namespace = Namespace.usedBy(element);
            if (namespace != null) {
                String name = Spelling.usual(Positions.nameText(element));
                Named target = Visibility.find(namespace, name, element, file);
                if (target != null) {
                    element.eSet(namespace.reference(), target);
                } else if (explains && problems.acceptsErrors() && !isMisdeclared(namespace, name, element)) {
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
        String cause = cause(namespace, name, element);
        Optional<String> nearest = cause.isEmpty() ? nearest(namespace, name, element) : Optional.empty();
        String noun = namespace == Namespace.VARIABLES ? "constant or parameter" : namespace.noun();
        problems.error(
                namespace.unknownCode(),
                "There is no " + noun + " " + Wording.quote(name) + "." + cause + NearestName.hint(nearest),
                Positions.ofName(element),
                nearest.stream().toArray(String[]::new));
    }

    private Optional<String> nearest(Namespace namespace, String name, EObject element) {
        if (namespace == Namespace.PROCESSES && OTHER_NAMES_FOR_NIL.contains(name.toLowerCase(Locale.ROOT))) {
            return Optional.of("nil");
        }
        return NearestName.of(name, Visibility.all(namespace, element, file).keySet());
    }

    /** Explains a name that exists, but not here. */
    private String cause(Namespace namespace, String name, EObject element) {
        Declaration declaration = EcoreUtil2.getContainerOfType(element, Declaration.class);
        for (Named binder : Contents.of(declaration == null ? element : declaration, Named.class)) {
            if (name.equals(binder.getName()) && Namespace.of(binder) == namespace) {
                return binder instanceof Recursion
                        ? " A 'rec' ends at the next '+' or '||': write rec " + name + ". (P + Q)."
                        : " An index is known only in the one process after its range: write sum(" + name
                                + " : 0..N) (P + Q).";
            }
        }
        if (file.symbols().declarations(namespace).containsKey(name)) {
            Declaration hidden =
                    file.symbols().declarations(namespace).get(name).get(0);
            return " It is declared in " + SourceText.of(hidden).file() + ", which this file does not import.";
        }
        for (Namespace other : Namespace.values()) {
            if (file.symbols().find(other, name, file) != null) {
                return " That is the name of a " + other.noun() + ".";
            }
        }
        return "";
    }
}
