package org.fase.dsl.ide.index;

import org.fase.dsl.ide.text.Span;

/**
 * An assertion as the outline and a code lens show it.
 *
 * @param span from 'assert' to the ';'
 * @param text what lies between the two, on one line
 */
public record AssertionEntry(Span span, String text) {}
