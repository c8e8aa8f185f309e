package org.stemscope.qcview;

import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.swing.Action;
import org.openide.awt.ActionID;
import org.openide.awt.ActionReference;
import org.openide.awt.ActionRegistration;
import org.stemscope.workspace.Document;
import org.stemscope.workspace.DocumentAction;

/** The menu rows and keys of QC. */
public final class QcActions {
    private QcActions() {}

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.qcview.Run")
    @ActionRegistration(displayName = "Run QC", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 10)
    public static Action run() {
        return action(
                "Run QC",
                review -> true,
                review -> {
                    QcWindow.bringForward();
                    review.run();
                },
                "control R",
                "meta R");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.qcview.StemSum")
    @ActionRegistration(displayName = "Check Stem Sum…", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 20)
    public static Action stemSum() {
        return action(
                "Check Stem Sum…",
                review -> review.document.file().channels().size() > 1,
                review -> {
                    QcWindow.bringForward();
                    StemSumDialog.open(review);
                },
                "control U",
                "meta U");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.qcview.EditProfile")
    @ActionRegistration(displayName = "Edit QC Profile…", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 30)
    public static Action editProfile() {
        return action("Edit QC Profile…", review -> true, ProfileEditor::open, "control shift P", "meta shift P");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.qcview.AddMarker")
    @ActionRegistration(displayName = "Add Marker…", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 40)
    public static Action addMarker() {
        return action("Add Marker…", review -> true, QcDialogs::addMarker, "N");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.qcview.Waive")
    @ActionRegistration(displayName = "Waive or Restore Finding…", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 50)
    public static Action waive() {
        return action(
                "Waive or Restore Finding…",
                review -> QcDialogs.waiveLabel(review.selected.get()).isPresent(),
                QcDialogs::waiveOrUndo,
                "W");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.qcview.Audition")
    @ActionRegistration(displayName = "Play Finding", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 45)
    public static Action audition() {
        return action(
                "Play Finding",
                review -> review.audition().isPresent(),
                review -> review.audition().ifPresent(review.document::send),
                "shift SPACE");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.qcview.SaveReport")
    @ActionRegistration(displayName = "Save QC Report…", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 60)
    public static Action saveReport() {
        return action(
                "Save QC Report…",
                review -> review.result.get().isPresent(),
                QcDialogs::saveReport,
                "control shift R",
                "meta shift R");
    }

    @ActionID(category = DocumentAction.CATEGORY, id = "org.stemscope.qcview.Compare")
    @ActionRegistration(displayName = "Compare With…", lazy = false)
    @ActionReference(path = "Menu/Tools", position = 80, separatorBefore = 70, separatorAfter = 90)
    public static Action compare() {
        return DocumentAction.of("Compare With…", ComparisonDialog::open, "control D", "meta D");
    }

    private static Action action(String name, Predicate<Review> applies, Consumer<Review> action, String... keys) {
        return new DocumentAction(name, keys) {
            @Override
            protected void perform(Document document) {
                action.accept(Review.of(document));
            }

            @Override
            protected boolean appliesTo(Document document) {
                return applies.test(Review.of(document));
            }
        };
    }
}
