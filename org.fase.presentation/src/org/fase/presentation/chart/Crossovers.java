package org.fase.presentation.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The crossovers among some lines, from left to right.
 *
 * @param recurring whether two lines cross again after those that are listed
 */
record Crossovers(List<Crossover> found, boolean recurring) {
    static Crossovers among(List<Series> series, String variable, List<Long> points) {
        List<Crossover> found = new ArrayList<>();
        boolean recurring = false;
        for (int first = 0; first < series.size(); first++) {
            for (int second = first + 1; second < series.size(); second++) {
                List<Crossover> own = Crossover.between(series.get(first), series.get(second), variable, points);
                recurring |= own.size() > Crossover.MOST_PER_PAIR;
                own.stream().limit(Crossover.MOST_PER_PAIR).forEach(found::add);
            }
        }
        found.sort(Comparator.comparingDouble(Crossover::at));
        return new Crossovers(found, recurring);
    }

    Optional<String> caution() {
        return recurring ? Optional.of("Later crossovers are not marked.") : Optional.empty();
    }
}
