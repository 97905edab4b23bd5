package org.fase.dsl.problem;

/** The kinds of {@link ModelProblem}. Where data is not described, there is none. */
public final class Codes {
    public static final String UNREADABLE_FILE = "unreadable-file";
    public static final String FILE_SIZE_LIMIT = "file-size-limit";
    public static final String NESTING_LIMIT = "nesting-limit";
    public static final String OUT_OF_MEMORY = "out-of-memory";
    public static final String TOO_MANY_PROBLEMS = "too-many-problems";

    public static final String SYNTAX = "syntax";
    /** Another notation's spelling. Data: the texts that would mend it in the position's place, likeliest first. */
    public static final String FOREIGN_NOTATION = "foreign-notation";
    /** The position is the token that the ';' should follow. */
    public static final String MISSING_SEMICOLON = "missing-semicolon";

    public static final String NON_LOCAL_IMPORT = "non-local-import";
    public static final String CYCLIC_IMPORT = "cyclic-import";

    /** Data: the nearest name, if one is near. */
    public static final String UNKNOWN_PROCESS = "unknown-process";
    /** Data: the nearest name, if one is near. */
    public static final String UNKNOWN_SET = "unknown-set";
    /** A constant, parameter, index, variable or counter. Data: the nearest name, if one is near. */
    public static final String UNKNOWN_VARIABLE = "unknown-variable";
    /** Data: the nearest name, if one is near, or a range up to the number of that name. */
    public static final String UNKNOWN_ENUMERATION = "unknown-enumeration";
    /** Data: the nearest name, if one is near. */
    public static final String UNKNOWN_CHANNEL = "unknown-channel";
    /** Data: the nearest name, if one is near. */
    public static final String UNKNOWN_LABEL = "unknown-label";
    /** Data: the name with an upper-case initial, if its script has one. */
    public static final String LOWER_CASE_NAME = "lower-case-name";

    public static final String DUPLICATE_NAME = "duplicate-name";
    public static final String CYCLIC_DEFINITION = "cyclic-definition";
    public static final String UNGUARDED_RECURSION = "unguarded-recursion";
    public static final String ARGUMENT_COUNT = "argument-count";
    public static final String MISUSED_TAU = "misused-tau";
    public static final String INDEXED_OMEGA = "indexed-omega";
    public static final String RELABELLED_TWICE = "relabelled-twice";
    /** Data: the text that would mend it in the position's place, if that is evident. */
    public static final String TYPE_MISMATCH = "type-mismatch";
    /** A constant or an index as the target of an assignment or a 'receive'. */
    public static final String NOT_ASSIGNABLE = "not-assignable";
    /** A variable or counter where only constants can stand, or a shared variable where only local ones can. */
    public static final String MISPLACED_VARIABLE = "misplaced-variable";
    /** A 'var' below the top of a process, a 'break' without a loop, or what an 'atomic' cannot hold. */
    public static final String MISPLACED_STATEMENT = "misplaced-statement";
    /** An empty type, an initial value outside its type, or a channel without room. */
    public static final String OUT_OF_RANGE = "out-of-range";
    /** A '*' in the set of a read. */
    public static final String UNBOUNDED_READ = "unbounded-read";
    /** A {@code d : 0..1} outside a renaming, or without its range. */
    public static final String MISPLACED_INDEX = "misplaced-index";
    /** A prefix with both '_' and a time bound. */
    public static final String URGENT_WITH_BOUND = "urgent-with-bound";
    /** An expression has no usable value: it overflows, divides by zero, leaves a list, or is a negative time. */
    public static final String ARITHMETIC = "arithmetic";

    /** The position is the name of the action or set. Data: the action that was probably meant there, if any. */
    public static final String NEVER_PERFORMED = "never-performed";
    /** The position is the text to put in parentheses, which keeps its meaning. */
    public static final String UNCLEAR_GROUPING = "unclear-grouping";
    /** The position is a hiding or relabelling. Data: the offsets at which a '(' and a ')' would widen its reach. */
    public static final String POSTFIX_REACH = "postfix-reach";

    public static final String UNUSED_PARAMETER = "unused-parameter";
    /** A variable, channel or label. */
    public static final String UNUSED_NAME = "unused-name";
    /** The position is the first statement that no run can come to. */
    public static final String UNREACHABLE = "unreachable";
    /** The position is the second read of a shared variable in one condition. */
    public static final String READ_TWICE = "read-twice";
    /** A valid time bound, or bound of 'takes at most', that is unlikely to mean what its author thinks. */
    public static final String SURPRISING_BOUND = "surprising-bound";
    /** The position is the call that adds an operand each time round. */
    public static final String GROWING_RECURSION = "growing-recursion";

    private Codes() {}
}
