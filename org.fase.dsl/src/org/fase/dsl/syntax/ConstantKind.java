package org.fase.dsl.syntax;

import org.fase.dsl.pafas.Constant;

/** What a {@code const} declares. */
public enum ConstantKind {
    INTEGER("constant"),
    FUNCTION("function"),
    LIST("list");

    private final String noun;

    ConstantKind(String noun) {
        this.noun = noun;
    }

    public static ConstantKind of(Constant constant) {
        if (!constant.getParameters().isEmpty()) {
            return FUNCTION;
        }
        return constant.getItems().isEmpty() ? INTEGER : LIST;
    }

    public String noun() {
        return noun;
    }
}
