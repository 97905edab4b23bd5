package org.fase.ui.tests.analysis;

import static org.fase.ui.tests.analysis.Driver.run;
import static org.fase.ui.tests.analysis.Driver.simulator;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.fase.analysis.ui.picture.PicturePainter;
import org.fase.ui.tests.support.TestProject;
import org.fase.ui.tests.support.Wait;
import org.fase.ui.tests.support.Widgets;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A theme restyles every row that was never disposed, and crashes the JVM if GTK has freed that row. */
@SuppressWarnings("restriction")
class ThemeChangeTest {
    @Order(1)
    @RegisterExtension
    final TestProject project = new TestProject();

    @Order(2)
    @RegisterExtension
    final Driver driver = new Driver();

    @Test
    void theThemeChangesAfterSteppingThroughAWitness() throws Exception {
        var rows = new HashSet<TableItem>();
        Listener collect = event -> {
            if (event.widget instanceof TableItem row) {
                rows.add(row);
            }
        };
        Display.getCurrent().addListener(SWT.Skin, collect);
        try {
            stepThroughPipe();
        } finally {
            Display.getCurrent().removeListener(SWT.Skin, collect);
        }

        rows.removeIf(TableItem::isDisposed);
        assertFalse(rows.isEmpty());
        rows.removeIf(row -> List.of(row.getParent().getItems()).contains(row));
        assertEquals(0, rows.size(), "rows that outlive their place in a table");

        var themes = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        var before = themes.getActiveTheme();
        themes.setTheme("org.eclipse.e4.ui.css.theme.e4_dark", false);
        try {
            Wait.events();
            assertTrue(
                    PicturePainter.isDark(Widgets.all(simulator(), Table.class).get(0)));
            var state = Widgets.all(simulator(), StyledText.class).get(0);
            Wait.until("a readable state", () -> {
                state.redraw();
                state.update();
                return isLightOnDark(state);
            });
        } finally {
            themes.setTheme(before, false);
        }
    }

    private static boolean isLightOnDark(StyledText text) {
        return Arrays.stream(text.getStyleRanges())
                .allMatch(style -> brightness(style.foreground == null ? text.getForeground() : style.foreground)
                                - brightness(style.background == null ? text.getBackground() : style.background)
                        > 0.2);
    }

    private static double brightness(Color color) {
        return (0.3 * color.getRed() + 0.59 * color.getGreen() + 0.11 * color.getBlue()) / 255;
    }

    private void stepThroughPipe() throws Exception {
        Driver.pointAt(project.open(project.example("buffers.pafas")), "Pipe =");
        run("analyze");
        Driver.follow("bad cycle");
        Driver.press(Driver.steps(), "Load in Simulator");
        for (int step = 0; step < 6; step++) {
            Driver.press(simulator(), "Step Forward");
        }
    }
}
