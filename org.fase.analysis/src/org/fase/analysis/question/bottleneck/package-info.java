/** Finds the prefixes of a model that hold a response process back, by analysing it with each of them made urgent. */
package org.fase.analysis.question.bottleneck;
