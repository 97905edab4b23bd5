package org.fase.analysis.engine.latest.step;

import org.fase.analysis.runtime.Outlook;
import org.fase.analysis.runtime.WorkMeter;
import org.fase.analysis.semantics.network.Network;

/**
 * Tells the scheduler whether this engine is likely to be the quickest. It gains by leaping, which takes large bounds, or by
 * trying one order of independent actions, which takes several components and few real choices.
 */
public final class OutlookWatch {
    /** From this bound on, leaping saves much. */
    private static final long LONG_BOUND = 8;

    /** From this one on, counting time down unit by unit hardly ever ends. */
    private static final long VERY_LONG_BOUND = 64;

    private static final int SETS_PER_JUDGEMENT = 1 << 11;

    /** A search is broad if more than one in so many of its stubborn sets leaves a choice. */
    private static final int SETS_PER_CHOICE = 8;

    private final Network network;
    private final WorkMeter meter;
    private boolean listsStates;
    private long greatestBound;
    private int sets;
    private int choices;

    public OutlookWatch(Network network) {
        this.network = network;
        this.meter = network.context().meter();
        judge(false);
    }

    /** For a question that makes every engine deal with all states, so that choices are no drawback. */
    public void willListUntimedStates() {
        listsStates = true;
        meter.supervisor().willListUntimedStates();
    }

    void noteBound(long bound) {
        if (bound > greatestBound) {
            greatestBound = bound;
            judge(false);
        }
    }

    void noteStubbornSet(int transitions) {
        choices += transitions > 1 ? 1 : 0;
        if (++sets == SETS_PER_JUDGEMENT) {
            judge(choices * SETS_PER_CHOICE > sets);
            sets = 0;
            choices = 0;
        }
    }

    private void judge(boolean isBroad) {
        boolean gainsNothing = greatestBound < LONG_BOUND && (network.size() == 1 || isBroad && !listsStates);
        meter.supervisor()
                .expect(gainsNothing ? Outlook.POOR : greatestBound < VERY_LONG_BOUND ? Outlook.FAIR : Outlook.GOOD);
    }
}
