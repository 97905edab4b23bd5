package org.fase.analysis.graph;

/**
 * What holds for a process, although a graph that was cut down from its RTS may no longer show it.
 *
 * @param mergedPending it is a response process, but minimizing merged states with different numbers of pending requests
 * @param timeCanStop time can stop for ever with a request pending; a reduced graph lacks the time steps to tell
 */
public record SourceProperties(boolean mergedPending, boolean timeCanStop) {
    public static final SourceProperties NONE = new SourceProperties(false, false);
}
