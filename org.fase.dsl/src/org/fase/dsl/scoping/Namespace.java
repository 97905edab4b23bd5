package org.fase.dsl.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.fase.dsl.pafas.Algorithm;
import org.fase.dsl.pafas.AlgorithmProcess;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Channel;
import org.fase.dsl.pafas.Constant;
import org.fase.dsl.pafas.Counter;
import org.fase.dsl.pafas.Declaration;
import org.fase.dsl.pafas.Enumeration;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NamedSet;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Parameter;
import org.fase.dsl.pafas.SharedVariable;
import org.fase.dsl.pafas.StatementLabel;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.problem.Codes;
import org.fase.dsl.syntax.ConstantKind;

/** The kinds of name. Its place tells what a name stands for, so a constant and a process may share one. */
public enum Namespace {
    PROCESSES("process", Codes.UNKNOWN_PROCESS, PafasPackage.Literals.CALL__TARGET),
    SETS("set", Codes.UNKNOWN_SET, PafasPackage.Literals.SET_REFERENCE__TARGET),
    VARIABLES("constant", Codes.UNKNOWN_VARIABLE, PafasPackage.Literals.REFERENCE__TARGET),
    /** A condition looks a name up here before it does among the variables. */
    COUNTERS("counter", Codes.UNKNOWN_VARIABLE, null),
    ENUMERATIONS("enumeration", Codes.UNKNOWN_ENUMERATION, PafasPackage.Literals.ENUMERATION_RANGE__TARGET),
    CHANNELS("channel", Codes.UNKNOWN_CHANNEL, PafasPackage.Literals.CHANNEL_REFERENCE__TARGET),
    LABELS("label", Codes.UNKNOWN_LABEL, PafasPackage.Literals.GOTO__TARGET);

    private final String noun;
    private final String unknownCode;
    private final EReference reference;

    Namespace(String noun, String unknownCode, EReference reference) {
        this.noun = noun;
        this.unknownCode = unknownCode;
        this.reference = reference;
    }

    public static Namespace of(Named named) {
        if (named instanceof Callable || named instanceof AlgorithmProcess) {
            return PROCESSES;
        }
        if (named instanceof Counter) {
            return COUNTERS;
        }
        if (named instanceof Enumeration) {
            return ENUMERATIONS;
        }
        if (named instanceof Channel) {
            return CHANNELS;
        }
        if (named instanceof StatementLabel) {
            return LABELS;
        }
        return named instanceof NamedSet ? SETS : VARIABLES;
    }

    /** The namespace that an element takes a name from, or null if it refers to nothing. */
    static Namespace usedBy(EObject element) {
        return switch (element.eClass().getClassifierID()) {
            case PafasPackage.CALL -> PROCESSES;
            case PafasPackage.SET_REFERENCE -> SETS;
            case PafasPackage.REFERENCE -> VARIABLES;
            case PafasPackage.ENUMERATION_RANGE -> ENUMERATIONS;
            case PafasPackage.CHANNEL_REFERENCE -> CHANNELS;
            case PafasPackage.GOTO -> LABELS;
            default -> null;
        };
    }

    /** What the declaration is called, which tells functions and lists from other constants, and algorithms from other processes. */
    public static String nounOf(Named named) {
        if (named instanceof StoredVariable) {
            return named instanceof SharedVariable ? "shared variable" : "local variable";
        }
        if (named instanceof Parameter) {
            return named.eContainer() instanceof Declaration ? "parameter" : "index";
        }
        if (named instanceof Algorithm) {
            return "algorithm";
        }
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
