/**
 * The paper's definitions, written down as plainly as possible and with no thought for speed. The properties hold the
 * engine against them, so they must share no algorithm with it.
 */
package org.fase.analysis.reference;
