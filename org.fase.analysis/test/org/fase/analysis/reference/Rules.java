package org.fase.analysis.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fase.analysis.reference.Graph.Edge;
import org.fase.analysis.reference.Term.Choice;
import org.fase.analysis.reference.Term.Name;
import org.fase.analysis.reference.Term.Parallel;
import org.fase.analysis.reference.Term.Prefix;
import org.fase.analysis.reference.Term.Read;
import org.fase.analysis.reference.Term.Rec;
import org.fase.analysis.reference.Term.Relabelled;
import org.fase.analysis.reference.Term.Running;
import org.fase.analysis.reference.Term.Variable;
import org.fase.analysis.result.Label;

/** The paper's refusal operational semantics, rule by rule. */
public record Rules(Function<Name, Term> definitions) {
    private static final String TAU = "tau";

    private record Move(String action, Term target, boolean read, boolean urgent) {}

    /** The state that a term is: names and recs are unfolded wherever they are not under a prefix. */
    public Term state(Term term) {
        if (term instanceof Name name) {
            return state(definitions.apply(name));
        }
        if (term instanceof Rec rec) {
            return state(substitute(rec.body(), 0, rec));
        }
        return withOperands(term, this::state);
    }

    /** The actions of a state, and its time step with the largest refusal set. */
    public List<Edge<Term>> steps(Term state) {
        List<Edge<Term>> steps = new ArrayList<>();
        List<String> urgent = new ArrayList<>();
        for (Move move : moves(state)) {
            Label label = move.action().equals(TAU) ? Label.TAU : Label.visible(move.action());
            steps.add(new Edge<>(label, state(move.target())));
            if (!refuses(state, move.action())) {
                urgent.add(move.action());
            }
        }
        if (refuses(state, TAU)) {
            steps.add(new Edge<>(Label.timeStep(urgent), delayed(state)));
        }
        return steps;
    }

    /** The actions of a state in which no prefix may wait. */
    public List<Edge<Term>> urgentSteps(Term state) {
        return moves(state).stream()
                .filter(Move::urgent)
                .map(move -> new Edge<>(
                        move.action().equals(TAU) ? Label.TAU : Label.visible(move.action()), state(move.target())))
                .toList();
    }

    /** Pref_a1, Pref_a2, Sum_a and Rel_a, and the reads. */
    private static List<Move> moves(Term term) {
        if (term instanceof Prefix prefix) {
            return List.of(new Move(prefix.action(), prefix.next(), false, prefix.bound() == 0));
        }
        if (term instanceof Read read) {
            return Stream.concat(
                            read.actions().stream().map(action -> new Move(action, term, true, read.urgent())),
                            moves(read.body()).stream())
                    .map(move -> move.read() ? new Move(move.action(), term, true, move.urgent()) : move)
                    .toList();
        }
        if (term instanceof Choice choice) {
            return Stream.concat(moves(choice.left()).stream(), moves(choice.right()).stream())
                    .map(move -> move.read() ? new Move(move.action(), term, true, move.urgent()) : move)
                    .toList();
        }
        if (term instanceof Relabelled relabelled) {
            Map<String, String> function = relabelled.function();
            return moves(relabelled.term()).stream()
                    .map(move -> new Move(
                            apply(function, move.action()),
                            new Relabelled(move.target(), function),
                            move.read(),
                            move.urgent()))
                    .toList();
        }
        if (term instanceof Running running) {
            return running.state().steps().stream()
                    .map(step -> new Move(step.action(), new Running(step.target()), false, step.due()))
                    .toList();
        }
        return term instanceof Parallel parallel ? moves(parallel) : List.of();
    }

