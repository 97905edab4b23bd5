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
    ACTION("action"),
    ENUMERATION("enumeration"),
    ENUMERATION_VALUE("value"),
    COUNTER("counter"),
    ALGORITHM("algorithm"),
    ALGORITHM_PROCESS("process"),
    SHARED_VARIABLE("shared variable"),
    LOCAL_VARIABLE("local variable"),
    CHANNEL("channel"),
    LABEL("label");

    private final String noun;

    SymbolKind(String noun) {
        this.noun = noun;
    }

    public String noun() {
        return noun;
    }

    /** Whether commands and assertions can take such a name as their process. */
    public boolean isProcess() {
        return this == PROCESS || this == ALGORITHM;
    }

    /** Whether such a name is declared inside an algorithm. */
    public boolean isInAlgorithm() {
        return switch (this) {
            case ALGORITHM_PROCESS, SHARED_VARIABLE, LOCAL_VARIABLE, CHANNEL, LABEL -> true;
            default -> false;
        };
    }

    /** Whether a whole file sees such a name, as do the files that import it. */
    public boolean isGlobal() {
        return this != RECURSION_VARIABLE && this != PARAMETER && !isInAlgorithm();
    }

    /** Whether only one declaration can see such a name. A shared variable is also seen by assertions. */
    public boolean isLocal() {
        return !isGlobal() && this != SHARED_VARIABLE;
    }
}
