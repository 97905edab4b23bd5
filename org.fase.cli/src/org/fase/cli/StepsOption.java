package org.fase.cli;

import com.google.gson.JsonObject;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.ComponentTable;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.TableFormat;
import picocli.CommandLine.Option;

/** {@code --steps}: whether witnesses are also printed step by step, with the state that each step reaches. */
final class StepsOption {
    private static final int INDENT = 4;

    @Option(
            names = "--steps",
            order = Subcommand.SHARED - 1,
            description = "Show each witness step by step, with the state of each component.")
    boolean wanted;

    JsonObject json(Witness witness) {
        return Json.witness(witness, wanted);
    }

    String text(Finding finding) {
        StringBuilder text = new StringBuilder(finding.text());
        if (wanted) {
            for (Finding.Detail detail : finding.details()) {
                detail.witness().ifPresent(witness -> text.append("\n  " + detail.title() + ":\n" + listing(witness)));
            }
        }
        return text.toString();
    }

    private static String listing(Witness witness) {
        return TableFormat.TEXT.write(ComponentTable.of(witness)).indent(INDENT);
    }
}
