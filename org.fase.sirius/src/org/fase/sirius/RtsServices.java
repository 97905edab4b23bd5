package org.fase.sirius;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.PlatformUI;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.RtsPackage;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionKind;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.presentation.diagram.Notation;

/** What the {@code service:} expressions of rts.odesign call. Sirius passes the element as the only argument. */
public final class RtsServices {
    /** Sirius names an exported image after the diagram, and Windows allows no colon in a file name. */
    public String title(TransitionSystem system) {
        return Notation.title(system).replace(':', ',');
    }

    public String caption(TransitionSystem system) {
        return Notation.heading(system) + "\n" + Notation.summary(system)
                + (system.isExcerpt() ? "\nDouble-click a state with a + to see more." : "");
    }

    public String stateLabel(State state) {
        return Notation.label(state).replace(' ', '\n');
    }

    public String tooltip(State state) {
        return Notation.tooltip(state);
    }

    public String transitionLabel(Transition transition) {
        return Notation.label(transition);
    }

    public List<Transition> actions(TransitionSystem system) {
        return transitions(system, TransitionKind.ACTION);
    }

    public List<Transition> taus(TransitionSystem system) {
        return transitions(system, TransitionKind.TAU);
    }

    public List<Transition> fullSteps(TransitionSystem system) {
        return transitions(system, TransitionKind.FULL_STEP);
    }

    public List<Transition> conditionalSteps(TransitionSystem system) {
        return transitions(system, TransitionKind.CONDITIONAL_STEP);
    }

    /** Sirius has no literal for false without AQL. */
    public boolean never(EObject element) {
        return false;
    }

    public boolean isHighlighted(EObject element) {
        return highlight(element) != Highlight.NONE;
    }

    public boolean isOnCycle(EObject element) {
        return highlight(element) == Highlight.CYCLE;
    }

    /** Text, because it stands in for an expression: Sirius ignores a number there. */
    public String lineWidth(EObject element) {
        return isOnCycle(element) ? "3" : "2";
    }

    public boolean isCatastrophic(EObject element) {
        return isHighlighted(element) && system(element).getCycleKind() == CycleKind.CATASTROPHIC;
    }

    public boolean isBad(EObject element) {
        return isHighlighted(element) && !isCatastrophic(element);
    }

    /** Sirius asks this of highlighted transitions too, and ignores the answer. */
    public String highlightedImage(EObject element) {
        return "/org.fase.sirius/description/states/"
                + (isCatastrophic(element) ? "catastrophic-" : "bad-")
                + highlight(element)
                + (hasHiddenTransitions(element) && !isOnCycle(element) ? "-partial.svg" : ".svg");
    }

    public boolean hasHiddenTransitions(EObject element) {
        return semantic(element) instanceof State state && state.getHiddenTransitions() > 0;
    }

    public boolean isInExcerpt(EObject element) {
        return EcoreUtil.getRootContainer(element) instanceof TransitionSystem system && system.isExcerpt();
    }

    public EObject expandState(EObject element) {
        if (semantic(element) instanceof State state) {
            Expansion.around(state);
        }
        return element;
    }

    public EObject expandAll(EObject element) {
        Expansion.everywhere(system(element));
        return element;
    }

    /** Sirius's own dialog for fonts would also give all labels one colour and one size. */
    public EObject useInstalledFont(EObject element) throws CoreException {
        Optional<Sirius> session = Sirius.holding(system(element));
        if (session.isPresent()) {
            session.get().setFont(PlatformUI.getWorkbench().getDisplay().syncCall(LabelFont::installed));
        }
        return element;
    }

    private static List<Transition> transitions(TransitionSystem system, TransitionKind kind) {
        return system.getStates().stream()
                .flatMap(state -> state.getTransitions().stream())
                .filter(transition -> transition.getKind() == kind)
                .toList();
    }

    /** For a double-click Sirius passes the node that shows the state. */
    private static EObject semantic(EObject element) {
        return element.eClass().getEPackage() == RtsPackage.eINSTANCE ? element : Features.object(element, "target");
    }

    private static TransitionSystem system(EObject element) {
        return (TransitionSystem) EcoreUtil.getRootContainer(element);
    }

    private static Highlight highlight(EObject element) {
        if (element instanceof State state) {
            return state.getHighlight();
        }
        return element instanceof Transition transition ? transition.getHighlight() : Highlight.NONE;
    }
}
