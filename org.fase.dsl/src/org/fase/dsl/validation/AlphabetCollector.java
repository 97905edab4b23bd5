package org.fase.dsl.validation;

import java.util.BitSet;
import java.util.List;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.ActionSet;
import org.fase.dsl.pafas.Call;
import org.fase.dsl.pafas.Callable;
import org.fase.dsl.pafas.Choice;
import org.fase.dsl.pafas.Conditional;
import org.fase.dsl.pafas.Group;
import org.fase.dsl.pafas.Hiding;
import org.fase.dsl.pafas.IndexedChoice;
import org.fase.dsl.pafas.IndexedParallel;
import org.fase.dsl.pafas.NilProcess;
import org.fase.dsl.pafas.Parallel;
import org.fase.dsl.pafas.Postfix;
import org.fase.dsl.pafas.Prefix;
import org.fase.dsl.pafas.Read;
import org.fase.dsl.pafas.Recursion;
import org.fase.dsl.pafas.Relabelling;
import org.fase.dsl.pafas.Renaming;
import org.fase.dsl.pafas.SetMember;
import org.fase.dsl.pafas.Term;
import org.fase.dsl.syntax.PostfixVisitor;
import org.fase.dsl.syntax.TermVisitor;

/** Adds the watched actions that a term might perform to an alphabet, and returns that alphabet. */
record AlphabetCollector(Alphabets known, WatchedActions watched, ActionUses uses, BitSet alphabet)
        implements TermVisitor<BitSet> {
    @Override
    public BitSet nil(NilProcess nil) {
        return alphabet;
    }

    @Override
    public BitSet prefix(Prefix prefix) {
        for (Action action : prefix.getActions()) {
            alphabet.set(watched.bit(action));
        }
        return prefix.getNext() == null ? alphabet : visit(prefix.getNext());
    }

    @Override
    public BitSet read(Read read) {
        add(watched.members(read.getSet().getMembers()).some());
        return visit(read.getBody());
    }

    @Override
    public BitSet choice(Choice choice) {
        choice.getSummands().forEach(this::visit);
        return alphabet;
    }

    @Override
    public BitSet conditional(Conditional conditional) {
        conditional.getBranches().forEach(this::visit);
        return conditional.getOtherwise() == null ? alphabet : visit(conditional.getOtherwise());
    }

    @Override
    public BitSet group(Group group) {
        return visit(group.getBody());
    }

    @Override
    public BitSet call(Call call) {
        return addProcess(call.getTarget());
    }

    @Override
    public BitSet recursion(Recursion recursion) {
        return addProcess(recursion);
    }

    @Override
    public BitSet indexedChoice(IndexedChoice sum) {
        return visit(sum.getBody());
    }

    @Override
    public BitSet indexedParallel(IndexedParallel par) {
        BitSet operand = known.of(par.getBody(), uses);
        apply(par.getSet(), operand);
        apply(par.getSharing(), operand);
        return add(operand);
    }

    @Override
    public BitSet parallel(Parallel parallel) {
        List<Term> operands = parallel.getOperands();
        BitSet left = known.of(operands.get(0), uses);
        for (int i = 1; i < operands.size(); i++) {
            BitSet right = known.of(operands.get(i), uses);
            ActionSet set = parallel.getOperators().get(i - 1).getSet();
            // Synchronising with nil is the way to block actions on purpose.
            boolean blocks = operands.get(i) instanceof NilProcess || i == 1 && operands.get(0) instanceof NilProcess;
            if (set != null && !blocks) {
                uses.synchronised(set, left, right);
            }
            left.or(right);
            if (blocks) {
                apply(set, left);
            }
        }
        return add(left);
    }

    @Override
    public BitSet postfix(Postfix postfix) {
        BitSet operand = known.of(postfix.getOperand(), uses);
        PostfixVisitor<BitSet> operators = new PostfixVisitor<>() {
            @Override
            public BitSet hiding(Hiding hiding) {
                return remove(hiding.getSet().getMembers(), operand);
            }

            /** A new name counts even if the old one is never performed, so that one slip gives one warning. */
            @Override
            public BitSet relabelling(Relabelling relabelling) {
                remove(
                        relabelling.getRenamings().stream()
                                .map(Renaming::getFrom)
                                .toList(),
                        operand);
                relabelling.getRenamings().forEach(renaming -> operand.set(watched.bit(renaming.getTo())));
                return operand;
            }
        };
        postfix.getOperators().forEach(operators::visit);
        return add(operand);
    }

    private BitSet remove(List<SetMember> members, BitSet operand) {
        members.forEach(member -> uses.applied(member, operand));
        operand.andNot(watched.members(members).every());
        return operand;
    }

    private void apply(ActionSet set, BitSet operand) {
        if (set != null) {
            set.getMembers().forEach(member -> uses.applied(member, operand));
        }
    }

    private BitSet addProcess(Callable process) {
        BitSet actions = known.ofProcess(process);
        if (actions == null) {
            alphabet.set(WatchedActions.UNKNOWN);
            return alphabet;
        }
        return add(actions);
    }

    private BitSet add(BitSet actions) {
        alphabet.or(actions);
        return alphabet;
    }
}
