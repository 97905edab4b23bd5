package org.fase.analysis.generate;

import java.util.List;
import java.util.stream.Collectors;
import org.fase.analysis.generate.Scope.Type;
import org.fase.analysis.generate.Scope.Variable;

/** The expressions of generated algorithms. Each is a factor, so that it can stand anywhere. */
final class Expressions {
    static final String CONSTANTS = """
            enum Colour {red, green, blue};
            const ONE = 1;
            const Table = [2, 0, 1];
            const next(k) = (k + 1) % 3;
            """;

    /** A declaration of an index, and the scope that knows it. */
    record Binder(String text, Scope inner) {}

    private final Choices choices;
    private boolean careless;
    private int names;

    /** @param careless whether it now and then leaves out what keeps a run from an error */
    Expressions(Choices choices, boolean careless) {
        this.choices = choices;
        this.careless = careless;
    }

    boolean slips() {
        return careless && choices.oneIn(3);
    }

    String fresh(String stem) {
        return stem + names++;
    }

    /** A value of the type, unless it slips. */
    String value(Type type, Scope scope, int depth) {
        if (type.equals(Type.BOOL)) {
            return condition(scope, depth);
        }
        if (type.equals(Type.WIDE)) {
            return "(" + value(Type.SIGNED, scope, depth) + " * 1000003)";
        }
        List<Variable> fitting = scope.variables(variable -> variable.type().fitsInto(type));
        int form = choices.below(depth > 0 ? 8 : 4);
        if (form == 0 || form < 4 && fitting.isEmpty()) {
            return type.equals(Type.COLOUR)
                    ? choices.of("red", "green", "blue")
                    : String.valueOf(choices.between(type.low(), type.high()));
        }
        if (form < 4) {
            return use(choices.of(fitting), scope, depth);
        }
        if (form == 4) {
            return ternary(type, scope, depth - 1);
        }
        String integer = integer(scope, depth);
        String offset = type.low() == 0 ? "" : " + " + type.low();
        return slips() ? integer : "(" + integer + " % " + (type.high() - type.low() + 1) + offset + ")";
    }

    /** Without a slip, which could make a range or an action's index too large to list, or an initial value wrong. */
    String safeValue(Type type, Scope scope, int depth) {
        boolean before = careless;
        careless = false;
        String value = value(type, scope, depth);
        careless = before;
        return value;
    }

    /** It depends on a variable, so that only a run can tell. */
    String perhapsNegative(Scope scope) {
        Variable variable = choices.of(scope.variables());
        return "(" + use(variable, scope, 0) + (variable.type().equals(Type.BOOL) ? " ? 0 : -1)" : " % 2 - 1)");
    }

    String indices(List<Type> dimensions, Scope scope, int depth) {
        return dimensions.isEmpty()
                ? ""
                : dimensions.stream()
                        .map(type -> value(type, scope, depth))
                        .collect(Collectors.joining(", ", "[", "]"));
    }

    String use(Variable variable, Scope scope, int depth) {
        // Otherwise each index could be an element of an array again, without end.
        Scope inner = depth > 0 ? scope : scope.only(other -> other.dimensions().isEmpty());
        return variable.name() + indices(variable.dimensions(), inner, depth - 1);
    }

    String condition(Scope scope, int depth) {
        List<Variable> flags = scope.variables(variable -> variable.type().equals(Type.BOOL));
        int inner = depth - 1;
        return switch (choices.below(depth > 0 ? 11 : 4)) {
            case 0, 1 -> flags.isEmpty() ? comparison(scope, 0) : use(choices.of(flags), scope, depth);
            case 2 -> comparison(scope, 0);
            case 3 -> choices.oneIn(3) ? choices.of("true", "false") : comparison(scope, 0);
            case 4 -> comparison(scope, depth);
            case 5 -> "!" + condition(scope, inner);
            case 6, 7 -> {
                String operator = choices.of(" && ", " || ");
                String third = choices.oneIn(4) ? operator + condition(scope, 0) : "";
                yield "(" + condition(scope, inner) + operator + condition(scope, inner) + third + ")";
            }
            case 8 ->
                choices.oneIn(2)
                        ? ternary(Type.BOOL, scope, inner)
                        : "(" + condition(scope, inner) + choices.of(" == ", " != ") + condition(scope, inner) + ")";
            default -> quantifier(scope, inner);
        };
    }

