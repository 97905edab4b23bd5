package org.fase.analysis.generate;

import static org.fase.analysis.generate.Scope.Type.BIT;
import static org.fase.analysis.generate.Scope.Type.BOOL;
import static org.fase.analysis.generate.Scope.Type.COLOUR;
import static org.fase.analysis.generate.Scope.Type.SIGNED;
import static org.fase.analysis.generate.Scope.Type.SMALL;
import static org.fase.analysis.generate.Scope.Type.WIDE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import org.fase.analysis.generate.Scope.Kind;
import org.fase.analysis.generate.Scope.Type;
import org.fase.analysis.generate.Scope.Variable;
import org.fase.analysis.reference.Specification;

/** Models with an algorithm A, which has few variables and channels so that its processes meet in them. */
public final class Algorithms {
    private static final int MAX_STATES = 2 * Integer.getInteger("fase.states", 150);
    private static final List<Type> TYPES = List.of(SMALL, BIT, BOOL, SIGNED, COLOUR, WIDE);
    private static final List<List<Type>> SHAPES =
            List.of(List.of(), List.of(), List.of(), List.of(BIT), List.of(Type.of(1, 2)), List.of(BIT, COLOUR));

    /** How P uses A. The partners share names with its actions, variables, channels and processes. */
    private static final List<String> USES = List.of(
            "A / {go, show(1..2)}",
            "A[show(d : 0..1) -> x(d, d), go -> done]",
            "A ||| A",
            "A || A",
            "(A ||{go, show(*)} A) / {go}",
            "A ||{go, done, show(*)} Q",
            "(A ||{show(*), x(*, *)} Q) / {show(*), x(*, *)}",
            "A || Q",
            "_go.A + done<2>.(A / {done})",
            "A + go<*>.P",
            "par{done}(j : 0..1) A[go -> show(j)]");

    private static final String PARTNER =
            "Q = _go.Q + show(0)<2>.Q + _show(1).done.Q + _done.c0.s0(0).Q + sum(d : 0..1) x(d, 0).Q;\n";

    /** For each name, others that a translation to PAFAS might want for itself. */
    private static final Map<String, List<String>> AWKWARD_NAMES = Map.of(
            "s0", List.of("s0", "v", "p", "memory", "ONE'"),
            "s1", List.of("s1", "S0", "failure", "a"),
            "c0", List.of("c0", "q", "s0_clock", "C1"),
            "v0", List.of("v0", "w", "line", "min'", "v1_0"),
            "v1", List.of("v1", "j_2", "m", "n"),
            "go", List.of("go", "read_s0", "write_s0(0)", "send_c0", "receive_c0(0)"),
            "Q", List.of("Q", "A", "S1", "P9", "Processes"),
            "Table", List.of("Table", "value", "x", "k"));

    private enum Purpose {
        ALONE,
        /** It is shorter, to leave room for a partner. */
        COMPOSED,
        /** Each process says ask and answer around its statements, for the counters. */
        CLAIMED
    }

    record Channel(String name, List<Type> dimensions, List<Type> fields) {}

    private final Choices choices;
    private final Expressions expressions;
    private final List<Channel> channels = new ArrayList<>();

    private final Purpose purpose;
    private Scope shared = new Scope(List.of(), List.of(), false);

    private Algorithms(Choices choices, boolean careless, Purpose purpose) {
        this.choices = choices;
        this.purpose = purpose;
        this.expressions = new Expressions(choices, careless);
    }

    /** About a third of them run into an error. */
    public static Arbitrary<Specification> careless() {
        return small(Choices.arbitrary(choices -> new Algorithms(choices, true, Purpose.ALONE).text()), "A");
    }

    /** A few of them run into an error. */
    public static Arbitrary<Specification> awkwardlyNamed() {
        return small(
                Choices.arbitrary(choices -> {
                    Map<String, String> names = new HashMap<>();
                    new TreeMap<>(AWKWARD_NAMES).forEach((name, others) -> names.put(name, choices.of(others)));
                    String text = new Algorithms(choices, choices.oneIn(2), Purpose.ALONE).text();
                    return Pattern.compile("\\w+")
                            .matcher(text)
                            .replaceAll(word -> names.getOrDefault(word.group(), word.group()));
                }),
                "A");
    }

