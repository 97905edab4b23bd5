package org.fase.analysis.semantics.algorithm;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.fase.analysis.control.InputException;
import org.fase.analysis.control.Limit;
import org.fase.analysis.result.ActionName;
import org.fase.analysis.result.Problem;
import org.fase.analysis.runtime.RunContext;
import org.fase.analysis.semantics.algorithm.NextStep.Outcome;
import org.fase.analysis.semantics.algorithm.equations.Equation;
import org.fase.analysis.semantics.algorithm.equations.StepPlace;
import org.fase.analysis.semantics.lowering.SyntaxOrigin;
import org.fase.analysis.semantics.term.Action;
import org.fase.analysis.semantics.term.Move;
import org.fase.dsl.eval.Bindings;
import org.fase.dsl.eval.Bounds;
import org.fase.dsl.eval.EvaluationException;
import org.fase.dsl.pafas.Assignment;
import org.fase.dsl.pafas.ChannelReference;
import org.fase.dsl.pafas.Range;
import org.fase.dsl.pafas.Receive;
import org.fase.dsl.pafas.Reference;
import org.fase.dsl.pafas.Send;
import org.fase.dsl.pafas.StoredVariable;
import org.fase.dsl.parser.Spelling;
import org.fase.dsl.source.Positions;
import org.fase.dsl.syntax.Prefixes;

/**
 * Finds the steps that a state of a process offers, and the states that they lead to.
 *
 * @param work is told of each equation that is unfolded
 */
record Unfolder(Declarations declarations, RunContext context, Runnable work) {
    ProcessPoint start(ProcessInstance process) {
        int entry = process.equations().entry();
        return new LocalRun(this, process, entry, process.initialValues()).restAfter(run -> run.goTo(entry));
    }

    /** @throws InputException if the process fails in this state */
    List<NextStep> stepsAt(ProcessPoint point) {
        List<NextStep> steps = new ArrayList<>();
        try {
            collect(point, steps);
        } catch (EvaluationException failure) {
            throw SyntaxOrigin.inputError(failure);
        }
        return steps;
    }

    /** A branch of a select may lead to another select, or to the same one, without a step. */
    private void collect(ProcessPoint first, List<NextStep> steps) {
        Set<ProcessPoint> met = new HashSet<>();
        Set<ProcessPoint> unfinished = new HashSet<>();
        Deque<ProcessPoint> path = new ArrayDeque<>();
        Deque<Iterator<ProcessPoint>> branches =
                new ArrayDeque<>(List.of(List.of(first).iterator()));
        while (branches.peek().hasNext() || !path.isEmpty()) {
            if (!branches.peek().hasNext()) {
                branches.pop();
                unfinished.remove(path.pop());
                continue;
            }
            ProcessPoint point = branches.peek().next();
            LocalRun run = new LocalRun(
                    this, point.process(), point.equation(), point.values().clone());
            if (point.error().isPresent() || unfinished.contains(point)) {
                throw point.error().orElseGet(run::idleLoop);
            }
            run.requireFewUnfoldings(met.size());
            if (!met.add(point)) {
                continue;
            }
            if (run.equation().kind() == Equation.Kind.SELECT) {
                path.push(point);
                unfinished.add(point);
                branches.push(run.equation().next().stream()
                        .map(branch -> after(run, branch))
                        .iterator());
            } else {
                step(run).ifPresent(steps::add);
            }
        }
    }

    /** Empty if the process has ended, or is blocked whatever the others do. */
    private Optional<NextStep> step(LocalRun run) {
        return switch (run.equation().kind()) {
            case READ -> Optional.of(read(run));
            case WRITE -> Optional.of(write(run));
            case ACTION -> Optional.of(action(run));
            case ANY -> Optional.of(any(run));
            case EITHER -> Optional.of(either(run));
            case SEND -> Optional.of(send(run));
            case RECEIVE -> Optional.of(receive(run));
            case ATOMIC -> atomic(run);
            default -> Optional.empty();
        };
    }

