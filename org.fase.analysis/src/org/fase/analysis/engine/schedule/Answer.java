package org.fase.analysis.engine.schedule;

import java.util.Optional;
import org.fase.analysis.result.EngineKind;
import org.fase.analysis.result.Substitution;

/** What an engine found, with the engine, and the reason if that is not the one that was forced. */
public record Answer<T>(T value, EngineKind engine, Optional<Substitution> substitution) {}
