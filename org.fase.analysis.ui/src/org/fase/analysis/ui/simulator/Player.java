package org.fase.analysis.ui.simulator;

import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Display;
import org.fase.analysis.ui.widgets.Actions;
import org.fase.analysis.ui.widgets.Icon;

/** The button that plays and pauses. While it plays, each step that arrives is followed by another. */
final class Player {
    private static final int PAUSE_MILLIS = 600;

    private final IAction action = Actions.of("Play", Icon.PLAY, this::toggle);
    private final Runnable step;
    private final Runnable tick = this::tick;
    private boolean playing;

    Player(Runnable step) {
        this.step = step;
    }

    IAction action() {
        return action;
    }

    void arrived() {
        if (playing) {
            Display.getCurrent().timerExec(PAUSE_MILLIS, tick);
        }
    }

    void pause() {
        setPlaying(false);
    }

    private void toggle() {
        setPlaying(!playing);
        tick();
    }

    private void tick() {
        if (playing) {
            step.run();
        }
    }

    private void setPlaying(boolean now) {
        if (playing != now) {
            playing = now;
            action.setText(now ? "Pause" : "Play");
            action.setToolTipText(action.getText());
            action.setImageDescriptor((now ? Icon.PAUSE : Icon.PLAY).descriptor());
        }
    }
}
