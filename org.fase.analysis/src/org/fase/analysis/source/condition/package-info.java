/** From the condition of an assertion, as it is written, to what the engines evaluate. */
package org.fase.analysis.source.condition;
