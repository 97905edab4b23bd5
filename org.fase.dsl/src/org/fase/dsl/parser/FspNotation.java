package org.fase.dsl.parser;

/** Recognises the forms of FSP, the language of the LTSA tool, and shows the PAFAS ones. */
final class FspNotation {
    private static final String FORALL =
            "A parallel composition over a range is written par(i : 0..N) P(i), and a choice sum(i : 0..N) P(i).";

    private FspNotation() {}

    /** Null if the failure has another cause. */
    static Diagnosis recognise(ParseFailure failure) {
        if (failure.at() == failure.start()) {
            boolean composite = failure.found("||") && failure.word(1).isName();
            return composite
                    ? failure.foreign(0, 0, "A composition is defined like any process: S = P || Q;", "")
                    : null;
        }
        if (failure.rule().equals("Definition") && !failure.expects(";")) {
            return head(failure);
        }
        if (failure.isAfterAction() && failure.precedingName().is("when") && !failure.found("->", ")", "/")) {
            int when = failure.distanceOfPrecedingName();
            String message = "A guard is written if (condition) a.P, and guarded branches are joined with '+'.";
            return failure.follows(")")
                    ? failure.foreign(when, when, message, "if")
                    : failure.foreign(when, when, message);
        }
        if (failure.isAfterAction() && failure.follows("forall")) {
            return failure.foreign(-1, -1, FORALL);
        }
        return rangeInAction(failure);
    }

    private static Diagnosis head(ParseFailure failure) {
        if (failure.follows("range") && failure.word(0).isName()) {
            return failure.foreign(
                    -1,
                    -1,
                    "A range of numbers has no name. Name its end, as in const N = 3; and write it where it is"
                            + " used: sum(i : 0..N) a(i).P. Or name its values: enum R {low, high};");
        }
        if (failure.expects("=") && failure.found("[") || failure.expects(")") && failure.found(":", "=")) {
            return failure.foreign(
                    0, 0, "Parameters stand in parentheses, with no range, type or default: P(i) = a.P(i + 1);");
        }
        return null;
    }

    /** Both {@code a[i : 0..N]} and {@code a(i : 0..N)}. */
    private static Diagnosis rangeInAction(ParseFailure failure) {
        boolean square =
                failure.isAfterAction() && failure.found("[") && failure.word(2).is(":");
        boolean round = failure.rule().equals("PrefixAction")
                && failure.found(":")
                && failure.word(-2).isAnyOf("(", ",");
        if (!square && !round) {
            return null;
        }
        int name = square ? failure.distanceOfPrecedingName() : failure.distanceOfOpenBracket(0) - 1;
        String action = failure.word(name).text();
        if (action.equals("forall")) {
            return failure.foreign(name, name, FORALL);
        }
        return failure.foreign(
                0, 0, "A choice among the values of an index is written sum(i : 0..N) " + action + "(i).P.");
    }
}