    /** No run of A reaches an error. */
    public static Arbitrary<Specification> sound() {
        return small(Choices.arbitrary(choices -> new Algorithms(choices, false, Purpose.ALONE).text()), "A")
                .filter(model -> model.errors("A").isEmpty());
    }

    /** Their variables and channels take many values, of ranges that are too large to list. */
    public static Arbitrary<Specification> tallies() {
        return small(Choices.arbitrary(Algorithms::tally), "A");
    }

    /** With a process P that is made of A. */
    public static Arbitrary<Specification> composed() {
        return small(
                Choices.arbitrary(choices -> {
                    String use = choices.of(USES);
                    return new Algorithms(choices, choices.oneIn(4), Purpose.COMPOSED).text() + PARTNER + "P = " + use
                            + ";\n";
                }),
                "P");
    }

    /** With assertions of the four kinds that have a condition. No run reaches an error, and no counter grows. */
    public static Arbitrary<Specification> claimed() {
        return small(
                        Choices.arbitrary(choices -> {
                            var generator = new Algorithms(choices, false, Purpose.CLAIMED);
                            return generator.text() + generator.claims();
                        }),
                        "A")
                .filter(model -> model.errors("A").isEmpty());
    }

    private static Arbitrary<Specification> small(Arbitrary<String> texts, String process) {
        // jqwik maps a text again for each filter and for the property, and each would explore it again.
        AtomicReference<Specification> last = new AtomicReference<>();
        return texts.map(text -> last.updateAndGet(
                        model -> model != null && model.text().equals(text) ? model : new Specification(text)))
                .filter(model -> model.fits(Specification.process(process), MAX_STATES));
    }

    private static String tally(Choices choices) {
        int processes = choices.between(1, 2);
        String more = choices.of("1", "1", "k", "i + 1", "1000003");
        String addition = choices.of(
                "atomic { v := s; s := s + MORE; }",
                "atomic { await s % 2 == i || s < 6; s := s + MORE; v := s; }",
                "v := s; s := v + MORE;",
                "send c(v + MORE); receive c(v);",
                "send c(s + MORE); receive c(v); s := v;");
        return """
                algorithm A<%d> {
                  shared s : 0..%d;
                  channel c : (0..1000000000) holds 1 within %d;
                  process P(i : 1..%d) {
                    var v : 0..1000000000;
                    for (k : 1..%d) { %s }
                    show(v %% 7);
                  }
                }
                """.formatted(
                        2 - processes,
                        choices.of(List.of(1_000_000_000, 1_000_000_000, 17)),
                        choices.below(2),
                        processes,
                        choices.between(18, 24) / processes,
                        addition.replace("MORE", more));
    }

    private String text() {
        boolean brief = purpose == Purpose.COMPOSED;
        String bound = choices.of("", "", "<ONE>", "<2>", "<0>");
        StringBuilder body = new StringBuilder();
        for (int index = 0, count = choices.of(List.of(1, 2, 2, 3, 0)); index < count; index++) {
            Variable variable = new Variable("s" + index, Kind.SHARED, choices.of(SHAPES), choices.of(TYPES));
            body.append(declaration("shared ", variable, shared.withoutShared()));
            shared = shared.with(variable);
        }
        for (int count = choices.of(List.of(0, 1, 1, 1, 2)); count > 0; count--) {
            body.append(channel());
        }
        int layout = choices.below(brief ? 3 : 7);
        Scope indexed = shared.withIndex("i", BIT);
        body.append(
                switch (layout) {
                    case 0, 3 -> process("P", shared, brief ? 2 : 4);
                    case 1, 4 -> process("P(i : 0..ONE)", indexed, 2);
                    case 2, 5 -> process("P", shared, 2) + process("Q", shared, 2);
                    default -> process("P(i : 0..1, j : i..1)", indexed.withIndex("j", BIT), 1);
                });
        return Expressions.CONSTANTS + "algorithm A" + bound + " " + Blocks.braces(body.toString()) + "\n";
    }

