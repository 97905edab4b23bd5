/** One configuration of a network, moved on by leaps in time and by actions, and the choice of the actions to try. */
package org.fase.analysis.engine.latest.step;
