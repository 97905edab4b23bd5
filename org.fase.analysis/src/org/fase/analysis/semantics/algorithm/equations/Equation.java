package org.fase.analysis.semantics.algorithm.equations;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.fase.dsl.pafas.Action;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.Atomic;
import org.fase.dsl.pafas.ChannelReference;
import org.fase.dsl.pafas.Expression;
import org.fase.dsl.pafas.IndexRange;
import org.fase.dsl.pafas.Interval;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Send;
import org.fase.dsl.pafas.StoredVariable;

/**
 * One point in a process, and the right side of its PAFAS definition: a test, a change of a parameter, or a step.
 *
 * @param syntax see each {@link Kind}
 * @param next the numbers of the equations that it goes on to
 */
public record Equation(Kind kind, EObject syntax, List<Integer> next) {
    /** Each kind says what its syntax is. */
    public enum Kind {
        /** A label, or the head of a loop. */
        JUMP,
        /** A condition. It goes to the first equation if that holds, and else to the second. */
        TEST,
        /** An operand of {@code ?:}, whose value becomes that of the whole. */
        HOLD,
        /** A condition inside an expression, which has turned out to be true. */
        HOLD_TRUE,
        HOLD_FALSE,
        /** The range of a {@code for} or a quantifier. It goes to the body with the first value, or else to the exit. */
        FIRST_VALUE,
        /** The same with the next value. */
        NEXT_VALUE,
        /** The local target of an assignment or a {@code receive}. */
        ASSIGN,
        /** An occurrence of a shared variable. It is a step, except inside an {@code atomic}. */
        READ,
        /** The shared target of an assignment. It is a step, except inside an {@code atomic}. */
        WRITE,
        ACTION,
        /** An assignment with {@code any}. */
        ANY,
        EITHER,
        SELECT,
        SEND,
        RECEIVE,
        /** An {@code atomic}, whose body runs up to a {@link #COMMIT} or a {@link #BLOCK}. */
        ATOMIC,
        COMMIT,
        /** An {@code await} inside an {@code atomic} that has failed. */
        BLOCK,
        /** The process, which has ended. */
        END;

        /** Whether a process passes it without a step, and without a look at anything but its own values. */
        public boolean isLocal() {
            return ordinal() <= ASSIGN.ordinal();
        }
    }

    public Equation {
        next = List.copyOf(next);
    }

    public int first() {
        return next.get(0);
    }

    public int second() {
        return next.get(1);
    }

    /** The value of an assignment; null where {@code any} or {@code receive} has left it in the slot of the target. */
    public Expression assigned() {
        return syntax.eContainer() instanceof Assignment assignment ? assignment.getValue() : null;
    }

    /** The expressions and ranges that it evaluates, in their order. */
    public List<EObject> evaluated() {
        return switch (kind) {
            case TEST, HOLD -> List.of(syntax);
            case FIRST_VALUE -> List.of(((IndexRange) syntax).getValues());
            case NEXT_VALUE ->
                ((IndexRange) syntax).getValues() instanceof Interval interval
                        ? List.of(interval.getHigh())
                        : List.of();
            case ASSIGN, WRITE -> followedBy(((Reference) syntax).getIndices(), assigned());
            case READ -> List.copyOf(((Reference) syntax).getIndices());
            case ACTION -> followedBy(((Action) syntax).getIndices(), ((Action) syntax).getBound());
            case ANY -> List.of(((Assignment) syntax).getChoices());
            case SEND ->
                Stream.<EObject>concat(channel().getIndices().stream(), ((Send) syntax).getFields().stream())
                        .toList();
            case RECEIVE -> List.copyOf(channel().getIndices());
            default -> List.of();
        };
    }

    public boolean isInsideAtomic() {
        return kind == Kind.COMMIT || EcoreUtil2.getContainerOfType(syntax.eContainer(), Atomic.class) != null;
    }

    /** For a {@link Kind#SEND} or a {@link Kind#RECEIVE}. */
    public ChannelReference channel() {
        return syntax instanceof Send send ? send.getChannel() : ((Receive) syntax).getChannel();
    }

    /** For an equation that assigns, reads or writes. */
    public StoredVariable variable() {
        return (StoredVariable) ((Reference) syntax).getTarget();
    }

    private static List<EObject> followedBy(List<Expression> first, Expression lastOrNull) {
        return Stream.<EObject>concat(first.stream(), Stream.ofNullable(lastOrNull))
                .toList();
    }
}
