package org.fase.analysis.semantics.term;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Condenses the structure of a term, marks included, into 64 bits. Unlike a term's identity and its hash, the digest does
 * not depend on the table of {@link Terms} that made it, so it tells the same state in two explorations of a model.
 */
public final class TermDigest {
    private static final long UNKNOWN = 0;

    private TermDigest() {}

    public static long of(Term root) {
        // The term of an algorithm depends on how many of its values were known, but what it stands for does not.
        BottomUp.walk(
                root,
                term -> term.digest != UNKNOWN,
                term -> Narration.isComponent(term) ? List.of() : term.operands(),
                (term, operands) -> {
                    long digest = Narration.identity(term)
                            .map(TermDigest::of)
                            .orElseGet(() -> mix(of(term.getClass().getSimpleName()), term.accept(new Attributes())));
                    for (Term operand : operands) {
                        digest = mix(digest, operand.digest);
                    }
                    term.digest = digest == UNKNOWN ? ~digest : digest;
                });
        return root.digest;
    }

    /** Of the actions and ranges of a set, in whatever order. */
    static long ofMembers(Set<?> members) {
        return members.stream().mapToLong(TermDigest::ofMember).sum();
    }

    /** Of the pairs of a relabelling, in whatever order. */
    static long ofPairs(Map<?, Action> images) {
        return images.entrySet().stream()
                .mapToLong(pair -> mix(ofMember(pair.getKey()), ofMember(pair.getValue())))
                .sum();
    }

    /** An action or a range is spelt in full, and in one way only. */
    private static long ofMember(Object member) {
        return of(member.toString());
    }

    private static long of(String text) {
        long digest = text.length();
        for (int index = 0; index < text.length(); index++) {
            digest = mix(digest, text.charAt(index));
        }
        return digest;
    }

    /** Each bit of either argument changes about half the bits of the result. */
    private static long mix(long first, long second) {
        return scramble(scramble(first) + second);
    }

    /** The output function of the generator SplitMix64. */
    private static long scramble(long value) {
        long bits = value + 0x9E3779B97F4A7C15L;
        bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
        return bits ^ bits >>> 31;
    }

    /** The digest of what an operator has besides its operands. */
    private static final class Attributes implements OperatorVisitor<Long> {
        @Override
        public Long nil() {
            return 0L;
        }

        @Override
        public Long prefix(Prefix prefix) {
            return mix(ofMember(prefix.action), prefix.bound);
        }

        @Override
        public Long read(ReadPrefix read) {
            return mix(ofMembers(read.actions), read.urgent ? 1 : 0);
        }

        @Override
        public Long choice(Choice choice) {
            return 0L;
        }

        @Override
        public Long parallel(Parallel parallel) {
            return parallel.synchronised().digest();
        }

        @Override
        public Long relabelled(Relabelled relabelled) {
            // One that no user has written belongs to an algorithm, and lists the accesses that were known.
            return relabelled.function().toString().isEmpty()
                    ? 0
                    : relabelled.function().digest();
        }

        @Override
        public Long recursion(Recursion recursion) {
            return of(recursion.variable);
        }

        @Override
        public Long variable(Variable variable) {
            return of(variable.variable);
        }

        @Override
        public Long call(Call call) {
            return Arrays.stream(call.arguments).reduce(of(call.definition.name()), TermDigest::mix);
        }

        @Override
        public Long error(UnfoldingError error) {
            return of(error.written);
        }
    }
}
