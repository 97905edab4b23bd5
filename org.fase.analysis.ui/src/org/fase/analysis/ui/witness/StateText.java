package org.fase.analysis.ui.witness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.fase.analysis.result.ComponentState;
import org.fase.analysis.result.Offer;
import org.fase.analysis.result.Step;
import org.fase.analysis.result.Witness;
import org.fase.analysis.ui.widgets.Colors;
import org.fase.analysis.ui.widgets.Controls;
import org.fase.presentation.report.Phrases;

/**
 * A state of a run: its components by name, with those shaded that the last step changed, or else its whole term. An
 * urgent prefix is orange, and a marked one that waits for a partner is underlined in grey.
 */
public final class StateText {
    private static final Pattern MARKED_PREFIX =
            Pattern.compile("(?<![\\p{L}\\p{N}_'.])_(\\p{L}[\\p{L}\\p{N}_']*(\\([^()]*\\))?|\\{[^{}]*})");

    /** Keeps a component on one line where it fits. */
    private static final char NO_BREAK = '\u00a0';

    private static final int MARGIN = 6;

    /** More components than this are not all in sight, so the changed ones come first. */
    private static final int MOST_IN_ORDER = 12;

    /** Wrapping more would hold up the UI thread. */
    private static final int MOST_CHARACTERS = 20_000;

    private final StyledText text;
    private final double share;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private String heading = "";
    private Witness run;
    private int stepsTaken;
    private boolean wholeTerm;

    /**
     * @param parent has a grid layout
     * @param share the most that it takes of the parent's height
     */
    public StateText(Composite parent, double share) {
        this.share = share;
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(3);
        text.setAlwaysShowScrollBars(false);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, 1).applyTo(text);
        Colors.whenThemed(text, this::write);
        parent.addListener(SWT.Resize, event -> fit(1));
    }

    public Control control() {
        return text;
    }

    /** Forgets how high the states of the last run were. */
    public void shrink() {
        ((GridData) text.getLayoutData()).heightHint = 1;
    }

    /** What the user has selected here, if the keyboard is here. */
    public Optional<String> selection() {
        return Controls.selection(text);
    }

    /** @param title a line in bold above the state, or nothing */
    public void show(String title, Witness shown, int steps) {
        heading = title;
        run = shown;
        stepsTaken = steps;
        write();
    }

    public void showWholeTerm(boolean whole) {
        wholeTerm = whole;
        write();
    }

    private void write() {
        if (run == null) {
            return;
        }
        content.setLength(0);
        styles.clear();
        if (!heading.isEmpty()) {
            append(heading + "\n", null).fontStyle = SWT.BOLD;
        }
        Optional<Step> last =
                stepsTaken == 0 ? Optional.empty() : Optional.of(run.steps().get(stepsTaken - 1));
        List<ComponentState> components = run.componentsAfter(stepsTaken);

        if (wholeTerm || components.isEmpty()) {
            appendTerm(last.map(Step::term).orElse(run.initialTerm()), List.of(), null);
        } else {
            appendComponents(components, Set.copyOf(last.map(Step::changed).orElse(List.of())));
        }
        text.setText(content.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        fit(((GridData) text.getLayoutData()).heightHint);
    }

    private void appendComponents(List<ComponentState> components, Set<Integer> changed) {
        List<Integer> order = IntStream.range(0, components.size())
                .filter(index -> components.get(index).present())
                .boxed()
                .sorted(Comparator.comparing(index -> components.size() > MOST_IN_ORDER && !changed.contains(index)))
                .toList();
        for (int written = 0; written < order.size(); written++) {
            if (content.length() > MOST_CHARACTERS) {
                append("and " + Phrases.count(order.size() - written, "more component"), null);
                return;
            }
            ComponentState component = components.get(order.get(written));
            Color shade = changed.contains(order.get(written)) ? Colors.shade(text) : null;
            StyleRange name = append(nameBefore(component).replace(' ', NO_BREAK), shade);
            name.foreground = shade == null ? Colors.muted(text) : Colors.link();
            String term = component.term().replace(' ', NO_BREAK);
            if (component.role() == ComponentState.Role.TERM) {
                appendTerm(term, component.offers(), shade);
            } else {
                append(term, shade);
            }
            content.append("     ");
        }
    }

    /** Without offers there is no telling which marks are urgent, so they are only underlined. */
    private void appendTerm(String term, List<Offer> offers, Color shade) {
        int done = 0;
        for (Matcher marked = MARKED_PREFIX.matcher(term); marked.find(); done = marked.end()) {
            append(term.substring(done, marked.start()), shade).font = JFaceResources.getTextFont();
            String action = marked.group(1).replace(NO_BREAK, ' ');
            boolean urgent = offers.stream()
                    .anyMatch(offer -> offer.status() == Offer.Status.URGENT
                            && (action.startsWith("{")
                                    ? offer.read()
                                    : offer.action().equals(action)));
            StyleRange style = append(marked.group(), shade);
            style.font = JFaceResources.getTextFont();
            style.foreground = urgent ? Colors.urgent(text) : null;
            style.underline = true;
            style.underlineColor = urgent ? null : Colors.muted(text);
        }
        append(term.substring(done), shade).font = JFaceResources.getTextFont();
    }

    /** As {@code Stage(1): }, or {@code turn = } for a variable. */
    static String nameBefore(ComponentState component) {
        return component.name() + (component.role() == ComponentState.Role.VARIABLE ? " = " : ": ");
    }

    private StyleRange append(String words, Color shade) {
        String piece = Controls.withWholeOperators(words);
        StyleRange style = new StyleRange(content.length(), piece.length(), null, shade);
        if (!piece.isEmpty()) {
            styles.add(style);
            content.append(piece);
        }
        return style;
    }

    /** As high as its text, within a share of the room. Stepping does not shrink it, so that the rows beside it keep still. */
    private void fit(int least) {
        Point room = text.getParent().getSize();
        int width = Math.max(1, room.x - 2 * MARGIN - text.getVerticalBar().getSize().x);
        int wanted = text.computeSize(width, SWT.DEFAULT).y - 2 * MARGIN;
        ((GridData) text.getLayoutData()).heightHint =
                Math.max(1, Math.min(Math.max(least, wanted), (int) (room.y * share)));
        text.getParent().layout();
    }
}
