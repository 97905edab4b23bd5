package org.fase.analysis.generate;

import java.util.ArrayList;
import java.util.List;

/**
 * A server whose requests move it along routes of different delays, mostly forwards. Its cycles have close ratios and
 * unlike lengths, which gives rp long periods and late overtaking: the hard case for a formula.
 */
public final class Routes {
    private Routes() {}

    public static String text(Choices choices) {
        int places = choices.between(1, 7);
        int pace = choices.between(0, 3);
        StringBuilder text = new StringBuilder("P = R0;\nQ = nil;\n");
        for (int place = 0; place < places; place++) {
            List<String> routes = new ArrayList<>(List.of(rounds(choices, pace, 7) + "R" + place));
            for (int count = choices.between(place + 1 < places ? 1 : 0, 2); count > 0; count--) {
                int target = choices.oneIn(8) ? choices.below(places) : choices.between(place, places - 1);
                String detour = target > place && choices.oneIn(2) ? "tau.".repeat(choices.below(20)) : "";
                routes.add(rounds(choices, choices.oneIn(2) ? pace : 0, 4) + detour + "R" + target);
            }
            if (choices.oneIn(20)) {
                routes.add("_in._in._in._out._out._out.R" + place);
            }
            text.append("R" + place + " = " + String.join(" + ", routes) + ";\n");
        }
        return text.toString();
    }

    private static String rounds(Choices choices, int pace, int most) {
        StringBuilder rounds = new StringBuilder();
        for (int count = choices.between(1, most); count > 0; count--) {
            rounds.append("_in." + "tau.".repeat(pace + choices.below(2)) + "_out.");
        }
        return rounds.toString();
    }
}