    private NextStep read(LocalRun run) {
        SharedCell cell = variable(run);
        return observing(
                run,
                "read " + cell.name(),
                cell,
                value -> Stream.of(new Outcome(
                        Access.read(run.process().name(), cell, value),
                        after(run.copy().set(run.equation().syntax(), value.get(0))))));
    }

    private NextStep write(LocalRun run) {
        SharedCell cell = variable(run);
        List<Long> value = written(run, cell);
        return certain(
                run,
                cell.name() + " := " + cell.spell(value),
                declarations.bound(),
                new Outcome(Access.write(run.process().name(), cell, value), after(run)));
    }

    private NextStep action(LocalRun run) {
        org.fase.dsl.pafas.Action syntax =
                (org.fase.dsl.pafas.Action) run.equation().syntax();
        Action written = new Action(syntax.getName(), run.integers(syntax.getIndices()));
        long bound = Prefixes.isPlain(syntax)
                ? declarations.bound()
                : declarations.evaluator().bound(syntax, Bindings.EMPTY, run).orElse(Move.UNBOUNDED);
        return certain(
                run,
                written.toString(),
                bound,
                new Outcome(syntax.getName().equals(Spelling.TAU) ? ownStep(run, Spelling.TAU) : written, after(run)));
    }

    private NextStep any(LocalRun run) {
        Assignment assignment = (Assignment) run.equation().syntax();
        Bounds values = run.bounds(assignment.getChoices());
        StepPlace place = StepPlace.of(run.equation());
        String subject = run.process().name() + " chooses from " + values;
        if (values.isEmpty()) {
            throw new InputException(subject + ", but an 'any' needs a range that is not empty", place.range());
        }
        if (values.size() > context.limit(Limit.RANGE)) {
            throw new InputException(List.of(new Problem(
                    Problem.Severity.ERROR,
                    subject + ", and has " + context.reached(Limit.RANGE).getMessage(),
                    Optional.of(place.range()),
                    Optional.of(Limit.RANGE.option()))));
        }
        Reference target = assignment.getTarget();
        String name = Positions.oneLineText(target);
        Range type = ((StoredVariable) target.getTarget()).getType();
        return new NextStep(
                run,
                "choose " + name,
                0,
                Optional.empty(),
                none -> LongStream.rangeClosed(values.low(), values.high())
                        .mapToObj(value -> new Outcome(
                                ownStep(run, name + " := " + ValueType.spell(type, value)),
                                after(run.copy().set(target, value)))));
    }

    private NextStep either(LocalRun run) {
        List<Integer> branches = run.equation().next();
        return new NextStep(
                run,
                "either",
                0,
                Optional.empty(),
                none -> IntStream.range(0, branches.size())
                        .mapToObj(index -> new Outcome(
                                ownStep(run, "either, branch " + (index + 1)), after(run, branches.get(index)))));
    }

    private NextStep send(LocalRun run) {
        SharedCell cell = channel(run);
        List<Long> message = Arrays.stream(run.integers(((Send) run.equation().syntax()).getFields()))
                .boxed()
                .toList();
        for (int field = 0; field < message.size(); field++) {
            String deed = "sends " + message.get(field) + " in field " + (field + 1) + " of " + cell.name();
            run.requireWithin(cell.types().get(field), message.get(field), () -> deed);
        }
        return certain(
                run,
                "send " + cell.name() + cell.spell(message),
                declarations.bound(),
                new Outcome(Access.send(run.process().name(), cell, message), after(run)));
    }

    private NextStep receive(LocalRun run) {
        SharedCell cell = channel(run);
        List<Reference> targets = ((Receive) run.equation().syntax()).getTargets();
        return observing(run, "receive " + cell.name(), cell, message -> {
            LocalRun received = run.copy();
            IntStream.range(0, targets.size()).forEach(field -> received.set(targets.get(field), message.get(field)));
            return Stream.of(new Outcome(Access.receive(run.process().name(), cell, message), after(received)));
        });
    }

