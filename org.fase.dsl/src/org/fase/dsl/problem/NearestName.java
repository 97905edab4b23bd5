package org.fase.dsl.problem;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that was probably meant. */
public final class NearestName {
    /** Longer names are generated, not mistyped, and comparing them takes quadratic time. */
    private static final int LONGEST_TYPED_NAME = 80;

    private NearestName() {}

    /** The first of the closest other names, if it is within one slip for every three letters. */
    public static Optional<String> of(String name, Collection<String> candidates) {
        if (name.length() > LONGEST_TYPED_NAME) {
            return Optional.empty();
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        int bound = Math.max(1, name.length() / 3) + 1;
        String nearest = null;
        for (String candidate : candidates) {
            if (Math.abs(candidate.length() - name.length()) < bound && !candidate.equals(name)) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bound) {
                    bound = distance;
                    nearest = candidate;
                }
            }
        }
        return Optional.ofNullable(nearest);
    }

    /** A sentence to append to a message, or nothing. */
    public static String hint(Optional<String> nearest) {
        return nearest.isPresent() ? " Did you mean '" + nearest.get() + "'?" : "";
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn one into the other. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                cost[i][j] = i == 0 || j == 0 ? i + j : cheapestEdit(cost, from, i, to, j);
            }
        }
        return cost[from.length()][to.length()];
    }

    private static int cheapestEdit(int[][] cost, String from, int i, String to, int j) {
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        int best = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        boolean swapped =
                i > 1 && j > 1 && from.charAt(i - 1) == to.charAt(j - 2) && from.charAt(i - 2) == to.charAt(j - 1);
        return swapped ? Math.min(best, cost[i - 2][j - 2] + 1) : best;
    }
}
