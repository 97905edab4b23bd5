package org.fase.dsl.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.SetReference;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.syntax.ConstantKind;

/** The kinds of name. Its place tells what a name stands for, so a constant and a process may share one. */
public enum Namespace {
    PROCESSES("process", Codes.UNKNOWN_PROCESS, PafasPackage.Literals.CALL__TARGET),
    SETS("set", Codes.UNKNOWN_SET, PafasPackage.Literals.SET_REFERENCE__TARGET),
    VARIABLES("constant", Codes.UNKNOWN_VARIABLE, PafasPackage.Literals.REFERENCE__TARGET);

    private final String noun;
    private final String unknownCode;
    private final EReference reference;

    Namespace(String noun, String unknownCode, EReference reference) {
        this.noun = noun;
        this.unknownCode = unknownCode;
        this.reference = reference;
    }

    public static Namespace of(Named named) {
        if (named instanceof Callable) {
            return PROCESSES;
        }
        return named instanceof NamedSet ? SETS : VARIABLES;
    }

    /** The namespace that an element takes a name from, or null if it refers to nothing. */
    static Namespace usedBy(EObject element) {
        if (element instanceof Call) {
            return PROCESSES;
        }
        if (element instanceof Reference) {
            return VARIABLES;
        }
        return element instanceof SetReference ? SETS : null;
    }

    /** What the declaration is called, which tells functions and lists from other constants. */
    public static String nounOf(Named named) {
        return named instanceof Constant constant
                ? ConstantKind.of(constant).noun()
                : of(named).noun();
    }

    /** What a declaration in it is called. */
    public String noun() {
        return noun;
    }

    String unknownCode() {
        return unknownCode;
    }

    EReference reference() {
        return reference;
    }
}
