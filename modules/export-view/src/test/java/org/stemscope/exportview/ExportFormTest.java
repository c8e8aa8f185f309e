package org.stemscope.exportview;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.prefs.BackingStoreException;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openide.util.NbPreferences;
import org.stemscope.export.Shell;
import org.stemscope.media.Layout;
import org.stemscope.media.Media;
import org.stemscope.media.MediaSource;
import org.stemscope.media.Position;
import org.stemscope.media.Range;
import org.stemscope.media.Stem;
import org.stemscope.testing.Master;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.StemList;
import org.stemscope.workspace.Value;

class ExportFormTest {
    private final Value<Recipe> recipe = new Value<>(Recipe.USUAL);
    private MediaSource source;
    private Document document;
    private ExportForm form;

    @BeforeEach
    void openAMaster() throws IOException {
        source = Media.open(Master.eightTracks().shared());
        document = new Document(source);
        form = new ExportForm(document, recipe);
    }

    @AfterEach
    void closeIt() throws IOException {
        source.close();
    }

    @Test
    void stemsStartAsTheFilesProgrammesButAMasterKeepsItsTracks() {
        assertThat(form.rows().ticked()).containsExactly("A1+A2", "A3+A4", "A5+A6", "A7+A8");
        assertThat(form.request().layout()).isEqualTo("auto");

        form.change(old -> old.withFormat("mxf"));
        assertThat(form.rows().ticked()).hasSize(8);
        assertThat(form.request().stems()).isEmpty();
        assertThat(form.request().layout()).isNull();

        form.change(old -> old.withFormat("rm"));
        assertThat(form.request().stems()).containsExactly("A1+A2");
    }

    @Test
    void rowsAreJoinedNamedAndSplit() {
        form.setRows(form.rows().joined(List.of(1, 2, 3)).with(1, new StemRow(true, "Surround", "A3+A4+A5+A6+A7+A8")));
        assertThat(form.request().stems()).containsExactly("A1+A2", "Surround=A3+A4+A5+A6+A7+A8");

        form.setRows(form.rows().split(List.of(1), document.file()).without(List.of(0)));
        assertThat(form.request().stems())
                .containsExactly(
                        "Surround.L=A3",
                        "Surround.R=A4",
                        "Surround.C=A5",
                        "Surround.LFE=A6",
                        "Surround.Ls=A7",
                        "Surround.Rs=A8");
    }

    @Test
    void aLayoutThatWasPickedGoesByItsOwnId() {
        form.setRows(StemRows.of(Layout.PAIRS, document));

        assertThat(form.request().layout()).isEqualTo("pairs");
    }

    @Test
    void theFormatFollowsWhatAnotherWindowAsksFor() {
        form.choose(List.of(Stem.parse("V1", document.file())));
        assertThat(form.request().format()).isEqualTo("mp4");
        assertThat(form.request().stems()).containsExactly("V1");

        form.choose(List.of(Stem.parse("V1+A3+A4", document.file())));
        assertThat(form.request().stems()).containsExactly("A3+A4");

        form.chooseFrame(document.timeline().frame(7));
        assertThat(form.request().format()).isEqualTo("png");
        assertThat(form.request().from()).isEqualTo("10:00:00:07");
        assertThat(form.request().name()).endsWith("{timecode}");

        form.choose(List.of(Stem.parse("A5", document.file())));
        assertThat(form.request().format()).isEqualTo("wav");
        assertThat(form.request().stems()).containsExactly("A5");
    }

    @Test
    void aRangeBetweenFramesKeepsItsSample() {
        document.range()
                .set(Optional.of(new Range(Position.ofSamples(4801, 48_000), Position.ofSamples(19_200, 48_000))));

        assertThat(form.request().from()).isEqualTo("0.100020833s");
        assertThat(form.request().to()).isEqualTo("10:00:00:10");
    }

    @Test
    void theRecipeComesBackAndADamagedOneFallsBack() throws BackingStoreException {
        Preferences store = NbPreferences.forModule(ExportFormTest.class);
        Recipe kept = Recipe.USUAL
                .withFormat("m4b")
                .withSettings("m4b", Map.of("title", "A=B\té"))
                .withFolder("~/stems")
                .withName("{stem}")
                .withSplitChannels(true)
                .withShell(Shell.POWERSHELL);
        try {
            LastRecipe.write(kept, store);
            assertThat(LastRecipe.read(store)).isEqualTo(kept);

            Stream.of("format", "settings", "shell", "splitChannels").forEach(key -> store.put(key, "\tjunk"));
            recipe.set(LastRecipe.read(store));
            assertThat(form.request().format()).isEqualTo("wav");
            assertThat(form.request().settings()).isEmpty();
        } finally {
            store.removeNode();
        }
    }

    @Test
    void theRowsAreTheFilesOneListAndWhatALayoutLeavesOutIsNotTicked() {
        StemList list = document.stemList();
        form.choose(list.offers().stream()
                .filter(offer -> offer.id().equals("r123-4b"))
                .findFirst()
                .orElseThrow());
        assertThat(form.rows().rows()).hasSize(4);
        assertThat(form.rows().ticked()).containsExactly("Mix=A1+A2", "M&E=A3+A4");
        assertThat(form.request().layout()).isEqualTo("r123-4b");

        form.setRows(form.rows().with(0, new StemRow(true, "English", "A1+A2")));
        assertThat(document.stems().get().get(0)).hasToString("English=A1+A2");
        list.rename(document.stems().get().get(1), "Bed");
        assertThat(form.rows().ticked()).contains("Bed=A3+A4");
    }
}
