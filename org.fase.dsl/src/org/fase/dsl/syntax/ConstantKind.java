package org.fase.dsl.syntax;

import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Enumeration;

/** What a {@code const}, or a name in an {@code enum}, declares. */
public enum ConstantKind {
    INTEGER("constant"),
    FUNCTION("function"),
    LIST("list"),
    ENUMERATED("enumeration value");

    private final String noun;

    ConstantKind(String noun) {
        this.noun = noun;
    }

    public static ConstantKind of(Constant constant) {
        if (constant.eContainer() instanceof Enumeration) {
            return ENUMERATED;
        }
        if (!constant.getParameters().isEmpty()) {
            return FUNCTION;
        }
        return constant.getItems().isEmpty() ? INTEGER : LIST;
    }

    public String noun() {
        return noun;
    }
}
