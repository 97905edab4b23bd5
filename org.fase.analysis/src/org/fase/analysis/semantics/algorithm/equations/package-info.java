/** The statements of a process as equations between process names, whose parameters are the values that still matter. */
package org.fase.analysis.semantics.algorithm.equations;
