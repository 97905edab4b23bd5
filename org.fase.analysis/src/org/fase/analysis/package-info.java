/** Supported API: the facade that the command line, the IDE and Java programs all use. Start at {@link org.fase.analysis.Fase}. */
package org.fase.analysis;
