package org.fase.dsl.scoping;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.util.CancelIndicator;
import org.fase.dsl.graph.Contents;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Claim;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.pafas.IndexPattern;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Conditions;
import org.fase.dsl.syntax.ConstantKind;
import org.fase.dsl.syntax.Prefixes;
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
                        && !isMisdeclared(namespace, name, element)
                        && !isAboutFaultyProcess(element)) {
                    reportUnknown(namespace, name, element);
                }
            }
        }
    }

    /** Whether the name's declaration has an error of its own: a lower-case initial, a forgotten keyword or a broken list. */
    private boolean isMisdeclared(Namespace namespace, String name, EObject element) {
        if ((namespace == Namespace.PROCESSES || namespace == Namespace.SETS)
                && Visibility.find(namespace, Spelling.uncapitalised(name), element, file) != null) {
            return true;
        }
        if (namespace == Namespace.VARIABLES && file.symbols().mayBeLostValue(name)) {
            return true;
        }
        Declaration namesake = file.symbols().find(Namespace.PROCESSES, name, file);
        return namesake != null && ModelFile.of(namesake).isBroken(namesake);
    }

    /** A condition may name a variable of the algorithm that another error hides. */
    private static boolean isAboutFaultyProcess(EObject element) {
        Optional<Claim> claim = Conditions.claimAround(element);
        Term process = claim.map(Claim::getProcess).orElse(null);
        if (process instanceof Prefix prefix && prefix.getActions().size() == 1 && prefix.getNext() == null) {
            // A process in lower case is an error, be it here or in its declaration.
            Action action = prefix.getActions().get(0);
            ModelFile file = ModelFile.of(element);
            return file.knowsProcess(action.getName(), element)
                    || Prefixes.isPlain(action) && file.knowsProcess(Spelling.capitalised(action.getName()), element);
        }
        return process instanceof Call call && call.getTarget() == null
                || claim.flatMap(Conditions::algorithmOf)
                        .filter(algorithm -> ModelFile.of(algorithm).isBroken(algorithm))
                        .isPresent();
    }

    private void reportUnknown(Namespace namespace, String name, EObject element) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if (namespace == Namespace.VARIABLES && lowerCase.matches("true|false") && !lowerCase.equals(name)) {
            String message = "The conditions 'true' and 'false' are written in lower case.";
            problems.error(Codes.FOREIGN_NOTATION, message, Positions.ofName(element), lowerCase);
            return;
        }
        if (name.equals("not")
                && element instanceof Reference call
                && call.getArguments().size() == 1) {
            problems.error(Codes.FOREIGN_NOTATION, "'Not' is written '!'.", Positions.ofName(element), "!");
            return;
        }
        if (namespace == Namespace.ENUMERATIONS && reportsNumberAsRange(name, element)
                || namespace == Namespace.VARIABLES && reportsEnumerationInPattern(name, element)) {
            return;
        }
        if (namespace == Namespace.ENUMERATIONS && ForeignTypes.report(name, element, problems)) {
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

    /** As in {@code shared flag[N] : bool}. */
    private boolean reportsNumberAsRange(String name, EObject range) {
        if (Visibility.find(Namespace.VARIABLES, name, range, file) == null) {
            return false;
        }
        String written = "0.." + name + " - 1";
        String message = Wording.quote(name) + " is no enumeration. A range of numbers has both its ends, as in "
                + written + ".";
        problems.error(Codes.UNKNOWN_ENUMERATION, message, Positions.of(range), written);
        return true;
    }

    /** As in {@code P / {put(Vote)}} and {@code P[in(d : Vote) -> put(d)]}. */
    private boolean reportsEnumerationInPattern(String name, EObject use) {
        if (!(use.eContainer() instanceof IndexPattern pattern
                && pattern.getHigh() == null
                && file.symbols().find(Namespace.ENUMERATIONS, name, file) instanceof Enumeration enumeration
                && !ModelFile.of(enumeration).isBroken(enumeration))) {
            return false;
        }
        List<Constant> values = enumeration.getValues();
        String written =
                values.get(0).getName() + ".." + values.get(values.size() - 1).getName();
        String message = Wording.quote(name)
                + " is an enumeration. In a set or a renaming, write its first and its last value: " + written + ".";
        problems.error(Codes.TYPE_MISMATCH, message, Positions.of(use), written);
        return true;
    }

    private Optional<String> nearest(Namespace namespace, String name, EObject element) {
        if (namespace == Namespace.PROCESSES && OTHER_NAMES_FOR_NIL.contains(name.toLowerCase(Locale.ROOT))) {
            return Optional.of("nil");
        }
        return NearestName.of(name, Visibility.all(namespace, element, file).keySet());
    }

    /** Explains a name that exists, but not here. */
    private String cause(Namespace namespace, String name, EObject element) {
        String cause = OutOfScope.cause(namespace, name, element, file);
        if (!cause.isEmpty()) {
            return cause;
        }
        if (name.equals("self") && EcoreUtil2.getContainerOfType(element, AlgorithmProcess.class) != null) {
            return " A process knows itself by its index: process P(i : 0..N - 1) { ... }.";
        }
        boolean asksForLength =
                element instanceof Reference use && !use.getArguments().isEmpty() && name.matches("len|length|size");
        return asksForLength ? " Keep the length of a list in a constant: const N = 3;" : "";
    }

    private static String nounFor(Reference use) {
        boolean inAlgorithm = EcoreUtil2.getContainerOfType(use, Algorithm.class) != null;
        Optional<Claim> claim = Conditions.claimAround(use);
        boolean seesVariables =
                inAlgorithm || claim.flatMap(Conditions::algorithmOf).isPresent();
        if (!use.getIndices().isEmpty()) {
            return seesVariables ? "array or list" : ConstantKind.LIST.noun();
        }
        if (!use.getArguments().isEmpty()) {
            return claim.isPresent() ? "counter or function" : ConstantKind.FUNCTION.noun();
        }
        if (claim.isPresent()) {
            return seesVariables ? "counter, shared variable or constant" : "counter or constant";
        }
        return inAlgorithm ? "variable or constant" : "constant or parameter";
    }
}
