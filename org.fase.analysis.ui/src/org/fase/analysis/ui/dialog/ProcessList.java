package org.fase.analysis.ui.dialog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Lets the user tick processes, and type others as expressions. */
final class ProcessList {
    private static final int FEWEST_ROWS = 3;
    private static final int MOST_ROWS = 8;

    private final Table table;
    private final Text calls;

    ProcessList(Fields fields, List<String> offered, List<String> chosen) {
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(fields.label("&Processes:"));
        table = fields.watched(new Table(fields.grid(), SWT.CHECK | SWT.BORDER | SWT.V_SCROLL), SWT.Selection);
        for (String process : offered) {
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(process);
            item.setChecked(chosen.contains(process));
        }
        chosen.stream()
                .map(offered::indexOf)
                .filter(index -> index >= 0)
                .findFirst()
                .ifPresent(table::setSelection);
        int rows = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, offered.size()));
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(SWT.DEFAULT, rows * table.getItemHeight())
                .applyTo(table);
        List<String> others =
                chosen.stream().filter(call -> !offered.contains(call)).toList();
        calls = fields.text("&Expressions:", String.join(", ", others), "such as Queue(2), (P ||| Q) / {a}");
    }

    List<String> chosen() {
        Stream<String> ticked =
                Arrays.stream(table.getItems()).filter(TableItem::getChecked).map(TableItem::getText);
        return Stream.concat(ticked, split(calls.getText()).stream()).distinct().toList();
    }

    /** Splits at the commas outside brackets. */
    private static List<String> split(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
            if (c == ',' && depth == 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts.stream().map(String::strip).filter(part -> !part.isEmpty()).toList();
    }
}
