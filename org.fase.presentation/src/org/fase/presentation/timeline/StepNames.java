package org.fase.presentation.timeline;

import java.util.List;
import java.util.Optional;
import org.fase.analysis.result.Label;
import org.fase.presentation.picture.Typeface;

/** The names that a timeline writes over its actions, and over the prefixes that use up time. */
final class StepNames {
    private static final double WIDEST_ACTION = 150;
    private static final double WIDEST_PHRASE = 260;

    private final StepTimes run;
    private final Lanes lanes;
    private final Scale scale;
    private final double room;

    StepNames(StepTimes run, Lanes lanes, Scale scale, Wrapping wrapping) {
        this.run = run;
        this.lanes = lanes;
        this.scale = scale;
        room = wrapping.length() - 3 * scale.spacing();
    }

    /**
     * As {@code in[ask]}, {@code move(2)} or {@code level[1] := 2}; empty if there is no room to name the action. It stands over
     * the action's first lane.
     */
    String of(int step) {
        Label label = run.label(step);
        List<Lanes.Part> parts = lanes.parts(step);
        if (parts.isEmpty()
                || lanes.holdsValues(parts.get(0).lane())
                || !scale.labelled() && label.kind() != Label.Kind.VISIBLE) {
            return "";
        }
        if (label.actionName().isPhrase()) {
            return shortened(onLaneOf(lanes.name(parts.get(0).lane()), label.action()), WIDEST_PHRASE);
        }
        String name = label.kind() == Label.Kind.VISIBLE
                ? label.detailed()
                : label.action().isEmpty() ? "τ" : label.action();
        return shortened(name, WIDEST_ACTION);
    }

    /**
     * The name over a prefix that uses up a time step. It is empty if it would repeat that of the step before, or that of
     * the action to which the bar leads.
     */
    String of(int step, Lanes.Part part) {
        boolean continued = step > run.first()
                && run.label(step - 1).isTimeStep()
                && step != run.cycleStart()
                && lanes.parts(step - 1).contains(part);
        if (!scale.labelled() || lanes.holdsValues(part.lane()) || continued || leadsToItsName(step, part)) {
            return "";
        }
        return shortened(part.text(), WIDEST_ACTION);
    }

    /** A step of an algorithm starts with the name of its process, which the lane shows already. */
    private static String onLaneOf(String process, String phrase) {
        for (String start : List.of(process + ": ", process + " ")) {
            if (phrase.startsWith(start)) {
                return phrase.substring(start.length());
            }
        }
        return phrase;
    }

    private boolean leadsToItsName(int step, Lanes.Part part) {
        for (int next = step + 1; next < run.end(); next++) {
            Label label = run.label(next);
            Optional<Lanes.Part> own = lanes.parts(next).stream()
                    .filter(each -> each.lane() == part.lane())
                    .findFirst();
            if (label.isTimeStep() ? !own.equals(Optional.of(part)) : own.isPresent()) {
                return !label.isTimeStep()
                        && part.actions().containsAll(own.orElseThrow().actions())
                        && (label.action().isEmpty()
                                || label.actionName().isPhrase()
                                || part.actions().contains(label.action()));
            }
        }
        return false;
    }

    private String shortened(String name, double widest) {
        return Typeface.shortened(name, scale.fontSize(), Math.min(widest, room));
    }
}
