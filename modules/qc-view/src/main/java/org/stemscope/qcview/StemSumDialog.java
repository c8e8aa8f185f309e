package org.stemscope.qcview;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.stemscope.identify.Kind;
import org.stemscope.identify.KnownStem;
import org.stemscope.media.MediaFile;
import org.stemscope.media.RequestException;
import org.stemscope.media.Stem;
import org.stemscope.qc.spi.StemSum;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;

/** Asks which stems should add up to which mix. */
final class StemSumDialog {
    private StemSumDialog() {}

    /** Runs QC once the answer is a sum that can be made. No parts mean no sum. */
    static void open(Review review) {
        MediaFile file = review.document.file();
        List<Stem> stems = review.stemSum
                .get()
                .map(sum -> Stream.concat(Stream.of(sum.mix()), sum.parts().stream())
                        .toList())
                .orElse(review.document.stemList().all().get().stream()
                        .filter(known -> known.kind() != Kind.SILENT)
                        .map(KnownStem::stem)
                        .toList());
        JTextField mix = Plain.named(new JTextField(text(stems.stream().limit(1)), 32), "Mix");
        JTextField parts = Plain.named(new JTextField(text(stems.stream().skip(1)), 32), "Parts");
        JTextArea help = Plain.paragraph(
                "Separate the parts with commas: Dialogue=A3+A4, Music=A5+A6. Leave them empty for no stem sum.");
        help.setRows(2);
        help.setFocusable(false);
        Form form = new Form();
        form.field("Mix", mix);
        form.field("Parts", parts);
        form.field("", help);
        JButton run = Plain.named(new JButton("Run QC"), "Run QC with the stem sum");
        JDialog dialog = Controls.dialog("Stem sum", form, run);
        run.addActionListener(event -> {
            try {
                List<Stem> added = Stream.of(parts.getText().split(","))
                        .filter(part -> !part.isBlank())
                        .map(part -> Stem.parse(part, file))
                        .toList();
                review.stemSum.set(
                        added.isEmpty()
                                ? Optional.empty()
                                : Optional.of(new StemSum(Stem.parse(mix.getText(), file), added)));
                dialog.dispose();
                review.run();
            } catch (RequestException e) {
                help.setText(e.getMessage());
                help.setForeground(Palette.error());
            }
        });
        dialog.setVisible(true);
    }

    private static String text(Stream<Stem> stems) {
        return stems.map(Stem::toString).collect(Collectors.joining(", "));
    }
}
