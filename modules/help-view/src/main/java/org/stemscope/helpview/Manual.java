package org.stemscope.helpview;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** The pages of {@code docs/}, which are built into this module, as HTML for Swing. */
final class Manual {
    /** The page that the manual opens at, whose last table lists the others. */
    static final String FIRST = "tasks.md";

    private static final List<Extension> EXTENSIONS = List.of(TablesExtension.create());
    private static final Pattern LINK = Pattern.compile("\\| \\[([^]]+)]\\(([a-z0-9-]+\\.md)\\)");
    private static final Pattern HEADING = Pattern.compile("<h(\\d)>(.*?)</h");
    private static final Pattern IMAGE = Pattern.compile("<img src=\"([^\"]*)\"");
    private static final int IMAGE_WIDTH = 720;

    private Manual() {}

    /** The pages' names by their titles, in order. */
    static Map<String, String> contents() throws IOException {
        Map<String, String> pages = new LinkedHashMap<>(Map.of("Five tasks", FIRST));
        LINK.matcher(text(FIRST)).results().forEach(link -> pages.put(link.group(1), link.group(2)));
        return pages;
    }

    static boolean has(String page) {
        return page.matches("[a-z0-9-]+\\.md") && Manual.class.getResource("docs/" + page) != null;
    }

    /** Each heading has the anchor that links use, and no picture comes from outside. */
    static String html(String page) throws IOException {
        String body = HtmlRenderer.builder()
                .extensions(EXTENSIONS)
                .escapeHtml(true)
                .build()
                .render(Parser.builder().extensions(EXTENSIONS).build().parse(text(page)));
        body = HEADING.matcher(body)
                .replaceAll(heading -> Matcher.quoteReplacement("<h" + heading.group(1) + "><a name=\""
                        + anchor(heading.group(2)) + "\"></a>" + heading.group(2) + "</h"));
        StringBuilder html = new StringBuilder();
        Matcher image = IMAGE.matcher(body);
        while (image.find()) {
            image.appendReplacement(html, Matcher.quoteReplacement(picture(image.group(1))));
        }
        return image.appendTail(html)
                .toString()
                .replace(" />", ">")
                .replaceAll("</?t(head|body)>", "")
                .replace("<table>", "<table cellspacing=0>");
    }

    private static String anchor(String heading) {
        return heading.replaceAll("<[^>]*>|&\\w+;", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} -]", "")
                .replace(' ', '-');
    }

    private static String picture(String name) throws IOException {
        URL url = Manual.class.getResource("docs/" + name);
        BufferedImage image = url == null ? null : ImageIO.read(url);
        if (image == null) {
            return "<img";
        }
        int width = Math.min(IMAGE_WIDTH, image.getWidth());
        return "<img src=\"" + url + "\" width=" + width + " height=" + image.getHeight() * width / image.getWidth();
    }

    private static String text(String page) throws IOException {
        try (InputStream in = Manual.class.getResourceAsStream("docs/" + page)) {
            if (in == null) {
                throw new IOException("The manual has no page " + page);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
