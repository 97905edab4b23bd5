package org.fase.analysis.source;

import org.fase.analysis.term.Term;
import org.fase.analysis.term.Terms;

/** A closed term, and the factory it belongs to. */
public record ProcessTerm(Terms terms, Term term) {}
