package org.fase.analysis.graph.io;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Label;

/**
 * Spells the labels of a graph as actions of mCRL2. A name that mCRL2 accepts is kept. Any other gets one that no other
 * label has, so the graph's behaviour is unchanged.
 */
public final class Mcrl2Labels {
    /** The identifiers and keywords of mCRL2's grammar, mcrl2_syntax.g. */
    private static final Pattern IDENTIFIER = Pattern.compile("[A-Za-z_][A-Za-z_0-9']*");

    private static final Set<String> KEYWORDS = Set.of(
            ("Bag Bool FBag FSet Int List Nat Pos Real Set act allow block comm condeq condsm cons delay delta dist div"
                            + " end eqinf eqn eqninf exists false forall form glob hide in inf init lambda map mod mu nu"
                            + " pbes pres proc rename sort struct sum sup tau true val var whr yaled")
                    .split(" "));

    private final Set<String> taken = new HashSet<>(KEYWORDS);
    private final Map<String, String> actionNames = new HashMap<>();
    private final Map<Label, String> spellings = new HashMap<>();
    private final Set<String> declarations = new TreeSet<>();

    public Mcrl2Labels(List<Label> labels) {
        List<Label> sorted = labels.stream()
                .filter(label -> label.kind() != Label.Kind.TAU)
                .distinct()
                .sorted(Comparator.comparing(Label::toString))
                .toList();
        for (Label label : sorted) {
            String name = label.actionName().name();
            if (IDENTIFIER.matcher(name).matches() && taken.add(name)) {
                actionNames.put(name, name);
            }
        }
        sorted.forEach(
                label -> spellings.put(label, label.isTimeStep() ? timeStep(label) : action(label.actionName())));
    }

    String of(Label label) {
        return label.kind() == Label.Kind.TAU ? "tau" : spellings.get(label);
    }

    /** The {@code act} section that mCRL2's tools need beside the graph. */
    public String declarations() {
        return declarations.isEmpty()
                ? "% The graph has no visible action.\n"
                : "act\n" + String.join("", declarations);
    }

    private String action(ActionName action) {
        String name = actionNames.computeIfAbsent(action.name(), key -> fresh(escaped(key)));
        String sorts = action.indexCount() == 0 ? "" : ": Int" + " # Int".repeat(action.indexCount() - 1);
        declare(name + sorts, name.equals(action.name()) ? "" : action.name());
        return ActionName.of(name, action.indices().toArray()).toString();
    }

    private String timeStep(Label label) {
        String unless = label.urgentActions().stream()
                .map(action -> "_" + escaped(action.name())
                        + action.indices().mapToObj(Mcrl2Labels::asPartOfName).collect(Collectors.joining()))
                .collect(Collectors.joining());
        String name = fresh(unless.isEmpty() ? "tick" : "tick_unless" + unless);
        declare(name, label.toString());
        return name;
    }

    private void declare(String action, String meaning) {
        declarations.add(
                "  " + action + ";" + (meaning.isEmpty() ? "" : " % " + meaning.replaceAll("\\R", " ")) + "\n");
    }

    private String fresh(String wanted) {
        StringBuilder name = new StringBuilder(IDENTIFIER.matcher(wanted).matches() ? wanted : "_" + wanted);
        while (!taken.add(name.toString())) {
            name.append('_');
        }
        return name.toString();
    }

    private static String asPartOfName(long index) {
        return index < 0 ? "_m" + Long.toUnsignedString(-index) : "_" + index;
    }

    private static String escaped(String name) {
        return name.codePoints()
                .mapToObj(character ->
                        IDENTIFIER.matcher("_" + Character.toString(character)).matches()
                                ? Character.toString(character)
                                : String.format("_u%04X", character))
                .collect(Collectors.joining());
    }
}
