package org.fase.analysis.generate;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitrary;
import org.fase.analysis.reference.ResponseGraphs;
import org.fase.analysis.reference.Specification;

/** Generated models that are small enough for the reference. */
public final class Models {
    private static final int MAX_STATES = Integer.getInteger("fase.states", 150);
    private static final Pattern REQUEST_OR_ANSWER = Pattern.compile("(in|out)(?=[.<])");

    private Models() {}

    public static Arbitrary<Specification> general() {
        return small(GeneralModels::text);
    }

    public static Arbitrary<Specification> response() {
        return small(ResponseModels::text);
    }

    public static Arbitrary<Specification> networks() {
        return small(Networks::text);
    }

    /** See {@link Tangles#text}. They can be too large for the reference. */
    public static Arbitrary<String> tangleTexts(boolean scales) {
        return Choices.arbitrary(choices -> Tangles.text(choices, scales));
    }

    public static Arbitrary<Specification> tangles() {
        return tangleTexts(false)
                .map(Specification::new)
                .filter(model -> model.fits(Specification.process("P"), 4 * MAX_STATES));
    }

    /** They can be too large for the reference. */
    public static Arbitrary<String> dataflowTexts() {
        return Choices.arbitrary(Dataflows::text);
    }

    public static Arbitrary<Specification> dataflows() {
        return dataflowTexts()
                .map(Specification::new)
                .filter(model -> model.fits(Specification.process("P"), 4 * MAX_STATES));
    }

    /** These have few states by construction, though more than the others. */
    public static Arbitrary<Specification> routes() {
        return Choices.arbitrary(Routes::text).map(Specification::new);
    }

    /** Response models with one in or out changed, so that P is no response process any more. */
    public static Arbitrary<Specification> careless() {
        return small(choices -> {
                    String text = ResponseModels.text(choices);
                    var slip =
                            choices.of(REQUEST_OR_ANSWER.matcher(text).results().toList());
                    return text.substring(0, slip.start())
                            + choices.of("tau", "in", "out", "log")
                            + text.substring(slip.end());
                })
                .filter(model -> ResponseGraphs.pending(model.rts("P")).isEmpty());
    }

    private static Arbitrary<Specification> small(Function<Choices, String> generator) {
        return Choices.arbitrary(generator)
                .map(Specification::new)
                .filter(model -> List.of("P", "Q").stream()
                        .allMatch(name -> model.fits(Specification.process(name), MAX_STATES)));
    }
}
