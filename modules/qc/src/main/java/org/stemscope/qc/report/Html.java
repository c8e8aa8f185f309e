package org.stemscope.qc.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** One page that needs no other file, and may neither run a script nor fetch anything. */
final class Html {
    private static final String HEAD = """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <style>
        body { font: 14px/1.45 system-ui, sans-serif; color: #1d2126; background: #fff; max-width: 1040px; margin: 32px auto; padding: 0 24px }
        section + section { margin-top: 64px; page-break-before: always }
        .brand { color: #0b7f6f; font-weight: bold; margin: 0 }
        h1 { font-size: 26px; margin: 2px 0 12px; word-wrap: break-word }
        h2 { font-size: 17px; margin: 28px 0 8px; page-break-after: avoid }
        p { margin: 4px 0 }
        .verdict { background: #f2f3f5; border-left: 6px solid; padding: 10px 14px; margin-bottom: 12px }
        .verdict b { font-size: 19px; margin-right: 14px }
        .verdict span { color: #1d2126 }
        table { border-collapse: collapse; table-layout: fixed; width: 100%; font-variant-numeric: tabular-nums }
        th, td { text-align: left; vertical-align: top; padding: 4px 10px 4px 0; word-wrap: break-word; white-space: pre-line }
        th { color: #646b73; font-weight: normal }
        .ruled th, .ruled td { border-bottom: 1px solid #d3d7dc }
        .compact th, .compact td { padding-top: 1px; padding-bottom: 1px }
        summary { cursor: pointer }
        tr { page-break-inside: avoid }
        img { width: 100%; display: block }
        </style>
        """;

    private final StringBuilder page = new StringBuilder(HEAD);

    private Html() {}

    static void write(String title, List<List<Block>> sections, OutputStream out) throws IOException {
        Html html = new Html();
        html.element("title", "", title).append("\n</head>\n<body>\n");
        for (List<Block> section : sections) {
            html.page.append("<section>\n");
            section.forEach(html::add);
            html.page.append("</section>\n");
        }
        out.write(html.page.append("</body>\n</html>\n").toString().getBytes(UTF_8));
    }

    private void add(Block block) {
        if (block instanceof Block.Title title) {
            element("p", " class=\"brand\"", "Stemscope QC report");
            element("h1", "", title.name())
                    .append("\n<p class=\"verdict\"")
                    .append(style(title.verdict(), ""))
                    .append('>');
            element("b", "", title.verdict()).append(' ');
            element("span", "", title.summary()).append("</p>");
        } else if (block instanceof Block.Heading heading) {
            element("h2", "", heading.text());
        } else if (block instanceof Block.Sentences sentences) {
            sentences.items().forEach(item -> element("p", "", item));
        } else if (block instanceof Block.Table table) {
            table(table);
        } else if (block instanceof Block.Picture picture) {
            page.append("<img alt=\"")
                    .append(escaped(picture.description()))
                    .append("\" src=\"data:image/png;base64,")
                    .append(Base64.getEncoder().encodeToString(picture.png()))
                    .append("\">");
        }
        page.append('\n');
    }

    private void table(Block.Table table) {
        boolean facts = table.headings().isEmpty();
        page.append(facts ? "<table>" : "<table class=\"ruled" + (table.compact() ? " compact" : "") + "\">")
                .append("<colgroup>");
        table.widths()
                .forEach(width ->
                        page.append("<col style=\"width:").append(width).append("%\">"));
        page.append("</colgroup>\n");
        if (!facts) {
            page.append("<thead><tr>");
            table.headings().forEach(heading -> element("th", "", heading));
            page.append("</tr></thead>\n");
        }
        for (int number = 0; number < table.rows().size(); number++) {
            List<String> row = table.rows().get(number);
            List<String> folded = table.folded().get(number);
            page.append("<tr>");
            element(facts ? "th" : "td", style(row.get(0), ";font-weight:bold"), row.get(0));
            row.subList(1, row.size() - (folded == null ? 0 : 1)).forEach(cell -> element("td", "", cell));
            if (folded != null) {
                page.append("<td><details>");
                element("summary", "", row.get(row.size() - 1));
                folded.forEach(line -> element("p", "", line));
                page.append("</details></td>");
            }
            page.append("</tr>\n");
        }
        page.append("</table>");
    }

    private StringBuilder element(String name, String attributes, String text) {
        return page.append('<')
                .append(name)
                .append(attributes)
                .append('>')
                .append(escaped(text))
                .append("</")
                .append(name)
                .append('>');
    }

    private static String style(String word, String more) {
        OptionalInt colour = Block.colourOf(word);
        return colour.isEmpty() ? "" : String.format(Locale.ROOT, " style=\"color:#%06x%s\"", colour.getAsInt(), more);
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}&&[^\\n\\t]]", "\uFFFD");
    }
}
