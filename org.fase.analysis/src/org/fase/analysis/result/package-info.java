/**
 * Supported API: what the analyses answer, as immutable values. Read them through their accessors; their constructors
 * serve FASE itself and may gain parameters.
 */
package org.fase.analysis.result;