    /** Par_a1, its mirror image, and Par_a2. */
    private static List<Move> moves(Parallel parallel) {
        List<Move> moves = new ArrayList<>();
        List<Move> rightMoves = moves(parallel.right());
        for (Move left : moves(parallel.left())) {
            if (!parallel.on().contains(left.action())) {
                moves.add(new Move(
                        left.action(),
                        new Parallel(left.target(), parallel.on(), parallel.right()),
                        left.read(),
                        left.urgent()));
            }
            for (Move right : rightMoves) {
                if (parallel.on().contains(left.action()) && left.action().equals(right.action())) {
                    moves.add(new Move(
                            left.action(),
                            new Parallel(left.target(), parallel.on(), right.target()),
                            left.read() && right.read(),
                            left.urgent() && right.urgent()));
                }
            }
        }
        for (Move right : rightMoves) {
            if (!parallel.on().contains(right.action())) {
                moves.add(new Move(
                        right.action(),
                        new Parallel(parallel.left(), parallel.on(), right.target()),
                        right.read(),
                        right.urgent()));
            }
        }
        return moves;
    }

    /** The premises of Nil_r, Pref_r1, Pref_r2, Sum_r, Par_r and Rel_r for one action. Every time step refuses tau. */
    private static boolean refuses(Term term, String action) {
        if (term instanceof Prefix prefix) {
            return !(prefix.bound() == 0 && prefix.action().equals(action));
        }
        if (term instanceof Read read) {
            return !(read.urgent() && read.actions().contains(action)) && refuses(read.body(), action);
        }
        if (term instanceof Choice choice) {
            return refuses(choice.left(), action) && refuses(choice.right(), action);
        }
        if (term instanceof Parallel parallel) {
            return parallel.on().contains(action)
                    ? refuses(parallel.left(), action) || refuses(parallel.right(), action)
                    : refuses(parallel.left(), action) && refuses(parallel.right(), action);
        }
        if (term instanceof Relabelled relabelled) {
            return Stream.concat(Stream.of(action), relabelled.function().keySet().stream())
                    .filter(original -> apply(relabelled.function(), original).equals(action))
                    .allMatch(original -> refuses(relabelled.term(), original));
        }
        return !(term instanceof Running running)
                || running.state().steps().stream()
                        .noneMatch(step -> step.due() && step.action().equals(action));
    }

    /** The conclusions of those rules. */
    private static Term delayed(Term term) {
        if (term instanceof Read read) {
            return new Read(read.actions(), true, delayed(read.body()));
        }
        if (term instanceof Running running) {
            return new Running(running.state().delayed());
        }
        return term instanceof Prefix prefix
                ? new Prefix(prefix.action(), prefix.bound() > 0 ? prefix.bound() - 1 : prefix.bound(), prefix.next())
                : withOperands(term, Rules::delayed);
    }

    private static Term substitute(Term term, int distance, Rec closed) {
        if (term instanceof Prefix prefix) {
            return new Prefix(prefix.action(), prefix.bound(), substitute(prefix.next(), distance, closed));
        }
        if (term instanceof Rec rec) {
            return new Rec(substitute(rec.body(), distance + 1, closed));
        }
        return term.equals(new Variable(distance))
                ? closed
                : withOperands(term, operand -> substitute(operand, distance, closed));
    }

    static List<Term> operands(Term term) {
        List<Term> operands = new ArrayList<>();
        withOperands(term, operand -> {
            operands.add(operand);
            return operand;
        });
        return operands;
    }

    private static Term withOperands(Term term, UnaryOperator<Term> change) {
        if (term instanceof Read read) {
            return new Read(read.actions(), read.urgent(), change.apply(read.body()));
        }
        if (term instanceof Choice choice) {
            return Term.choice(change.apply(choice.left()), change.apply(choice.right()));
        }
        if (term instanceof Parallel parallel) {
            return new Parallel(change.apply(parallel.left()), parallel.on(), change.apply(parallel.right()));
        }
        if (term instanceof Relabelled relabelled) {
            return Term.relabelled(change.apply(relabelled.term()), relabelled.function());
        }
        return term;
    }

    private static String apply(Map<String, String> function, String action) {
        return function.getOrDefault(action, action);
    }
}
