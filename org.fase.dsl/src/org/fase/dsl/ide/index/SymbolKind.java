package org.fase.dsl.ide.index;

/** What a name can stand for. */
public enum SymbolKind {
    PROCESS("process"),
    RECURSION_VARIABLE("recursion variable"),
    CONSTANT("constant"),
    FUNCTION("function"),
    LIST("list"),
    PARAMETER("parameter"),
    SET("set"),
    ACTION("action");

    private final String noun;

    SymbolKind(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    /** Whether only one declaration can see such a name. */
    public boolean isLocal() {
        return this == RECURSION_VARIABLE || this == PARAMETER;
    }
}
