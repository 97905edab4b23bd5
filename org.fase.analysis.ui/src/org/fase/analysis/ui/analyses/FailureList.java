package org.fase.analysis.ui.analyses;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fase.analysis.ui.outcome.Destination;
import org.fase.analysis.ui.outcome.Statement;
import org.fase.presentation.report.Phrases;

/** The failures of one run. Those of a sweep that have the same cause are told once, so as not to bury the results. */
final class FailureList {
    private static final int MOST_NAMED = 5;

    private final List<List<Statement>> groups = new ArrayList<>();
    private final Map<List<Statement.Line>, List<Statement>> byCause = new HashMap<>();

    void add(Statement failure, boolean inSweep) {
        List<Statement> group =
                inSweep ? byCause.computeIfAbsent(causeOf(failure), cause -> new ArrayList<>()) : new ArrayList<>();
        if (group.isEmpty()) {
            groups.add(group);
        }
        group.add(failure);
    }

    /** The run to an error differs from value to value, and the first one serves for all. */
    private static List<Statement.Line> causeOf(Statement failure) {
        return failure.lines().stream()
                .filter(line -> line.link()
                        .filter(Destination.Exhibit.class::isInstance)
                        .isEmpty())
                .toList();
    }

    List<Statement> statements() {
        return groups.stream().map(FailureList::firstWithOthers).toList();
    }

    private static Statement firstWithOthers(List<Statement> group) {
        List<String> others = new ArrayList<>(
                group.stream().skip(1).limit(MOST_NAMED).map(Statement::subject).toList());
        if (group.size() - 1 > MOST_NAMED) {
            others.add((group.size() - 1 - MOST_NAMED) + " more");
        }
        return others.isEmpty()
                ? group.get(0)
                : group.get(0).with(Statement.Line.plain("likewise", Phrases.list(others)));
    }
}
