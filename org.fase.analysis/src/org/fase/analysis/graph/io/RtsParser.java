package org.fase.analysis.graph.io;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.eclipse.emf.ecore.util.InternalEList;
import org.fase.analysis.rts.CycleKind;
import org.fase.analysis.rts.Graph;
import org.fase.analysis.rts.Highlight;
import org.fase.analysis.rts.RtsFactory;
import org.fase.analysis.rts.RtsPackage;
import org.fase.analysis.rts.State;
import org.fase.analysis.rts.Transition;
import org.fase.analysis.rts.TransitionKind;
import org.fase.analysis.rts.TransitionSystem;
import org.fase.analysis.runtime.RunContext;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.ext.DefaultHandler2;

/** Turns the elements of a .rts file into objects, one at a time, and refuses what rts.ecore does not have. */
final class RtsParser extends DefaultHandler2 {
    private static final String ROOT = "TransitionSystem";
    private static final Set<String> ROOT_ATTRIBUTES = Set.of(
            "version",
            "process",
            "source",
            "graph",
            "minimized",
            "mergedPending",
            "timeCanStop",
            "excerpt",
            "stateCount",
            "transitionCount",
            "cycleKind",
            "initial");
    private static final Set<String> CONSTANT_ATTRIBUTES = Set.of("name", "value");
    private static final Set<String> STATE_ATTRIBUTES =
            Set.of("number", "term", "pending", "highlight", "hiddenTransitions");
    private static final Set<String> TRANSITION_ATTRIBUTES = Set.of("kind", "action", "highlight", "target");

    private final Path file;
    private final ConsistencyCheck sink;
    private final Deque<String> open = new ArrayDeque<>();
    private final Set<String> constantNames = new HashSet<>();
    private final StringBuilder urgentAction = new StringBuilder();
    private Locator locator;
    private long elements;
    private TransitionSystem system;
    private Transition transition;
    private int target;
    private Place transitionPlace;

    RtsParser(Path file, RtsSink sink, RunContext context) {
        this.file = file;
        this.sink = new ConsistencyCheck(sink, context);
    }

    Place place() {
        return locator == null
                ? new Place(file, 1, 1)
                : new Place(file, locator.getLineNumber(), locator.getColumnNumber());
    }

    long elements() {
        return elements;
    }