    /** Which variable it uses is known once the body comes to the first access, as only local values decide that. */
    private Optional<NextStep> atomic(LocalRun run) {
        LocalRun body = run.copy().goTo(run.equation().first());
        if (body.equation().kind() == Equation.Kind.BLOCK) {
            return Optional.empty();
        }
        if (body.equation().kind() == Equation.Kind.COMMIT) {
            return Optional.of(
                    certain(run, "atomic", declarations.bound(), new Outcome(ownStep(run, "atomic"), after(body))));
        }
        SharedCell cell = variable(body);
        return Optional.of(
                observing(run, "atomic on " + cell.name(), cell, value -> completed(body.copy(), cell, value)));
    }

    /** The rest of an atomic body, if its variable has that value. A failure there is one of the state after the step. */
    private Stream<Outcome> completed(LocalRun body, SharedCell cell, List<Long> before) {
        AtomicReference<List<Long>> value = new AtomicReference<>(before);
        ProcessPoint target = body.restAfter(run -> {
            while (run.equation().kind() == Equation.Kind.READ || run.equation().kind() == Equation.Kind.WRITE) {
                requireOnly(cell, run);
                if (run.equation().kind() == Equation.Kind.READ) {
                    run.set(run.equation().syntax(), value.get().get(0));
                } else {
                    value.set(written(run, cell));
                }
                run.goTo(run.equation().first());
            }
            if (run.equation().kind() == Equation.Kind.COMMIT) {
                run.goTo(run.equation().first());
            }
        });
        return body.equation().kind() == Equation.Kind.BLOCK
                ? Stream.empty()
                : Stream.of(new Outcome(Access.atomic(body.process().name(), cell, before, value.get()), target));
    }

    private void requireOnly(SharedCell cell, LocalRun run) {
        SharedCell used = variable(run);
        if (used != cell) {
            throw new InputException(
                    run.process().name() + " uses both " + cell.name() + " and " + used.name()
                            + " in one 'atomic', which may use only one shared variable",
                    new SyntaxOrigin(run.equation().syntax()).range());
        }
    }

    private SharedCell variable(LocalRun run) {
        Reference use = (Reference) run.equation().syntax();
        return declarations.cell(
                use.getTarget(),
                run.integers(use.getIndices()),
                use,
                run.process().name());
    }

    private SharedCell channel(LocalRun run) {
        ChannelReference use = run.equation().channel();
        return declarations.cell(
                use.getTarget(),
                run.integers(use.getIndices()),
                use,
                run.process().name());
    }

    private static List<Long> written(LocalRun run, SharedCell cell) {
        long value = run.integer(run.equation().assigned());
        run.requireWithin(cell.types().get(0), value, () -> "assigns " + value + " to " + cell.name());
        return List.of(value);
    }

    private NextStep observing(
            LocalRun run, String wording, SharedCell cell, Function<List<Long>, Stream<Outcome>> outcomes) {
        return new NextStep(run, wording, declarations.bound(), Optional.of(cell), outcomes);
    }

    private static NextStep certain(LocalRun run, String wording, long bound, Outcome outcome) {
        return new NextStep(run, wording, bound, Optional.empty(), none -> Stream.of(outcome));
    }

    /** A tau that needs no partner, and still tells who takes it. */
    private static Action ownStep(LocalRun run, String deed) {
        return Action.hidden(ActionName.phrase(Spelling.TAU, run.process().name() + ": " + deed));
    }

    private static ProcessPoint after(LocalRun run) {
        return after(run, run.equation().first());
    }

    private static ProcessPoint after(LocalRun run, int next) {
        return run.copy().restAfter(copy -> copy.goTo(next));
    }
}
