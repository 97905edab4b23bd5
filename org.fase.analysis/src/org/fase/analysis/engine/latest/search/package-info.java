/** The searches over configurations: for the latest time, and without time. */
package org.fase.analysis.engine.latest.search;
