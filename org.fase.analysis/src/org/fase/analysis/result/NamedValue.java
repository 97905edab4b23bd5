package org.fase.analysis.result;

/**
 * The value of a counter or of a shared variable in some state.
 *
 * @param name with its arguments or indices, as {@code waiting(2)} or {@code level[0]}
 * @param value a number, {@code true}, {@code false}, or a constant of an enumeration
 */
public record NamedValue(String name, String value) {
    @Override
    public String toString() {
        return name + " = " + value;
    }
}
