/** Writes the translation of an algorithm as a .pafas file, for people to read. No analysis uses this text. */
package org.fase.analysis.semantics.algorithm.text;
