/** The checks for a verdict that holds for the wrong reason. */
package org.fase.analysis.question.caution;
