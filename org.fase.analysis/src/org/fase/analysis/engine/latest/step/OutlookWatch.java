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

    /** With so many, one run costs far less than the set of all interleavings. */
    private static final int MANY_COMPONENTS = 32;

    private static final int MANY_STATES = 100_000;
    private static final int SETS_PER_JUDGEMENT = 1 << 11;

    /** A search is broad if more than one in so many of its stubborn sets leaves a choice. */
    private static final int SETS_PER_CHOICE = 8;

    private final Network network;
    private final WorkMeter meter;
    private boolean listsStates;
    private long greatestBound;
    private int sets;
    private int choices;
    private boolean isBroad;
    private boolean isSingleRun;
    private boolean hasListedMany;

    public OutlookWatch(Network network) {
        this.network = network;
        this.meter = network.context().meter();
        judge();
    }

    /** For a question that makes every engine deal with all states, so that choices are no drawback. */
    public void willListUntimedStates() {
        listsStates = true;
        meter.supervisor().willListUntimedStates();
    }

    /** An engine that has listed so many before any other has answered is past what is hard for it. */
    public void noteUntimedStates(int states) {
        hasListedMany = states >= MANY_STATES;
        judge();
    }

    void noteBound(long bound) {
        if (bound > greatestBound) {
            greatestBound = bound;
            judge();
        }
    }

    void noteStubbornSet(int transitions) {
        choices += transitions > 1 ? 1 : 0;
        if (++sets == SETS_PER_JUDGEMENT) {
            isBroad = choices * SETS_PER_CHOICE > sets;
            isSingleRun = choices == 0;
            judge();
            sets = 0;
            choices = 0;
        }
    }

    private void judge() {
        meter.supervisor().expect(outlook());
    }

    private Outlook outlook() {
        if (greatestBound >= VERY_LONG_BOUND) {
            return Outlook.UNRIVALLED;
        }
        boolean hasNoOrdersToSkip = network.size() == 1 || network.isMostlyOneComponent() || isBroad && !listsStates;
        if (greatestBound < LONG_BOUND && hasNoOrdersToSkip) {
            return Outlook.POOR;
        }
        return hasListedMany || isSingleRun && network.size() >= MANY_COMPONENTS ? Outlook.GOOD : Outlook.FAIR;
    }
}
