package org.fase.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Definition;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.IndexedChoice;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.Named;
import org.fase.dsl.pafas.NilProcess;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.syntax.TermVisitor;

/** Lists the {@link CallSite}s of a term, but not those that the constants as written rule out. */
record CallSites(
        List<CallSite> found,
        KnownValues known,
        Callable caller,
        boolean guarded,
        boolean conditional,
        boolean inParallel)
        implements TermVisitor<Void> {
    /**
     * @param loose the outermost terms that are in no definition, as in assertions
     * @param doubtful those whose calls are left out, since an error hides what they are
     */
    static List<CallSite> in(List<Definition> definitions, List<Term> loose, Set<Named> doubtful, KnownValues known) {
        List<CallSite> found = new ArrayList<>();
        for (Definition definition : definitions) {
            new CallSites(found, known, definition, false, false, false).visit(definition.getBody());
        }
        loose.forEach(new CallSites(found, known, null, false, false, false)::visit);
        found.removeIf(site -> site.caller() == null || site.callee() == null || doubtful.contains(site.callee()));
        return found;
    }

    @Override
    public Void call(Call call) {
        found.add(new CallSite(caller, call.getTarget(), call, guarded, conditional, inParallel));
        return null;
    }

    @Override
    public Void recursion(Recursion recursion) {
        found.add(new CallSite(caller, recursion, recursion, guarded, conditional, inParallel));
        return new CallSites(found, known, recursion, false, false, false).visit(recursion.getBody());
    }

    @Override
    public Void conditional(Conditional choice) {
        CallSites rest = this;
        for (int i = 0; i < choice.getConditions().size(); i++) {
            Optional<Boolean> holds = known.holds(choice.getConditions().get(i));
            rest.visitIf(holds, choice.getBranches().get(i));
            if (holds.orElse(false)) {
                return null;
            }
            rest = holds.isEmpty() ? underCondition() : rest;
        }
        return choice.getOtherwise() == null ? null : rest.visit(choice.getOtherwise());
    }

    @Override
    public Void indexedChoice(IndexedChoice sum) {
        return visitIf(known.hasOperands(sum), sum.getBody());
    }

    @Override
    public Void indexedParallel(IndexedParallel par) {
        return (known.hasOneOperand(par) ? this : inOperand()).visitIf(known.hasOperands(par), par.getBody());
    }

    @Override
    public Void prefix(Prefix prefix) {
        return prefix.getNext() == null
                ? null
                : new CallSites(found, known, caller, true, conditional, inParallel).visit(prefix.getNext());
    }

    /** A read is no prefix, since the process behind it is active. */
    @Override
    public Void read(Read read) {
        return visit(read.getBody());
    }

    @Override
    public Void choice(Choice choice) {
        choice.getSummands().forEach(this::visit);
        return null;
    }

    @Override
    public Void parallel(Parallel parallel) {
        parallel.getOperands().forEach(inOperand()::visit);
        return null;
    }

    @Override
    public Void postfix(Postfix postfix) {
        return visit(postfix.getOperand());
    }

    @Override
    public Void group(Group group) {
        return visit(group.getBody());
    }

    @Override
    public Void nil(NilProcess nil) {
        return null;
    }

    /** The condition is empty if its value is not known. */
    private Void visitIf(Optional<Boolean> condition, Term term) {
        return condition.orElse(true) ? (condition.isEmpty() ? underCondition() : this).visit(term) : null;
    }

    private CallSites underCondition() {
        return new CallSites(found, known, caller, guarded, true, inParallel);
    }

    private CallSites inOperand() {
        return new CallSites(found, known, caller, guarded, conditional, true);
    }
}
