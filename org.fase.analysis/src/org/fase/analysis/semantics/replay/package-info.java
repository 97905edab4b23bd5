/** Spells out the states and steps of a compiled network for people: in witnesses of any engine, and in simulations. */
package org.fase.analysis.semantics.replay;
