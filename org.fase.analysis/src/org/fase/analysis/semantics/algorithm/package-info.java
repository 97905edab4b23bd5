/**
 * The translation of an {@code algorithm} to PAFAS. Each process becomes a set of {@code equations}, whose instances are the
 * states of one component. Each shared variable and each channel becomes a passive component, and the accesses are hidden.
 */
package org.fase.analysis.semantics.algorithm;
