package org.fase.dsl.source;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.pafas.Goto;
import org.fase.dsl.pafas.Import;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.StoredVariable;

/** Where the elements of a model stand in their files. No call takes time in the length of the file. */
public final class Positions {
    private Positions() {}

    /** The whole element, without the space and comments around it. */
    public static Position of(EObject element) {
        return position(element, NodeModelUtils.getNode(element));
    }

    /** The name that an element declares or uses, or the path of an import. */
    public static Position ofName(EObject element) {
        return position(element, nameNode(element));
    }

    /** The keyword of a statement, which stands for it where the whole would be long. */
    public static Position ofFirstWord(EObject element) {
        return position(element, wordNode(element, false));
    }

    public static String firstWord(EObject element) {
        return wordNode(element, false).getText();
    }

    /** The element as the user wrote it. */
    public static String text(EObject element) {
        Position position = of(element);
        return SourceText.of(element).text().substring(position.offset(), position.offset() + position.length());
    }

    /** The element on one line and without comments, with one space for each gap between its words. */
    public static String oneLineText(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
    }

    /** The name that an element declares or uses, as the user wrote it. */
    public static String nameText(EObject element) {
        return nameNode(element).getText();
    }

    private static Position position(EObject element, INode node) {
        return SourceText.of(element).position(node.getOffset(), node.getLength());
    }

    private static INode nameNode(EObject element) {
        return wordNode(element, startsWithKeyword(element));
    }

    private static INode wordNode(EObject element, boolean second) {
        INode whole = NodeModelUtils.getNode(element);
        boolean skipsKeyword = second;
        for (ILeafNode leaf : whole.getLeafNodes()) {
            if (!leaf.isHidden()) {
                if (!skipsKeyword) {
                    return leaf;
                }
                skipsKeyword = false;
            }
        }
        return whole;
    }

    private static boolean startsWithKeyword(EObject element) {
        return element instanceof Constant && !(element.eContainer() instanceof Enumeration)
                || element instanceof Enumeration
                || element instanceof Counter
                || element instanceof Algorithm
                || element instanceof StoredVariable
                || element instanceof Channel
                || element instanceof AlgorithmProcess
                || element instanceof Goto
                || element instanceof NamedSet
                || element instanceof Recursion
                || element instanceof Import
                || element instanceof Action action && action.isUrgent();
    }
}
