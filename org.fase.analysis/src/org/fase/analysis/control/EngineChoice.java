package org.fase.analysis.control;

import java.util.Locale;
import java.util.Optional;
import org.fase.analysis.result.EngineKind;

/** Which engine is to answer. All give the same values; they differ in the models that they can cope with. */
public enum EngineChoice {
    /** Whichever gets there with less work. */
    AUTO,
    /** Lists the states. */
    EXPLICIT,
    /** Holds sets of states as decision diagrams. */
    SYMBOLIC,
    /** Follows only the latest runs. */
    LATEST;

    /** Empty if the engines are to take turns. */
    public Optional<EngineKind> forced() {
        return switch (this) {
            case AUTO -> Optional.empty();
            case EXPLICIT -> Optional.of(EngineKind.EXPLICIT);
            case SYMBOLIC -> Optional.of(EngineKind.SYMBOLIC);
            case LATEST -> Optional.of(EngineKind.LATEST);
        };
    }

    /** The name on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
