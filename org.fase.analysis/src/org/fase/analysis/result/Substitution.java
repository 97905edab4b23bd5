package org.fase.analysis.result;

/**
 * Why a result is not from the engine that was forced.
 *
 * @param reason a clause about that engine, such as {@code it cannot compare refusal traces}
 */
public record Substitution(EngineKind forced, String reason) {}
