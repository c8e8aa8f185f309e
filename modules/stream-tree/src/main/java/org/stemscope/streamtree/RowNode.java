package org.stemscope.streamtree;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.swing.Action;
import org.openide.nodes.AbstractNode;
import org.openide.nodes.Children;
import org.openide.nodes.Node;
import org.openide.nodes.PropertySupport;
import org.openide.nodes.Sheet;
import org.stemscope.media.ChannelRef;
import org.stemscope.media.Stem;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentAction;
import org.stemscope.workspace.Palette;
import org.stemscope.workspace.Plain;
import org.stemscope.workspace.Request;
import org.stemscope.workspace.StemActions;
import org.stemscope.workspace.Workspace;

/** A {@link Row} as the explorer shows it. */
class RowNode extends AbstractNode {
    private final Document document;
    private final Row row;
    private String recognised = "";

    RowNode(Document document, Row row) {
        super(row.children().isEmpty() ? Children.LEAF : new Children.Array());
        this.document = document;
        this.row = row;
        super.setName(row.title());
        setDisplayName(Plain.text(row.title()));
        setShortDescription(Plain.text((row.title() + "  " + row.summary()).strip()));
        setIconBaseWithExtension("org/stemscope/streamtree/" + row.icon() + ".svg");
        if (row.icon().equals("file") && !document.file().channels().isEmpty()) {
            getChildren().add(new Node[] {StemNode.group(document)});
        }
        if (!row.children().isEmpty()) {
            getChildren()
                    .add(row.children().stream()
                            .map(child -> new RowNode(document, child))
                            .toArray(Node[]::new));
        }
    }

    Document document() {
        return document;
    }

    Row row() {
        return row;
    }

    /** Labels this row and those under it with what the analysis recognised in their channels. */
    void label(Function<Stem, String> recognition) {
        String found = row.stem() == null ? "" : recognition.apply(row.stem());
        recognised = row.summary().startsWith(found) ? "" : found;
        fireDisplayNameChange(null, null);
        Stream.of(getChildren().getNodes()).forEach(child -> ((RowNode) child).label(recognition));
    }

    @Override
    public String getHtmlDisplayName() {
        return escaped(row.title())
                + coloured(row.summary(), Palette.quiet())
                + coloured(
                        recognised, recognised.matches(".*(clipping|data).*") ? Palette.warning() : Palette.accent());
    }

    @Override
    protected Sheet createSheet() {
        Sheet sheet = new Sheet();
        for (org.stemscope.media.Property fact : row.facts()) {
            Sheet.Set set = sheet.get(fact.group());
            if (set == null) {
                set = new Sheet.Set();
                set.setName(fact.group());
                set.setDisplayName(Plain.text(fact.group()));
                sheet.put(set);
            }
            PropertySupport.ReadOnly<String> property =
                    new PropertySupport.ReadOnly<>(
                            Integer.toString(set.getProperties().length),
                            String.class,
                            Plain.text(fact.name()),
                            Plain.text(fact.name() + ": " + fact.value())) {
                        @Override
                        public String getValue() {
                            return Plain.text(fact.value());
                        }
                    };
            property.setValue("suppressCustomEditor", fact.value().length() < 80);
            set.put(property);
        }
        return sheet;
    }

    @Override
    public Action[] getActions(boolean context) {
        List<Stem> stems = document.selection().get();
        List<Action> actions = new ArrayList<>();
        if (!stems.isEmpty()) {
            actions.add(DocumentAction.sending("Export…", active -> new Request.Export(stems)));
        }
        List<ChannelRef> channels = stems.stream()
                .flatMap(stem -> stem.channels().stream())
                .filter(ref -> ref.track().isDecodable())
                .distinct()
                .toList();
        if (stems.size() > 1 && !channels.isEmpty()) {
            actions.add(DocumentAction.sending(
                    "Export as One Stem…",
                    active -> new Request.Export(List.of(new Stem(
                            null,
                            channels,
                            stems.stream()
                                    .flatMap(stem -> stem.others().stream())
                                    .toList())))));
        }
        if (!channels.isEmpty()) {
            actions.add(DocumentAction.of("Solo", active -> active.solo().set(Set.copyOf(channels))));
        }
        if (stems.size() > 1 && channels.size() > 1) {
            actions.add(DocumentAction.of(
                    "Group as a Stem", active -> StemActions.join(active.stemList(), List.of(Stem.of(channels)))));
        }
        actions.add(DocumentAction.of("Close File", Workspace.get()::close));
        return actions.toArray(Action[]::new);
    }

    private static String coloured(String text, Color colour) {
        return text.isEmpty()
                ? ""
                : "&nbsp;&nbsp;<font color='#"
                        + HexFormat.of().toHexDigits(colour.getRGB()).substring(2) + "'>" + escaped(text) + "</font>";
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
