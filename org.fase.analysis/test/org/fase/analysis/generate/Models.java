package org.fase.analysis.generate;

import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitrary;
import org.fase.analysis.reference.Specification;

/** Generated models that are small enough for the reference. */
public final class Models {
    private static final int MAX_STATES = Integer.getInteger("fase.states", 150);

    private Models() {}

    public static Arbitrary<Specification> general() {
        return small(GeneralModels::text);
    }

    public static Arbitrary<Specification> response() {
        return small(ResponseModels::text);
    }

    private static Arbitrary<Specification> small(Function<Choices, String> generator) {
        return Choices.arbitrary(generator)
                .map(Specification::new)
                .filter(model -> List.of("P", "Q").stream()
                        .allMatch(name -> model.fits(Specification.process(name), MAX_STATES)));
    }
}
