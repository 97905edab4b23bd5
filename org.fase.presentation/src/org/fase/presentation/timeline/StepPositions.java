package org.fase.presentation.timeline;

/** Where the steps of a run stand from left to right. */
interface StepPositions {
    /** The room for the rounds of a cycle that are not drawn. */
    double FOLD_WIDTH = 18;

    double left(int step);

    /** For an action the same as its left. */
    double right(int step);

    double start();

    double end();

    Wrapping wrapping();

    double cycleLeft();

    double cycleRight();

    /** Where the rounds that are not drawn have ended. */
    default double afterFold() {
        return cycleRight() + FOLD_WIDTH;
    }
}
