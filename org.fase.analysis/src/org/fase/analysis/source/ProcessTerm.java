package org.fase.analysis.source;

import org.fase.analysis.semantics.term.Term;
import org.fase.analysis.semantics.term.Terms;

/** A closed term, with the table that it and the terms derived from it belong to, and the text they come from. For one thread. */
public record ProcessTerm(Terms terms, Term term, WrittenActions text) {}