    private String claims() {
        // A counter's type is wide so that it is taken for no index.
        Scope scope =
                shared.withIndex("busy(0)", WIDE).withIndex("busy(1)", WIDE).withIndex("open", WIDE);
        Supplier<String> condition = () ->
                choices.of("", "open > 0 && ", "busy(0) > 0 && ", "busy(1) == 1 || ") + expressions.condition(scope, 1);
        return "count busy(i) = ask(i) - answer(i);\ncount open = ask(*) - answer(*);\n"
                + Stream.of(
                                "A leaves busy(0) > 0",
                                "A leaves " + condition.get() + choices.of("", " within 3"),
                                "A / {go, show(*), x(*, *)} leaves open > 0",
                                "A always " + condition.get(),
                                "A always open + " + expressions.value(SMALL, scope, 1) + " <= 3",
                                "A performs {show(*), answer(1)} at most 2 times while " + condition.get(),
                                "A performs " + choices.of("show(*)", "{go, done}", "ask(0)") + " at most 1 times",
                                "A deadlock free unless " + condition.get())
                        .collect(Collectors.joining(";\nassert ", "assert ", ";\n"));
    }

    private String channel() {
        List<Type> fields = new ArrayList<>();
        for (int count = choices.of(List.of(1, 0, 2)); count > 0; count--) {
            fields.add(choices.of(TYPES));
        }
        var channel = new Channel("c" + channels.size(), choices.of(SHAPES), fields);
        channels.add(channel);
        return "channel " + channel.name()
                + (channel.dimensions().isEmpty() ? "" : "[" + list(channel.dimensions()) + "]")
                + " : (" + list(fields) + ") holds " + choices.of("1", "2", "2", "ONE + 2")
                + choices.of("", " within 0", " within 2", " within 3") + ";\n";
    }

    /** It has a local variable for each field of a channel. */
    private String process(String head, Scope outer, int length) {
        List<Type> types = new ArrayList<>(List.of(choices.of(TYPES)));
        if (choices.oneIn(2)) {
            types.add(SMALL);
        }
        channels.stream()
                .flatMap(channel -> channel.fields().stream())
                .filter(field -> types.stream().noneMatch(field::fitsInto))
                .forEach(types::add);
        StringBuilder body = new StringBuilder();
        Scope scope = outer;
        for (int index = 0; index < types.size(); index++) {
            Variable variable = new Variable("v" + index, Kind.LOCAL, choices.of(SHAPES), types.get(index));
            body.append(declaration("var ", variable, outer.withoutShared()));
            scope = scope.with(variable);
        }
        Blocks blocks = new Blocks(choices, expressions, channels);
        if (purpose == Purpose.CLAIMED) {
            String who = head.contains("i") ? "(i)" : head.equals("P") ? "(0)" : "(1)";
            String round = "ask" + who + choices.of("<*>", "") + ";\n" + blocks.statements(scope, 1, length + 1)
                    + "answer" + who + ";\n";
            body.append(choices.oneIn(3) ? round : "loop " + Blocks.braces(round) + "\n");
        } else if (choices.oneIn(2)) {
            body.append("loop " + blocks.rounds(scope, 2, length));
        } else {
            body.append(blocks.statements(scope, 2, length + 1) + blocks.action(scope));
        }
        return "process " + head + " " + Blocks.braces(body.toString()) + "\n";
    }

    private String declaration(String keyword, Variable variable, Scope outer) {
        Scope scope = outer;
        List<String> dimensions = new ArrayList<>();
        for (Type dimension : variable.dimensions()) {
            String index = choices.oneIn(2) ? expressions.fresh("d") : "";
            dimensions.add(index.isEmpty() ? range(dimension, outer) : index + " : " + dimension.text());
            scope = index.isEmpty() ? scope : scope.withIndex(index, dimension);
        }
        // A wrong initial value is an error of the text.
        String initial = choices.oneIn(2) ? " = " + expressions.safeValue(variable.type(), scope, 0) : "";
        return keyword + variable.name() + (dimensions.isEmpty() ? "" : dimensions) + " : "
                + range(variable.type(), outer) + initial + ";\n";
    }

    /** That of a local variable may depend on the index of its process. */
    private String range(Type type, Scope scope) {
        boolean indexed =
                !scope.variables(variable -> variable.name().equals("i")).isEmpty();
        return indexed && type.equals(BIT) && choices.oneIn(2) ? "0..i + 1" : type.text();
    }

    private static String list(List<Type> types) {
        return types.stream().map(Type::text).collect(Collectors.joining(", "));
    }
}
