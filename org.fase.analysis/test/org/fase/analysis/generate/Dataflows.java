package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Response processes without choices: sequential actors, joined by handshakes and by buffers with several rates. */
final class Dataflows {
    private Dataflows() {}

    static String text(Choices choices) {
        int actors = choices.between(1, 4);
        List<List<String>> steps =
                Stream.<List<String>>generate(ArrayList::new).limit(actors).toList();
        var text = new StringBuilder("""
                const U = 1;
                Buffer(make, use, size, k) = if (k + make <= size) _put.Buffer(make, use, size, k + make)
                                           + if (k >= use) _get.Buffer(make, use, size, k - use);
                """);
        List<String> parts = new ArrayList<>();
        steps.get(0).add("in");
        for (int link = 0; link < actors - 1 + choices.below(actors); link++) {
            int from = link < actors - 1 ? link : choices.below(actors);
            int to = link < actors - 1 ? link + 1 : (from + choices.between(1, actors - 1)) % actors;
            if (link < actors - 1 && choices.oneIn(2)) {
                steps.get(from).add("h(" + link + ")");
                steps.get(to).add(0, "h(" + link + ")");
                continue;
            }
            int make = choices.between(1, 2);
            int use = choices.between(1, 2);
            int size = choices.between(2, 4);
            steps.get(from).addAll(Collections.nCopies(use, "p(" + link + ")"));
            steps.get(to).addAll(0, Collections.nCopies(make, "g(" + link + ")"));
            int tokens = to < from ? choices.between(2, size) : link < actors - 1 ? 0 : choices.below(2);
            parts.add("Buffer(%d, %d, %d, %d)[put -> p(%d), get -> g(%d)]"
                    .formatted(make, use, size, tokens, link, link));
        }
        steps.get(actors - 1).add("out");
        String system = "";
        for (int actor = 0; actor < actors; actor++) {
            String name = "A" + actor;
            // Two rounds with different bounds give the states a period.
            text.append(name + " = " + round(steps.get(actor), choices)
                    + (choices.oneIn(3) ? round(steps.get(actor), choices) : "") + name + ";\n");
            String start = choices.oneIn(4) ? bounded("tau", choices) + name : name;
            system = actor == 0
                    ? start
                    : "(" + system + " ||{"
                            + (steps.get(actor).contains("h(" + (actor - 1) + ")") ? "h(" + (actor - 1) + ")" : "")
                            + "} " + start + ")";
        }
        String buffers = parts.isEmpty() ? "nil" : String.join(" ||| ", parts);
        return text + "P = (" + system + " ||{p(*), g(*)} (" + buffers + ")) / {h(*), p(*), g(*)};\n";
    }

    private static String round(List<String> actions, Choices choices) {
        return actions.stream()
                .map(action -> bounded(action, choices) + (choices.oneIn(4) ? bounded("tau", choices) : ""))
                .collect(Collectors.joining());
    }

    private static String bounded(String action, Choices choices) {
        return action + "<" + choices.of(List.of(0, 0, 1, 1, 2, 3)) + " * U>.";
    }
}
