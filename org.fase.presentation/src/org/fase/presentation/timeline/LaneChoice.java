package org.fase.presentation.timeline;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;

/** The lanes that a user asks for by name, as in {@code P(0), level[*]}. Spaces do not count, and {@code *} stands for any text. */
public final class LaneChoice {
    private static final int MOST_LISTED = 30;

    private final List<String> patterns;

    private LaneChoice(List<String> patterns) {
        this.patterns = patterns;
    }

    /**
     * Commas separate the names, except within brackets.
     *
     * @throws InputException if a name is missing
     */
    public static LaneChoice of(String text) {
        List<String> patterns = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character == '(' || character == '[') {
                depth++;
            } else if (character == ')' || character == ']') {
                depth--;
            } else if (character == ',' && depth == 0) {
                patterns.add(text.substring(start, index).strip());
                start = index + 1;
            }
        }
        patterns.add(text.substring(start).strip());
        if (patterns.contains("")) {
            throw new InputException("expected names of lanes between commas, but found '" + text + "'");
        }
        return new LaneChoice(patterns);
    }

    /** @throws InputException if a name is that of no lane */
    public RunPicture applyTo(RunPicture picture) {
        List<String> names = picture.laneNames();
        List<String> chosen = new ArrayList<>();
        for (String pattern : patterns) {
            Pattern form = Pattern.compile(Stream.of(pattern.replace(" ", "").split("\\*+", -1))
                    .map(Pattern::quote)
                    .collect(Collectors.joining(".*")));
            List<String> matching = names.stream()
                    .filter(name -> form.matcher(name.replace(" ", "")).matches())
                    .toList();
            if (matching.isEmpty()) {
                throw new InputException("the run has no lane " + pattern + "; " + offer(names));
            }
            chosen.addAll(matching);
        }
        return picture.withLanes(chosen::contains);
    }

    private static String offer(List<String> names) {
        if (names.isEmpty()) {
            return "it knows no components";
        }
        return "it has " + names.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
    }
}
