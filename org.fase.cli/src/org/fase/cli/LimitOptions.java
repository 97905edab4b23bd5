package org.fase.cli;

import java.util.Locale;
import org.fase.analysis.control.Limit;
import org.fase.analysis.control.Limits;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command one option for each {@link Limit}, so that a new limit needs no code here. */
final class LimitOptions {
    private LimitOptions() {}

    static void addTo(CommandSpec command) {
        ArgGroupSpec.Builder group = ArgGroupSpec.builder().validate(false).heading("%nLimits:%n");
        for (Limit limit : Limit.values()) {
            group.addArg(OptionSpec.builder(name(limit))
                    .type(String.class)
                    .paramLabel("N")
                    .order(limit.ordinal())
                    .description(String.format(
                            Locale.ROOT, "At most N %s (%,d).", limit.description(), limit.defaultValue()))
                    .build());
        }
        command.addArgGroup(group.build());
    }

    static Limits chosenIn(CommandSpec command) {
        Limits limits = Limits.DEFAULT;
        for (Limit limit : Limit.values()) {
            String text = command.findOption(name(limit)).getValue();
            if (text != null) {
                limits = limits.with(limit, Numbers.between(name(limit), text, 1, limit.maximum()));
            }
        }
        return limits;
    }

    private static String name(Limit limit) {
        return "--" + limit.option();
    }
}
