package org.fase.analysis.source;

import org.fase.analysis.graph.Run;
import org.fase.analysis.result.Witness;

/** A run of a {@link ProcessGraph}, and what it shows. */
public record GraphRun(Run run, Witness.Role role) {}
