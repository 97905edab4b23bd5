package org.fase.dsl.ide.index;

import org.fase.dsl.ide.text.Span;

/**
 * A statement of an algorithm as a hover shows it.
 *
 * @param span the whole statement, with its blocks
 * @param steps a sentence on the steps that it takes; empty if it has an error
 */
public record StatementEntry(Span span, String steps) {}
