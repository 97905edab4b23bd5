package org.fase.cli;

import com.google.gson.JsonObject;
import java.util.List;
import org.fase.analysis.result.Witness;
import org.fase.presentation.report.ComponentTable;
import org.fase.presentation.report.DetailLink;
import org.fase.presentation.report.Finding;
import org.fase.presentation.report.Finding.Detail;
import org.fase.presentation.report.Finding.Tone;
import org.fase.presentation.report.TableFormat;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command whose results have witnesses, which it can list step by step and draw as a timeline. */
abstract class WitnessCommand<R> extends ResultCommand<R> {
    private static final int INDENT = 4;

    @Option(
            names = "--steps",
            order = SHARED - 2,
            description = "Show each witness step by step, with the state of each component.")
    boolean steps;

    @Mixin
    TimelineOptions timeline = new TimelineOptions();

    @Override
    void run() {
        timeline.check();
        super.run();
        if (timeline.file != null) {
            List<Finding> witnessed = allFindings().stream()
                    .filter(finding -> !runs(finding).isEmpty())
                    .toList();
            witnessed.stream()
                    .filter(finding -> finding.tone() == Tone.BAD)
                    .findFirst()
                    .or(() -> witnessed.stream().findFirst())
                    .ifPresentOrElse(
                            this::draw,
                            () -> messages()
                                    .line("warning: no result has a witness, so " + timeline.file
                                            + " was not written"));
        }
    }

    /** Which of the witnesses of a finding the timeline shows. */
    DetailLink.ToWitness toDraw(List<DetailLink.ToWitness> runs) {
        return runs.get(0);
    }

    @Override
    boolean wantsWitnesses() {
        return steps;
    }

    @Override
    final boolean showsRuns() {
        return steps || timeline.file != null;
    }

    @Override
    final String text(Finding finding) {
        StringBuilder text = new StringBuilder(finding.text());
        if (steps) {
            for (Detail detail : finding.details()) {
                detail.witness()
                        .ifPresent(witness -> text.append("\n  " + detail.title() + ":\n")
                                .append(TableFormat.TEXT
                                        .write(ComponentTable.of(witness))
                                        .indent(INDENT)));
            }
        }
        return text.toString();
    }

    final JsonObject witnessJson(Witness witness) {
        return Json.witness(witness, steps);
    }

    private void draw(Finding finding) {
        DetailLink.ToWitness run = toDraw(runs(finding));
        String title = finding.titleOf(run);
        messages().line(timeline.write(title, run));
    }

    private static List<DetailLink.ToWitness> runs(Finding finding) {
        return finding.details().stream()
                .flatMap(detail -> detail.run().stream())
                .toList();
    }
}
