package org.fase.presentation.diagram;

/**
 * What a layout is to suit.
 *
 * @param aspect the width of the window or page, divided by its height
 */
public record Page(Flow flow, double aspect) {
    /** For a file. */
    public static final Page LANDSCAPE = new Page(Flow.RIGHT, 1.8);
}
