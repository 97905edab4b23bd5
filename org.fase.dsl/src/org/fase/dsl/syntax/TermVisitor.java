package org.fase.dsl.syntax;

import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.IndexedChoice;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.NilProcess;
import org.fase.dsl.pafas.PafasPackage;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Term;

/**
 * One method for each form of a process. Java cannot seal the interfaces that EMF generates, so code that treats the
 * forms differently implements a visitor: a new grammar rule fails a test until it has a method here, and then the
 * build until every visitor handles it.
 */
public interface TermVisitor<R> {
    R nil(NilProcess nil);

    R prefix(Prefix prefix);

    R read(Read read);

    R choice(Choice choice);

    R parallel(Parallel parallel);

    R conditional(Conditional conditional);

    R recursion(Recursion recursion);

    R indexedChoice(IndexedChoice sum);

    R indexedParallel(IndexedParallel par);

    R postfix(Postfix postfix);

    R call(Call call);

    R group(Group group);

    /** Calls the method for the element's form. */
    default R visit(Term element) {
        return switch (element.eClass().getClassifierID()) {
            case PafasPackage.NIL_PROCESS -> nil((NilProcess) element);
            case PafasPackage.PREFIX -> prefix((Prefix) element);
            case PafasPackage.READ -> read((Read) element);
            case PafasPackage.CHOICE -> choice((Choice) element);
            case PafasPackage.PARALLEL -> parallel((Parallel) element);
            case PafasPackage.CONDITIONAL -> conditional((Conditional) element);
            case PafasPackage.RECURSION -> recursion((Recursion) element);
            case PafasPackage.INDEXED_CHOICE -> indexedChoice((IndexedChoice) element);
            case PafasPackage.INDEXED_PARALLEL -> indexedParallel((IndexedParallel) element);
            case PafasPackage.POSTFIX -> postfix((Postfix) element);
            case PafasPackage.CALL -> call((Call) element);
            case PafasPackage.GROUP -> group((Group) element);
            default ->
                throw new IllegalArgumentException(
                        "TermVisitor has no method for " + element.eClass().getName());
        };
    }
}