    /** A condition whose evaluation begins with a read, if there is a shared variable. */
    String readingCondition(Scope scope, int depth) {
        List<Variable> shared = scope.variables(Variable::isShared);
        if (shared.isEmpty() || slips()) {
            return condition(scope, depth);
        }
        Variable variable = choices.of(shared);
        String test = use(variable, scope, 1) + choices.of(" != ", " == ") + value(variable.type(), scope, 0);
        return choices.oneIn(2) ? test + choices.of(" || ", " && ") + condition(scope, depth) : test;
    }

    /** The range may be empty. */
    Binder binder(Scope scope, int depth) {
        String name = fresh("k");
        Type type = choices.of(List.of(Type.BIT, Type.BIT, Type.COLOUR, Type.SMALL));
        String range = type.equals(Type.COLOUR) || !choices.oneIn(2)
                ? type.text()
                : safeValue(Type.BIT, scope, depth) + ".." + safeValue(type, scope, 1);
        return new Binder(name + " : " + range, scope.withIndex(name, type));
    }

    private String quantifier(Scope scope, int depth) {
        Binder binder = binder(scope, depth);
        String ranges = binder.text();
        if (choices.oneIn(5)) {
            binder = binder(binder.inner(), 0);
            ranges += ", " + binder.text();
        }
        return choices.of("all(", "some(") + ranges + ") (" + condition(binder.inner(), depth) + ")";
    }

    private String comparison(Scope scope, int depth) {
        return "(" + integer(scope, depth) + choices.of(" == ", " != ", " < ", " <= ", " > ", " >= ")
                + value(Type.SMALL, scope, depth - 1) + ")";
    }

    private String ternary(Type type, Scope scope, int depth) {
        String second = choices.oneIn(4) ? condition(scope, 0) + " ? " + value(type, scope, 0) + " : " : "";
        return "(" + condition(scope, depth) + " ? " + value(type, scope, depth) + " : " + second
                + value(type, scope, depth) + ")";
    }

    private String integer(Scope scope, int depth) {
        List<Variable> numbers = scope.variables(variable -> !variable.type().equals(Type.BOOL));
        int inner = depth - 1;
        return switch (choices.below(depth > 0 ? 10 : 2)) {
            case 0, 1 -> numbers.isEmpty() ? "ONE" : use(choices.of(numbers), scope, depth);
            case 2 -> "(" + integer(scope, inner) + " + ONE)";
            case 3 -> "(" + integer(scope, inner) + choices.of(" + ", " - ") + integer(scope, inner) + ")";
            case 4 ->
                "(" + integer(scope, inner) + " - " + integer(scope, 0) + " * " + value(Type.SMALL, scope, 0) + ")";
            case 5 -> {
                String divisor = slips() ? integer(scope, 0) : "(abs(" + integer(scope, 0) + ") + 1)";
                yield "(" + integer(scope, inner) + choices.of(" / ", " % ") + divisor + ")";
            }
            case 6 -> choices.of("min(", "max(") + integer(scope, inner) + ", " + integer(scope, 0) + ")";
            case 7 -> choices.of("next(", "-(") + integer(scope, inner) + ")";
            case 8 -> "Table[" + (slips() ? integer(scope, 0) : value(Type.SMALL, scope, inner)) + "]";
            default -> "(" + ternary(Type.SMALL, scope, inner) + " + " + integer(scope, 0) + ")";
        };
    }
}
