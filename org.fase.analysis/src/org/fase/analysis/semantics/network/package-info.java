/**
 * A process compiled to a network: one automaton for each operand of its parallel operators, and the wiring that says
 * which of their moves happen together. A state of the process is a vector with one local state for each component,
 * and the initial state is all zeros. How such vectors are stored is up to the engine that uses the network.
 */
package org.fase.analysis.semantics.network;