    /** Whether the root element has been closed. */
    boolean isComplete() {
        return system != null && open.isEmpty();
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void startDTD(String name, String publicId, String systemId) {
        throw place().error("a .rts file has no DOCTYPE: entities and external references are never resolved");
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        elements++;
        Element element = new Element(name, attributes, place());
        if (open.isEmpty()) {
            startRoot(namespace, element);
        } else if (!(namespace.isEmpty() || namespace.equals(RtsPackage.eNS_URI)) || !startChild(element)) {
            throw place().error("<" + open.peek() + "> cannot contain the element " + Place.quote(qualifiedName));
        }
        open.push(name);
    }

    @Override
    public void characters(char[] text, int start, int length) {
        if ("urgent".equals(open.peek())) {
            urgentAction.append(text, start, length);
            return;
        }
        for (int i = start; i < start + length; i++) {
            if (text[i] > ' ' && !Character.isSpaceChar(text[i])) {
                String found = new String(text, start, length).strip();
                throw place().error("<" + open.peek() + "> cannot contain the text " + Place.quote(found));
            }
        }
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        switch (open.pop()) {
            case "urgent" -> {
                // Adding without the list's search for duplicates keeps a huge set linear.
                ((InternalEList<String>) transition.getUrgent())
                        .addUnique(urgentAction.toString().strip());
                urgentAction.setLength(0);
            }
            case "transitions" -> sink.transition(transition, target, transitionPlace);
            case ROOT -> sink.end(place());
            default -> {
                // Constants and states are complete with their start tags.
            }
        }
    }

    private boolean startChild(Element element) {
        String name = element.name();
        if (name.equals("transitions") && open.peek().equals("states")) {
            startTransition(element);
        } else if (name.equals("states") && open.peek().equals(ROOT)) {
            startState(element);
        } else if (name.equals("urgent") && open.peek().equals("transitions")) {
            element.allowOnly(Set.of());
        } else if (name.equals("constants") && open.peek().equals(ROOT)) {
            addConstant(element);
        } else {
            return false;
        }
        return true;
    }

    private void startRoot(String namespace, Element root) {
        if (!namespace.equals(RtsPackage.eNS_URI) || !root.name().equals(ROOT)) {
            throw place().error("this is not a .rts file: expected the element " + ROOT + " of " + RtsPackage.eNS_URI
                    + ", found " + Place.quote(root.name())
                    + (namespace.isEmpty() ? "" : " of " + Place.quote(namespace)));
        }
        int version = root.requiredNumber("version", 1, Integer.MAX_VALUE);
        if (version > RtsFiles.VERSION) {
            throw place().error("a newer FASE wrote this file: it has format version " + version + ", and this FASE"
                    + " reads up to version " + RtsFiles.VERSION);
        }
        root.allowOnly(ROOT_ATTRIBUTES);
        system = RtsFactory.eINSTANCE.createTransitionSystem();
        system.setVersion(version);
        system.setProcess(root.requiredText("process"));
        system.setSource(root.text("source"));
        system.setGraph(root.literal("graph", Graph.VALUES));
        system.setMinimized(root.flag("minimized"));
        system.setMergedPending(root.flag("mergedPending"));
        system.setTimeCanStop(root.flag("timeCanStop"));
        system.setExcerpt(root.flag("excerpt"));
        boolean uncounted =
                system.isExcerpt() && String.valueOf(RtsFiles.UNEXPLORED).equals(root.text("stateCount"));
        system.setStateCount(uncounted ? RtsFiles.UNEXPLORED : root.requiredNumber("stateCount", 1, Integer.MAX_VALUE));
        system.setTransitionCount(root.number("transitionCount", 0, Long.MAX_VALUE, 0));
        system.setCycleKind(root.literal("cycleKind", CycleKind.VALUES));
        sink.start(system, stateNumber(root, "initial"), root.place());
    }

    private void addConstant(Element element) {
        element.allowOnly(CONSTANT_ATTRIBUTES);
        String name = element.requiredText("name");
        if (!constantNames.add(name)) {
            throw place().error("the constant " + Place.quote(name) + " is given twice");
        }
        system.getConstants().add(RtsModels.constant(name, element.number("value", Long.MIN_VALUE, Long.MAX_VALUE, 0)));
    }

    private void startState(Element element) {
        element.allowOnly(STATE_ATTRIBUTES);
        State state = RtsFactory.eINSTANCE.createState();
        state.setNumber(stateNumber(element, "number"));
        state.setTerm(element.text("term"));
        state.setPending((int) element.number("pending", RtsFiles.NO_PENDING, Integer.MAX_VALUE, RtsFiles.NO_PENDING));
        state.setHighlight(element.literal("highlight", Highlight.VALUES));
        state.setHiddenTransitions((int) element.number("hiddenTransitions", 0, Integer.MAX_VALUE, 0));
        sink.state(state, element.place());
    }

    private void startTransition(Element element) {
        element.allowOnly(TRANSITION_ATTRIBUTES);
        transition = RtsFactory.eINSTANCE.createTransition();
        transition.setKind(element.literal("kind", TransitionKind.VALUES));
        transition.setAction(element.text("action"));
        transition.setHighlight(element.literal("highlight", Highlight.VALUES));
        target = stateNumber(element, "target");
        transitionPlace = element.place();
    }

    private int stateNumber(Element element, String attribute) {
        int count = system.getStateCount() == RtsFiles.UNEXPLORED ? Integer.MAX_VALUE : system.getStateCount();
        return element.requiredNumber(attribute, 0, count - 1);
    }
}
