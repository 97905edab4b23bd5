/** The transitions of a network, applied to whole decision diagrams: events, saturation, and the time step. */
package org.fase.analysis.engine.symbolic.relation;
