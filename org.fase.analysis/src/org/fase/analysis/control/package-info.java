/** Supported API: how a caller bounds, watches and cancels an analysis, and how an analysis can fail. */
package org.fase.analysis.control;
