package org.fase.dsl.ide.assist;

import java.util.List;
import java.util.stream.Stream;

/** The forms offered with places to fill in. */
final class Templates {
    /** The keyword stands for the place in the grammar where the form fits. */
    record Template(String keyword, Proposal proposal) {}

    private static final String BODY = "{\n  ${cursor}\n}";

    private static final List<Template> OF_MODELS = List.of(
            form("const", "const", "an integer constant", "const ${N} = ${3};"),
            form("const", "const", "a function", "const ${next}(${i}) = (${i} + 1) % ${3};"),
            form("const", "const", "a list", "const ${Cost} = [${3}, ${1}, ${2}];"),
            form("enum", "enum", "named values", "enum ${Vote} {${no}, ${yes}};"),
            form("count", "count", "how often an action has occurred", "count ${name} = ${a};"),
            form("count", "count", "how much oftener than another", "count ${inside} = ${enter}(*) - ${leave}(*);"),
            form("count", "count", "one for each index", "count ${waiting}(${i}) = ${try}(${i}) - ${enter}(${i});"),
            form("const", "set", "a named set of actions", "set ${Name} = {${a}, ${b}};"),
            form("const", "import", "another file's declarations", "import \"${cursor}\";"),
            form("assert", "assert", "a claim to verify", "assert ${P} ${cursor};"),
            form("assert", "assert", "a claim with a name", "assert \"${name}\": ${P} ${cursor};"),
            named("algorithm", "processes with shared variables", """
                    algorithm ${Name} {
                      shared ${x} : ${bool};

                      process ${P}(${i} : ${0}..${1}) {
                        ${x} := !${x};${cursor}
                      }
                    }"""),
            named("process", "a definition", "${Name} = ${a}.${Name};"),
            named("server", "a response process", "${Server} = in.out.${Server};"),
            named(
                    "queue",
                    "a definition that counts",
                    "${Queue}(${i}) = if (${i} < ${2}) in.${Queue}(${i} + 1)\n    + if (${i} > 0) out.${Queue}(${i} - 1);"),
            named("observer", "a timed test's user", "${User} = _in._out._omega;"),
            form("if", "if", "a guarded process", "if (${condition}) ${P}"),
            form("if", "if", "one of two processes", "if (${condition}) ${P} else ${Q}"),
            form("rec", "rec", "recursion", "rec ${X}. ${a}.${X}"),
            form("sum", "sum", "indexed choice", "sum(${i} : ${0}..${N}) ${P}"),
            form("par", "par", "indexed parallel", "par(${i} : ${0}..${N}) ${P}"),
            form("par", "par", "synchronised on a set", "par{${a}}(${i} : ${0}..${N}) ${P}"),
            form("par", "par", "each with its own actions", "par(${i} : ${0}..${N}) sharing {${a}(${i})} ${P}"),
            form("sharing", "sharing", "each operand's own actions", "sharing {${a}} ${P}"),
            form("if", "{", "a read, which changes nothing", "{${a}} |> ${P}"),
            form(Expectation.TIME_BOUND, "<", "wait at most so long", "<${2}>"),
            form(Expectation.TIME_BOUND, "<", "may wait for ever", "<*>"),
            form("deadlock", "deadlock", "every state has a move", "deadlock free"),
            form("deadlock", "deadlock", "it may end where C is true", "deadlock free unless ${C}"),
            form("never", "never", "these actions cannot occur", "never {${a}}"),
            form("implements", "implements", "has only traces of Q", "implements ${Q}"),
            form("answers", "answers", "finds the worst latency", "answers ${request} with ${response}"),
            form("answers", "answers", "bounds the worst latency", "answers ${request} with ${response} within ${D}"),
            form("faster", "faster", "the efficiency preorder", "faster than ${Q}"),
            form("passes", "passes", "a timed test", "passes ${O} within ${D}"),
            form("takes", "takes", "bounds the time for n requests", "takes at most ${2} * n + ${1}"),
            form("always", "always", "C is true in every state", "always ${C}"),
            form("leaves", "leaves", "finds the longest stay in C", "leaves ${C}"),
            form("leaves", "leaves", "bounds the longest stay in C", "leaves ${C} within ${D}"),
            form("performs", "performs", "counts actions in a run", "performs ${a} at most ${K} times"),
            form(
                    "performs",
                    "performs",
                    "counts actions in a stay in C",
                    "performs ${a} at most ${K} times while ${C}"),
            form("all", "all", "true for every index", "all(${j} : ${0}..${N}) (${condition})"),
            form("some", "some", "true for at least one index", "some(${j} : ${0}..${N}) (${condition})"),
            form("|||", "||", "synchronise on a set", "||{${a}} ${Q}"),
            form("|||", "|||", "interleave", "||| ${Q}"),
            form(Expectation.RELABELLING, "[", "relabel", "[${a} -> ${b}]"),
            form(Expectation.RELABELLING, "[", "relabel a family", "[${a}(${d} : ${0}..${N}) -> ${b}(${d})]"),
            form(Expectation.RELABELLING, "/", "hide", "/ {${a}}"));

    private static final List<Template> OF_ALGORITHMS = List.of(
            word("shared", "a shared variable", "shared ${x} : ${bool};"),
            word("shared", "an array of shared variables", "shared ${a}[${0}..${N}] : ${bool};"),
            word("channel", "a queue of messages", "channel ${c} : (${0}..${N}) holds ${1};"),
            word(
                    "channel",
                    "one for each index, with a delay",
                    "channel ${c}[${0}..${N}] : (${bool}) holds ${1} within ${D};"),
            word("process", "one process", "process ${P} " + BODY),
            word("process", "one for each index", "process ${P}(${i} : ${0}..${N}) " + BODY),
            word("var", "a local variable", "var ${x} : ${0}..${N};"),
            form("else" + Expectation.STATEMENT, "else", "otherwise", "else " + BODY),
            form("else" + Expectation.STATEMENT, "else", "another case", "else if (${condition}) " + BODY),
            word("or", "another branch", "or " + BODY),
            word("await", "wait busily", "await ${condition};"),
            form("if" + Expectation.STATEMENT, "if", "only if it is true", "if (${condition}) " + BODY),
            form("while" + Expectation.STATEMENT, "while", "as long as it is true", "while (${condition}) " + BODY),
            word("loop", "for ever, or until a break", "loop " + BODY),
            word("for", "for each value in turn", "for (${k} : ${0}..${N}) " + BODY),
            word("atomic", "all in one step", "atomic { ${cursor} }"),
            word("either", "the process chooses a branch", "either " + BODY + " or {\n}"),
            word("select", "the first step chooses a branch", "select " + BODY + " or {\n}"),
            word("send", "put a message into a channel", "send ${cursor};"),
            word("receive", "take a message from a channel", "receive ${cursor};"),
            word("break", "leave the innermost loop", "break;"),
            word("goto", "go on at a label", "goto ${cursor};"),
            word("any", "any value of a range", "any(${0}..${N})"));

    private Templates() {}

    static Stream<Template> all() {
        return Stream.concat(OF_MODELS.stream(), OF_ALGORITHMS.stream());
    }

    private static Template word(String keyword, String note, String pattern) {
        return form(keyword, keyword, note, pattern);
    }

    private static Template form(String keyword, String name, String note, String pattern) {
        String label = Proposal.preview(pattern).replaceAll("\\n *", " ");
        return new Template(keyword, Proposal.text(name, label, note, pattern));
    }

    private static Template named(String name, String note, String pattern) {
        return new Template("const", Proposal.text(name, name, note, pattern));
    }
}
