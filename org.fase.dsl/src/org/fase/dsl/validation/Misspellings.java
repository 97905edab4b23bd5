package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionPattern;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.problem.NearestName;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.ActionPatterns;

/** Looks for the slip that keeps a member of a set from meeting its action. It may be in the set or in the process. */
final class Misspellings {
    /** These mean something to the analyses, so they are no slips even if no set names them. */
    private static final Set<String> KNOWN_NAMES = Set.of("in", "out", Spelling.TAU, Spelling.OMEGA);

    /** A model with more was generated, and comparing them all with each member would be slow. */
    private static final int MOST_STRAYS = 1000;

    /** An action as a prefix, a read or the new name of a renaming has it. */
    record Performed(EObject place, String name, int indices) {}

    /** A sentence to append to a warning, or nothing; and the name that a quick fix would write. */
    record Hint(String sentence, Optional<String> name) {
        String[] data() {
            return name.stream().toArray(String[]::new);
        }
    }

    private final WatchedActions watched;
    private final Map<Integer, List<Performed>> byBit = new HashMap<>();
    private final Map<String, Set<Integer>> indexCounts = new LinkedHashMap<>();
    /** The actions that are performed, but that no synchronisation, hiding, relabelling or assertion names. */
    private final BitSet strays = new BitSet();

    private final Map<Integer, BitSet> similarStrays = new HashMap<>();

    Misspellings(WatchedActions watched, List<EObject> elements) {
        this.watched = watched;
        BitSet named = new BitSet();
        Set<ActionPattern> read = new HashSet<>();
        for (EObject element : elements) {
            if (element instanceof Action action) {
                note(watched.bit(action), action, action.getName(), action.getIndices());
            } else if (element instanceof Read reads) {
                ActionPatterns.of(reads.getSet()).stream()
                        .filter(read::add)
                        .forEach(each -> note(watched.bit(each), each, each.getName(), each.getIndices()));
            } else if (element instanceof ActionPattern pattern
                    && !(pattern.eContainer().eContainer() instanceof Read)) {
                named.set(watched.bit(pattern));
            }
        }
        strays.andNot(named);
        if (strays.cardinality() > MOST_STRAYS) {
            strays.clear();
        }
    }

    private void note(int bit, EObject place, String name, List<?> indices) {
        if (name != null) {
            byBit.computeIfAbsent(bit, absent -> new ArrayList<>()).add(new Performed(place, name, indices.size()));
            indexCounts.computeIfAbsent(name, absent -> new TreeSet<>()).add(indices.size());
            strays.set(bit, !KNOWN_NAMES.contains(name));
        }
    }

    /** The places in the whole model that perform the member's action. */
    List<Performed> places(ActionPattern member) {
        return byBit.getOrDefault(watched.bit(member), List.of());
    }

    /** How to mend a member whose action nothing in the model performs. */
    Hint forMember(ActionPattern member) {
        String name = member.getName();
        Set<Integer> counts = indexCounts.getOrDefault(name, Set.of());
        if (counts.isEmpty()) {
            Optional<String> nearest = NearestName.of(name, indexCounts.keySet());
            return new Hint(NearestName.hint(nearest), nearest);
        }
        boolean fits = counts.contains(member.getIndices().size());
        return new Hint(fits ? "" : " Elsewhere " + has(name, counts.iterator().next()), Optional.empty());
    }

    /** How to mend an action that was written for the member. */
    static Hint forStray(Performed stray, ActionPattern member) {
        if (stray.name().equals(member.getName())) {
            return new Hint(
                    " In the set " + has(member.getName(), member.getIndices().size()), Optional.empty());
        }
        Optional<String> name = Optional.of(member.getName());
        return new Hint(NearestName.hint(name), name);
    }

    /** The places of an action in the alphabet that looks like the member, and that no set names. There may be none. */
    List<Performed> strayLike(ActionPattern member, BitSet alphabet) {
        BitSet similar = similarStrays.computeIfAbsent(watched.bit(member), absent -> similar(member, strays));
        return similar.stream()
                .filter(alphabet::get)
                .mapToObj(byBit::get)
                .findFirst()
                .orElse(List.of());
    }

    /** Those of the actions that a slip in the name or in the number of indices would turn into the member. */
    BitSet similar(ActionPattern member, BitSet actions) {
        BitSet similar = new BitSet();
        actions.stream()
                .filter(bit -> byBit.containsKey(bit)
                        && isSimilar(member, byBit.get(bit).get(0)))
                .forEach(similar::set);
        return similar;
    }

    /** Names such as a and b, or req1 and req2, are near each other on purpose. */
    private static boolean isSimilar(ActionPattern member, Performed action) {
        String name = member.getName();
        boolean sameIndices = member.getIndices().size() == action.indices();
        if (name.equals(action.name())) {
            return !sameIndices;
        }
        return sameIndices
                && Math.max(name.length(), action.name().length()) > 1
                && NearestName.of(action.name(), List.of(name)).isPresent()
                && !name.replaceAll("[\\d']", "").equals(action.name().replaceAll("[\\d']", ""));
    }

    /** A sentence for a warning that stands elsewhere than the stray action. */
    static String pointTo(Performed stray, EObject warned) {
        return " Is " + Wording.quote(Positions.text(stray.place())) + " " + where(stray.place(), warned)
                + " a slip for it?";
    }

    /** "in line 3", with the file if the reader of a warning is in another. */
    static String where(EObject place, EObject warned) {
        Position position = Positions.of(place);
        return "in line " + position.line()
                + (inOneFile(place, warned) ? "" : " of " + position.file().getFileName());
    }

    static boolean inOneFile(EObject one, EObject other) {
        return Positions.of(one).file().equals(Positions.of(other).file());
    }

    private static String has(String name, int indices) {
        return Wording.quote(name) + " has " + Wording.count(indices, "index", "indices") + ".";
    }
}
