package org.stemscope.qc.report;

import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.jspecify.annotations.Nullable;

/** Lays a report's blocks out on A4 pages. Lengths are in points, and {@code y} falls from the top margin. */
final class Pdf {
    private static final PDRectangle PAGE = PDRectangle.A4;
    private static final float MARGIN = 42;
    private static final float WIDTH = PAGE.getWidth() - 2 * MARGIN;
    private static final float BOTTOM = 52;
    private static final float HEADING_HEIGHT = 30;
    private static final float PADDING = 2.5f;
    private static final int MOST_UNFOLDED = 3;
    private static final int INK = 0x1D2126;
    private static final PdfText.Style BODY = new PdfText.Style(8.5f, false, INK);
    private static final PdfText.Style QUIET = new PdfText.Style(8.5f, false, 0x646B73);

    private final PDDocument document;
    private final PdfText text;
    private final List<PDPageContentStream> pages = new ArrayList<>();
    private float y;
    /** Held back until it is known that what follows it starts on the same page. */
    private @Nullable String heading;

    private Pdf(PDDocument document) throws IOException {
        this.document = document;
        text = new PdfText(document);
    }

    static void write(String title, List<List<Block>> sections, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            document.getDocumentInformation().setTitle(title);
            document.getDocumentInformation().setCreator("Stemscope");
            Pdf pdf = new Pdf(document);
            for (List<Block> section : sections) {
                pdf.newPage();
                for (Block block : section) {
                    pdf.add(block);
                }
            }
            for (int i = 0; i < pdf.pages.size(); i++) {
                try (PDPageContentStream page = pdf.pages.get(i)) {
                    pdf.text.draw(page, pdf.text.wrap(title, QUIET, WIDTH - 80).get(0), QUIET, MARGIN, 28);
                    String number = "Page " + (i + 1) + " of " + pdf.pages.size();
                    pdf.text.draw(page, number, QUIET, MARGIN + WIDTH - pdf.text.width(number, QUIET), 28);
                }
            }
            document.save(out);
        }
    }

    private void add(Block block) throws IOException {
        if (block instanceof Block.Title title) {
            title(title);
        } else if (block instanceof Block.Heading next) {
            heading = next.text();
        } else if (block instanceof Block.Sentences sentences) {
            for (String item : sentences.items()) {
                paragraph(item, BODY);
                y -= PADDING;
            }
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Picture picture) {
            PDImageXObject image = PDImageXObject.createFromByteArray(document, picture.png(), picture.description());
            float height = WIDTH * image.getHeight() / image.getWidth();
            makeRoom(height);
            y -= height;
            page().drawImage(image, MARGIN, y, WIDTH, height);
        }
    }

    private void title(Block.Title title) throws IOException {
        paragraph("Stemscope QC report", new PdfText.Style(9, true, 0x0B7F6F));
        paragraph(title.name(), new PdfText.Style(17, true, INK));
        int colour = Block.colourOf(title.verdict()).orElse(INK);
        PdfText.Style summary = new PdfText.Style(10, false, INK);
        y -= 36;
        fill(MARGIN, y, WIDTH, 28, 0xF2F3F5);
        fill(MARGIN, y, 4, 28, colour);
        text.draw(page(), title.verdict(), new PdfText.Style(13, true, colour), MARGIN + 13, y + 9.5f);
        text.draw(page(), text.wrap(title.summary(), summary, WIDTH - 80).get(0), summary, MARGIN + 70, y + 9.5f);
        y -= 8;
    }

    private void paragraph(String words, PdfText.Style style) throws IOException {
        for (String line : text.wrap(words, style, WIDTH)) {
            makeRoom(style.leading());
            text.draw(page(), line, style, MARGIN, y - style.size());
            y -= style.leading();
        }
    }

    private void table(Block.Table table) throws IOException {
        boolean facts = table.headings().isEmpty();
        boolean headed = facts;
        for (int number = 0; number < table.rows().size(); number++) {
            List<String> row = new ArrayList<>(table.rows().get(number));
            // Paper does not open, so the first few are printed and the rest are counted.
            List<String> folded = table.folded().getOrDefault(number, List.of());
            int last = row.size() - 1;
            folded.stream().limit(MOST_UNFOLDED).forEach(line -> row.set(last, row.get(last) + "\n" + line));
            if (folded.size() > MOST_UNFOLDED) {
                row.set(
                        last,
                        row.get(last) + "\n" + (folded.size() - MOST_UNFOLDED)
                                + " more are in the HTML and CSV reports.");
            }
            List<List<String>> cells = wrap(table, row);
            boolean turned = makeRoom(Math.min(200, (lines(cells) + (headed ? 1 : 3)) * BODY.leading()));
            if (!facts && (turned || !headed)) {
                row(table, wrap(table, table.headings()), QUIET, QUIET);
                headed = true;
            }
            OptionalInt colour = Block.colourOf(row.get(0));
            row(
                    table,
                    cells,
                    colour.isPresent() ? new PdfText.Style(BODY.size(), true, colour.getAsInt()) : facts ? QUIET : BODY,
                    BODY);
        }
    }

    private List<List<String>> wrap(Block.Table table, List<String> row) throws IOException {
        List<List<String>> cells = new ArrayList<>();
        for (int column = 0; column < row.size(); column++) {
            cells.add(text.wrap(row.get(column), BODY, WIDTH * table.widths().get(column) / 100 - 5));
        }
        return cells;
    }

    private void row(Block.Table table, List<List<String>> cells, PdfText.Style first, PdfText.Style rest)
            throws IOException {
        float padding = table.compact() ? 0.6f : PADDING;
        y -= padding;
        for (int line = 0; line < lines(cells); line++) {
            makeRoom(BODY.leading());
            float x = MARGIN;
            for (int column = 0; column < cells.size(); column++) {
                if (line < cells.get(column).size()) {
                    text.draw(page(), cells.get(column).get(line), column == 0 ? first : rest, x, y - BODY.size());
                }
                x += WIDTH * table.widths().get(column) / 100;
            }
            y -= BODY.leading();
        }
        if (!table.headings().isEmpty()) {
            y -= padding;
            fill(MARGIN, y, WIDTH, 0.4f, 0xD3D7DC);
        }
    }

    /** Turns the page if need be, and says whether it did. Then draws a heading that was held back. */
    private boolean makeRoom(float height) throws IOException {
        String held = heading;
        heading = null;
        boolean turn = y - height - (held == null ? 0 : HEADING_HEIGHT + BODY.leading()) < BOTTOM;
        if (turn) {
            newPage();
        }
        if (held != null) {
            y -= turn ? 0 : 13;
            paragraph(held, new PdfText.Style(11.5f, true, INK));
            y -= PADDING;
        }
        return turn;
    }

    private void newPage() throws IOException {
        PDPage page = new PDPage(PAGE);
        document.addPage(page);
        pages.add(new PDPageContentStream(document, page));
        y = PAGE.getHeight() - MARGIN;
    }

    private PDPageContentStream page() {
        return pages.get(pages.size() - 1);
    }

    private void fill(float left, float bottom, float width, float height, int colour) throws IOException {
        page().setNonStrokingColor(new Color(colour));
        page().addRect(left, bottom, width, height);
        page().fill();
    }

    private static int lines(List<List<String>> cells) {
        return cells.stream().mapToInt(List::size).max().orElse(1);
    }
}
