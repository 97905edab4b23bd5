package org.fase.dsl.ide.index;

import org.fase.dsl.ide.text.Span;

/** One place where a symbol is named. */
public record Occurrence(Symbol symbol, Span span, boolean declares) {}
