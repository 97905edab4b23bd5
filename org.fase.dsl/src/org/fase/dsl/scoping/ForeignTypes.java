package org.fase.dsl.scoping;

import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.problem.ModelProblems;
import org.fase.dsl.problem.Wording;
import org.fase.dsl.source.Position;
import org.fase.dsl.source.Positions;

/** Explains the types of programming languages, which the grammar reads as names of enumerations. */
final class ForeignTypes {
    private static final String RANGES = "The type of a number is the range of its values, as in 0..N.";

    private ForeignTypes() {}

    /** Returns whether the name, which no enumeration has, is that of such a type. */
    static boolean report(String name, EObject use, ModelProblems problems) {
        Position position = Positions.of(use);
        String unknown = "There is no type " + Wording.quote(name) + ". ";
        switch (name.toLowerCase(Locale.ROOT)) {
            case "bool", "boolean" -> {
                if (use.eContainer() instanceof IndexRange) {
                    problems.error(Codes.FOREIGN_NOTATION, Wording.NUMERIC_INDEX, position, "0..1");
                } else {
                    problems.error(
                            Codes.FOREIGN_NOTATION, unknown + "That of a condition is 'bool'.", position, "bool");
                }
            }
            case "bit" -> problems.error(Codes.FOREIGN_NOTATION, unknown + RANGES, position, "0..1");
            case "byte" -> problems.error(Codes.FOREIGN_NOTATION, unknown + RANGES, position, "0..255");
            case "int", "integer", "nat", "natural", "short", "long", "unsigned", "pid" ->
                problems.error(Codes.FOREIGN_NOTATION, unknown + RANGES, position);
            default -> {
                return false;
            }
        }
        return true;
    }
}
