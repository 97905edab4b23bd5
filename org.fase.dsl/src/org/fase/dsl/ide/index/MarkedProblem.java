package org.fase.dsl.ide.index;

import java.util.List;
import org.fase.dsl.ide.text.Span;

/** An error or warning as an editor shows it, with the ways to repair it. */
public record MarkedProblem(boolean isError, String message, int line, Span span, List<Fix> fixes) {}
