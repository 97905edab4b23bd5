/** Conditions over counters and shared variables, as every engine sees them. Counters are kept beside a network, not in it. */
package org.fase.analysis.semantics.condition;
